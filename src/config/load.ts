// Hands each policy file to its reader. A reader is loaded only when its file exists.
import {posix} from 'node:path'
import {folderOf, nameOf} from '../util/paths'
import type {AttributesFile} from './gitattributes/read'
import {Policy, type PolicyParts} from './policy'
import {
  ATTRIBUTES,
  decodePolicy,
  EDITORCONFIG,
  HGEOL,
  MANIFEST,
  type Origin,
  type PolicyFile,
  type SyntaxProblem,
} from './policy-file'
import {mergeConfigurations, NO_CONFIGURATION, type Configuration} from './settings'

export interface PolicySources {
  /** The tree's .gitattributes, .editorconfig, .hgeol and package.json files. */
  files: PolicyFile[]
  /** Policy files that are symlinks, and so are not read. */
  links: string[]
  configurationFile?: PolicyFile
  /** From flags or inputs. */
  overlay: Configuration
  /** What git adds on this machine, for files on disk. */
  machine?: {outerAttributes: PolicyFile[]; infoAttributes?: PolicyFile; ignoresCase: boolean}
  platformEnding?: 'lf' | 'crlf'
  ruleIds: readonly string[]
}

const LINK_PROBLEM: SyntaxProblem = {
  line: 1,
  message: 'is a symlink, which eolint never reads through, so it sets no policy',
  remedy: 'replace the link with a copy of the file',
}

/** Loads the reader of .eolint.yml now, while there is nothing else to do. */
export function expectConfiguration(): void {
  void import('./eolint-yml/read')
}

export async function loadPolicy(sources: PolicySources): Promise<Policy> {
  const {configurationFile, links, ruleIds} = sources
  const {outerAttributes = [], infoAttributes, ignoresCase = false} = sources.machine ?? {}
  const written = configurationFile
    ? (await import('./eolint-yml/read')).readConfiguration(configurationFile, ruleIds)
    : NO_CONFIGURATION
  const configuration = mergeConfigurations(written, sources.overlay)
  const hasGlobs = configuration.overrides.length > 0 || Object.values(configuration.selection).some(Boolean)
  const parts: PolicyParts = {
    ...(hasGlobs ? (await import('./settings')).compileScopes(configuration) : {overrides: []}),
    configuration,
    configurationFile,
    attributes: new Map(),
    editorconfigs: new Map(),
    ignoresCase,
    outerAttributes: await Promise.all(outerAttributes.map(file => attributesIn(file, true, ignoresCase))),
    infoAttributes: infoAttributes && (await attributesIn(infoAttributes, true, ignoresCase)),
    platformEnding: sources.platformEnding,
    binTargets: new Map(),
    syntaxProblems: new Map(
      links.filter(path => nameOf(path) !== MANIFEST).map(path => [path, [LINK_PROBLEM]]),
    ),
  }
  for (const file of sources.files) {
    const syntaxProblems = await addFile(parts, file)
    if (syntaxProblems.length > 0) parts.syntaxProblems.set(file.path, syntaxProblems)
  }
  return new Policy(parts)
}

async function attributesIn(
  file: PolicyFile,
  isTopLevel: boolean,
  ignoresCase: boolean,
): Promise<AttributesFile> {
  return (await import('./gitattributes/read')).readAttributes(file, isTopLevel, ignoresCase)
}

async function addFile(parts: PolicyParts, file: PolicyFile): Promise<SyntaxProblem[]> {
  const [folder, name] = [folderOf(file.path), nameOf(file.path)]
  if (name === ATTRIBUTES) {
    const read = await attributesIn(file, folder === '', parts.ignoresCase)
    parts.attributes.set(folder, read)
    return read.syntaxProblems
  }
  if (name === EDITORCONFIG) {
    const read = (await import('./editorconfig')).readEditorconfig(file)
    parts.editorconfigs.set(folder, read)
    return read.syntaxProblems
  }
  if (name === HGEOL) {
    parts.hgeol = await (await import('./hgeol')).readHgeol(file)
    return parts.hgeol.syntaxProblems
  }
  for (const [path, origin] of readBinTargets(file)) parts.binTargets.set(path, origin)
  return []
}

/** The files that a package.json names in `bin`. One that is not JSON names none: it is npm's to refuse. */
export function readBinTargets(file: PolicyFile): [path: string, origin: Origin][] {
  const {text} = decodePolicy(file)
  const at = text.indexOf('"bin"')
  if (at < 0) return []
  let bin: unknown
  try {
    bin = (JSON.parse(text) as {bin?: unknown} | null)?.bin
  } catch {
    return []
  }
  const origin = {
    file: file.path,
    line: text.slice(0, at).split('\n').length,
    text: '"bin"',
    isCatchAll: false,
  }
  const targets: unknown[] = typeof bin === 'object' && bin ? Object.values(bin) : [bin]
  return targets
    .filter(target => typeof target === 'string')
    .map(target => [posix.join(folderOf(file.path) || '.', target), origin])
}
