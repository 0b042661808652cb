// All the policy files of one tree, combined so that they can be asked about any path.
import {BINARY_EXTENSIONS} from '../analyze/file-types/names'
import {getOrCreate} from '../util/collections'
import type {Ending} from '../util/content'
import {byteString, extensionOf, foldedCase, folderOf, nameOf, parentOf} from '../util/paths'
import {formatNumber} from '../util/text'
import {readEditorconfig, type EditorconfigFile, type Properties} from './editorconfig'
import {
  BUILT_IN_MACROS,
  readAttributes,
  resolveAttributes,
  type AttributeRule,
  type AttributesFile,
  type Macros,
} from './gitattributes/read'
import type {PatternList, PatternRule} from './glob/match'
import {readHgeol, type HgeolFile, type Style} from './hgeol'
import {readBinTargets} from './package-json'
import {declarationsOf, type EolDeclaration, type PathPolicy} from './path-policy'
import {
  ATTRIBUTES,
  EDITORCONFIG,
  HGEOL,
  MANIFEST,
  type Origin,
  type PolicyFile,
  type SyntaxProblem,
  type WithOrigin,
} from './policy-file'
import {
  compileSelection,
  mergeConfigurations,
  mergeLayers,
  type Configuration,
  type Layer,
} from './settings'

interface PolicySources {
  /** The tree's .gitattributes, .editorconfig, .hgeol and package.json files. */
  files: PolicyFile[]
  /** Policy files that are symlinks, and so are not read. */
  links: string[]
  configurationFile?: PolicyFile
  /** From flags or inputs. */
  overlay?: Configuration
  shared?: Configuration
  /** The attributes and settings of this machine's git, which count for files on disk. */
  machine?: {outerAttributes: PolicyFile[]; infoAttributes?: PolicyFile; ignoresCase: boolean}
  /** What Mercurial's `native` means outside git. */
  platformEnding?: 'lf' | 'crlf'
  ruleIds: readonly string[]
}

const MAX_LINES_LISTED = 10

const LINK_PROBLEM: SyntaxProblem = {
  line: 1,
  message: 'is a symlink, which eolint does not follow, so its settings are not used',
  remedy: 'replace the link with a copy of the file',
  isWholeFile: true,
}

/** The reader is imported on demand, since it loads yaml and valibot. */
export async function loadConfiguration(
  file: PolicyFile,
  rules: readonly string[],
): Promise<Configuration> {
  return (await import('./eolint-yml/read')).readConfiguration(file, rules)
}

/** A policy file's patterns, and the length of its folder, which is cut off a path before matching. */
interface NestedPatterns<Value> {
  rules: PatternList<Value>
  skip: number
}

/** The policy files that apply in a folder, in order of rising precedence. */
interface FolderFiles {
  attributes: NestedPatterns<AttributeRule>[]
  editorconfigs: NestedPatterns<Properties>[]
  hasExemptions: boolean
}

/** A tree of the lines that paths have matched, so that paths which match the same lines share one policy object. */
class PolicyCache {
  policy: PathPolicy | undefined
  private readonly children = new Map<object, PolicyCache>()

  and(line: object): PolicyCache {
    return getOrCreate(this.children, line, () => new PolicyCache())
  }
}

export class Policy {
  readonly configurationFile: PolicyFile | undefined
  /** Absent if it selects every path. */
  readonly selection: ((path: string) => boolean) | undefined
  /** By the path of the policy file. */
  readonly syntaxProblems = new Map<string, SyntaxProblem[]>()
  /** These two are by folder. */
  private readonly attributes = new Map<string, AttributesFile>()
  private readonly editorconfigs = new Map<string, EditorconfigFile>()
  private readonly binTargets = new Map<string, Origin>()
  private hgeol: HgeolFile | undefined
  private infoAttributes: AttributesFile | undefined
  private readonly macros: Macros = new Map(BUILT_IN_MACROS)
  private readonly byFolder = new Map<string, FolderFiles>()
  private readonly resolved = {plain: new PolicyCache(), withExemptions: new PolicyCache()}

