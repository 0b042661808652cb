// Builds a `Policy` by handing each policy file to its reader.
import {posix} from 'node:path'
import {folderOf, nameOf} from '../util/paths'
import {formatNumber} from '../util/text'
import {readEditorconfig} from './editorconfig'
import {readAttributes} from './gitattributes/read'
import {readHgeol} from './hgeol'
import {Policy, type PolicyParts} from './policy'
import {
  ATTRIBUTES,
  decodePolicy,
  EDITORCONFIG,
  HGEOL,
  linesOf,
  MANIFEST,
  type Origin,
  type PolicyFile,
  type SyntaxProblem,
} from './policy-file'
import {compileScopes, layeredOn, mergeConfigurations, NO_CONFIGURATION, type Configuration} from './settings'

export interface PolicySources {
  /** The tree's .gitattributes, .editorconfig, .hgeol and package.json files. */
  files: PolicyFile[]
  /** Policy files that are symlinks, and so are not read. */
  links: string[]
  configurationFile?: PolicyFile
  /** From flags or inputs. */
  overlay: Configuration
  shared?: Configuration
  /** The attributes and settings of this machine's git, which count for files on disk. */
  machine?: {outerAttributes: PolicyFile[]; infoAttributes?: PolicyFile; ignoresCase: boolean}
  platformEnding?: 'lf' | 'crlf'
  ruleIds: readonly string[]
}

const MAX_LINES_LISTED = 10

const LINK_PROBLEM: SyntaxProblem = {
  line: 1,
  message: 'is a symlink, which eolint does not follow, so its settings are not used',
  remedy: 'replace the link with a copy of the file',
}

/** The reader is imported on demand, since it loads yaml and valibot. */
export async function loadConfiguration(
  file: PolicyFile,
  ruleIds: readonly string[],
): Promise<Configuration> {
  return (await import('./eolint-yml/read')).readConfiguration(file, ruleIds)
}

export async function loadPolicy(sources: PolicySources): Promise<Policy> {
  const {configurationFile, links, ruleIds, shared = NO_CONFIGURATION} = sources
  const {outerAttributes = [], infoAttributes, ignoresCase = false} = sources.machine ?? {}
  const written = configurationFile ? await loadConfiguration(configurationFile, ruleIds) : NO_CONFIGURATION
  const configuration = layeredOn(shared, mergeConfigurations(written, sources.overlay))
  const parts: PolicyParts = {
    ...compileScopes(configuration),
    configuration,
    configurationFile,
    attributes: new Map(),
    editorconfigs: new Map(),
    ignoresCase,
    outerAttributes: outerAttributes.map(file => readAttributes(file, true, ignoresCase)),
    infoAttributes: infoAttributes && readAttributes(infoAttributes, true, ignoresCase),
    platformEnding: sources.platformEnding,
    binTargets: new Map(),
    syntaxProblems: new Map(
      links.filter(path => nameOf(path) !== MANIFEST).map(path => [path, [LINK_PROBLEM]]),
    ),
  }
  for (const file of sources.files) {
    const syntaxProblems = await addFile(parts, file)
    if (syntaxProblems.length > 0) parts.syntaxProblems.set(file.path, firstFew(syntaxProblems))
  }
  return new Policy(parts)
}

/** The worst problem of each wrong line. Past the first few lines, one problem counts the rest. */
function firstFew(problems: SyntaxProblem[]): SyntaxProblem[] {
  const lines = new Set<number>()
  const worstFirst = problems
    .toSorted(
      (left, right) =>
        Number(left.isTolerated ?? 0) - Number(right.isTolerated ?? 0) || left.line - right.line,
    )
    .filter(({line}) => !lines.has(line) && lines.add(line))
  const count = worstFirst.length - MAX_LINES_LISTED
  if (count < 2) return worstFirst
  const rest = {
    ...worstFirst[MAX_LINES_LISTED]!,
    message: `has ${formatNumber(count)} more lines with mistakes`,
    remedy: 'correct the lines that are reported, and the next run lists more',
    count,
  }
  return [...worstFirst.slice(0, MAX_LINES_LISTED), rest]
}

async function addFile(parts: PolicyParts, file: PolicyFile): Promise<SyntaxProblem[]> {
  const [folder, name] = [folderOf(file.path), nameOf(file.path)]
  if (name === ATTRIBUTES) {
    const read = readAttributes(file, folder === '', parts.ignoresCase)
    parts.attributes.set(folder, read)
    return read.syntaxProblems
  }
  if (name === EDITORCONFIG) {
    const read = readEditorconfig(file)
    parts.editorconfigs.set(folder, read)
    return read.syntaxProblems
  }
  if (name === HGEOL) {
    parts.hgeol = await readHgeol(file)
    return parts.hgeol.syntaxProblems
  }
  for (const [path, origin] of readBinTargets(file)) parts.binTargets.set(path, origin)
  return []
}

/** Returns the files that a package.json names in `bin`. Invalid JSON names none: reporting it is npm's job. */
function readBinTargets(file: PolicyFile): [path: string, origin: Origin][] {
  const {text} = decodePolicy(file)
  if (!text.includes('"bin"')) return []
  let bin: unknown
  try {
    bin = (JSON.parse(text) as {bin?: unknown} | null)?.bin
  } catch {
    return []
  }
  const origin = {file: file.path, line: lineOfTopLevelKey(text, 'bin'), text: '"bin"', isCatchAll: false}
  const targets: unknown[] = typeof bin === 'object' && bin ? Object.values(bin) : [bin]
  return targets
    .filter(target => typeof target === 'string')
    .map(target => [posix.join(folderOf(file.path) || '.', target), origin])
}

/** `json` must be valid. Of repeated keys the last one counts, as in `JSON.parse`, which gives no positions. */
function lineOfTopLevelKey(json: string, key: string): number {
  let [depth, offset] = [0, 0]
  for (const {0: token, 1: name, 2: colon, index} of json.matchAll(
    /("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|[{}]/g,
  )) {
    if (!name) depth += token === '{' ? 1 : -1
    else if (colon && depth === 1 && JSON.parse(name) === key) offset = index
  }
  return linesOf(json.slice(0, offset)).length
}