  private constructor(
    private readonly sources: Omit<PolicySources, 'files'>,
    private readonly configuration: Configuration,
  ) {
    this.configurationFile = sources.configurationFile
    this.selection = compileSelection(configuration.selection, 'include or exclude')
  }

  static async load({files, ...sources}: PolicySources): Promise<Policy> {
    const {configurationFile, shared, overlay, ruleIds} = sources
    const written = configurationFile && (await loadConfiguration(configurationFile, ruleIds))
    const policy = new Policy(sources, mergeConfigurations(shared, written, overlay))
    for (const path of sources.links) {
      if (nameOf(path) !== MANIFEST) policy.syntaxProblems.set(path, [LINK_PROBLEM])
    }
    for (const file of files) {
      const problems = await policy.add(file)
      if (problems.length > 0) policy.syntaxProblems.set(file.path, firstFew(problems))
    }
    policy.addRoot()
    return policy
  }

  /** Hands a file to the reader of its format. */
  private async add(file: PolicyFile): Promise<SyntaxProblem[]> {
    const [folder, name] = [folderOf(file.path), nameOf(file.path)]
    if (name === ATTRIBUTES) {
      const read = readAttributes(file, folder === '', this.sources.machine?.ignoresCase)
      this.attributes.set(folder, read)
      return read.syntaxProblems
    }
    if (name === EDITORCONFIG) {
      const read = readEditorconfig(file)
      this.editorconfigs.set(folder, read)
      return read.syntaxProblems
    }
    if (name === HGEOL) return (this.hgeol = await readHgeol(file)).syntaxProblems
    for (const [path, origin] of readBinTargets(file)) this.binTargets.set(path, origin)
    return []
  }

  /** Git's system and global attributes rank below the tree's, and `.git/info/attributes` ranks above them. */
  private addRoot(): void {
    const {outerAttributes = [], infoAttributes, ignoresCase} = this.sources.machine ?? {}
    const outer = outerAttributes.map(file => readAttributes(file, true, ignoresCase))
    this.infoAttributes = infoAttributes && readAttributes(infoAttributes, true, ignoresCase)
    for (const file of [...outer, this.attributes.get(''), this.infoAttributes]) {
      file?.macros.forEach((assignments, name) => this.macros.set(name, assignments))
    }
    const attributes = outer.map(({rules}) => ({rules, skip: 0}))
    this.addFolder('', {attributes, editorconfigs: [], hasExemptions: false})
  }

  private addFolder(folder: string, parent: FolderFiles): void {
    const [rules, editorconfig] = [
      this.attributes.get(folder)?.rules,
      this.editorconfigs.get(folder),
    ]
    const files = rules || editorconfig ? {...parent} : parent
    if (rules) {
      const exempts = ({value}: PatternRule<AttributeRule>): boolean =>
        !isForOneType(value.origin.text) &&
        resolveAttributes([value], this.macros).text?.value === 'off'
      files.attributes = [...parent.attributes, {rules, skip: byteString(folder).length}]
      files.hasExemptions ||= rules.all.some(exempts)
    }
    if (editorconfig) {
      const inherited = editorconfig.isRoot ? [] : parent.editorconfigs
      files.editorconfigs = [...inherited, {rules: editorconfig.rules, skip: folder.length}]
    }
    this.byFolder.set(folder, files)
  }

  /** It does not recurse, since a commit can hold a path of any depth. */
  private filesFor(folder: string): FolderFiles {
    const unknown: string[] = []
    for (let above = folder; !this.byFolder.has(above); above = parentOf(above)) unknown.push(above)
    for (const next of unknown.reverse()) this.addFolder(next, this.byFolder.get(parentOf(next))!)
    return this.byFolder.get(folder)!
  }

  selects(path: string): boolean {
    return this.selection?.(path) ?? true
  }

  of(path: string): PathPolicy {
    const files = this.filesFor(folderOf(path))
    const bytes = byteString(path)
    const forGit = this.sources.machine?.ignoresCase ? foldedCase(bytes) : bytes
    const rules = matching(files.attributes, forGit)
    if (this.infoAttributes) rules.push(...this.infoAttributes.rules.matching(forGit))
    const sections = matching(files.editorconfigs, path)
    const style = this.hgeol?.rules.matching(bytes)[0]
    const overrides = this.configuration.overrides.filter(({matches}) => matches(path))

    let known = files.hasExemptions ? this.resolved.withExemptions : this.resolved.plain
    for (const lines of [rules, sections, overrides]) {
      for (const line of lines) known = known.and(line)
    }
    if (style) known = known.and(style)
    known.policy ??= this.resolve(rules, sections, style, overrides, files.hasExemptions)
    const bin = this.binTargets.get(path)
    return bin ? {...known.policy, bin} : known.policy
  }

  private resolve(
    rules: AttributeRule[],
    sections: Properties[],
    style: WithOrigin<Style> | undefined,
    overrides: Layer[],
    hasExemptions: boolean,
  ): PathPolicy {
    const attributes = resolveAttributes(rules, this.macros)
    const editorconfig = sections.reduce<Properties>(
      (merged, section) => ({...merged, ...section}),
      {},
    )
    const declarations = declarationsOf(attributes, editorconfig)
    if (style) declarations.push(hgeolDeclaration(style, this.hgeol!, this.sources.platformEnding))
    const trailingNewline = style && style.value !== 'bin' ? this.hgeol!.trailingNewline : undefined
    const [all, overridden] = [
      mergeLayers([this.configuration, ...overrides]),
      mergeLayers(overrides),
    ]
    return {
      ...all,
      overridden,
      attributes,
      editorconfig,
      declarations,
      trailingNewline,
      hasExemptions,
    }
  }
}

function hgeolDeclaration(
  style: WithOrigin<Style>,
  file: HgeolFile,
  platform?: Ending,
): EolDeclaration {
  const isNative = style.value === 'native'
  const native = platform ?? file.native
  const value = style.value === 'bin' ? 'ignore' : style.value === 'native' ? native : style.value
  return {
    format: 'hgeol',
    value,
    origin: style.origin,
    isNative,
    sparesMixedFiles: file.onlyConsistent,
  }
}

/** Whether an attribute line is about a whole extension, or only about binary files. */
function isForOneType(line: string): boolean {
  const [pattern = ''] = line.split(/\s/)
  return /^\*\.\w+$/.test(pattern) || BINARY_EXTENSIONS.has(extensionOf(pattern))
}

function matching<Value>(files: NestedPatterns<Value>[], path: string): Value[] {
  const matched: Value[] = []
  for (const {rules, skip} of files) {
    for (const item of rules.matching(path.slice(skip))) matched.push(item)
  }
  return matched
}

/** The worst problem of each wrong line. Past the first few lines, one problem counts the rest. */
function firstFew(problems: SyntaxProblem[]): SyntaxProblem[] {
  const lines = new Set<number>()
  const rank = ({isTolerated}: SyntaxProblem): number => (isTolerated ? 1 : 0)
  const worstFirst = problems
    .toSorted((left, right) => rank(left) - rank(right) || left.line - right.line)
    .filter(({line}) => !lines.has(line) && lines.add(line))
  const count = worstFirst.length - MAX_LINES_LISTED
  if (count < 2) return worstFirst
  const message = `has ${formatNumber(count)} more lines with mistakes`
  const remedy = 'correct the lines that are reported, and the next run lists more'
  return [
    ...worstFirst.slice(0, MAX_LINES_LISTED),
    {...worstFirst[MAX_LINES_LISTED]!, message, remedy, count},
  ]
}
