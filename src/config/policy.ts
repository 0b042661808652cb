// All the policy files of one tree, combined so that they can be asked about any path.
import {BINARY_EXTENSIONS} from '../analyze/file-types/names'
import {compact, getOrCreate} from '../util/collections'
import type {Ending} from '../util/content'
import {byteString, extensionOf, foldedCase, folderOf, nameOf, parentOf} from '../util/paths'
import {formatNumber} from '../util/text'
import {readEditorconfig, type EditorconfigFile, type Properties} from './editorconfig'
import {missingPatternProblems} from './gitattributes/missing-pattern'
import {readGitattributes, type AttributesFile} from './gitattributes/read'
import {
  BUILT_IN_MACROS,
  resolveAttributes,
  type AttributeRule,
  type Macros,
} from './gitattributes/resolve'
import {skipTestFor} from './gitattributes/skipped-suffixes'
import type {PatternList} from './glob/pattern-list'
import type {HgeolFile, Style} from './hgeol'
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
  /** All files of the tree. It is called only for a line of .gitattributes that seems to lack a pattern. */
  listPaths?: () => Promise<string[]>
}

const MAX_LINES_LISTED = 10

const LINK_PROBLEM: SyntaxProblem = {
  line: 1,
  key: 'symlink',
  message: 'is a symlink, which eolint does not follow, so its settings are not used',
  remedy: 'replace the link with a copy of the file',
  isWholeFile: true,
}

/** The reader is imported on demand, since it loads yaml and valibot. */
export async function loadConfiguration(
  file: PolicyFile,
  rules: readonly string[],
): Promise<Configuration> {
  const {readConfiguration} = await import('./eolint-yml/read')
  return readConfiguration(file, rules)
}

interface NestedPatterns<Value> {
  rules: PatternList<Value>
  /** The length of the policy file's folder, which is cut off a path before matching. */
  folderLength: number
}

/** The policy files that apply in a folder, in order of rising precedence. */
interface FolderFiles {
  attributes: NestedPatterns<AttributeRule>[]
  editorconfigs: NestedPatterns<Properties>[]
  hasExemptions: boolean
}

/** The lines of each kind of policy file that match a path. */
interface MatchedLines {
  rules: AttributeRule[]
  sections: Properties[]
  style: WithOrigin<Style> | undefined
  overrides: Layer[]
  hasExemptions: boolean
}

/** A tree of the lines that paths have matched, so that paths which match the same lines share one policy object. */
class PolicyCache {
  policy: PathPolicy | undefined
  private readonly children = new Map<object, PolicyCache>()

  child(line: object): PolicyCache {
    return getOrCreate(this.children, line, () => new PolicyCache())
  }

  descendant(lines: object[]): PolicyCache {
    return lines.reduce<PolicyCache>((node, line) => node.child(line), this)
  }
}

export class Policy {
  readonly configurationFile: PolicyFile | undefined
  /** Absent if it selects every path. */
  readonly selection: ((path: string) => boolean) | undefined
  /** By the path of the policy file. */
  readonly syntaxProblems = new Map<string, SyntaxProblem[]>()

  private readonly attributesByFolder = new Map<string, AttributesFile>()
  private readonly editorconfigByFolder = new Map<string, EditorconfigFile>()
  private readonly binTargets = new Map<string, Origin>()
  private treePaths: string[] | undefined
  private hgeol: HgeolFile | undefined
  private readonly outerAttributes: AttributesFile[] = []
  private infoAttributes: AttributesFile | undefined
  private skipTest: ((path: string) => boolean) | undefined
  private readonly macros: Macros = new Map(BUILT_IN_MACROS)

  /** What applies above the root: git's system and global attributes. */
  private readonly outerFiles: FolderFiles = {
    attributes: [],
    editorconfigs: [],
    hasExemptions: false,
  }
  private readonly filesByFolder = new Map<string, FolderFiles>()
  private readonly caches = {plain: new PolicyCache(), withExemptions: new PolicyCache()}

  private constructor(
    private readonly sources: Omit<PolicySources, 'files'>,
    private readonly configuration: Configuration,
  ) {
    this.configurationFile = sources.configurationFile
    this.selection = compileSelection(configuration.selection, 'include or exclude')
  }

  static async load({files, ...sources}: PolicySources): Promise<Policy> {
    const {configurationFile, shared, overlay, ruleIds} = sources
    const fromFile = configurationFile
      ? await loadConfiguration(configurationFile, ruleIds)
      : undefined
    const policy = new Policy(sources, mergeConfigurations(shared, fromFile, overlay))

    for (const path of sources.links) {
      if (nameOf(path) !== MANIFEST) policy.syntaxProblems.set(path, [LINK_PROBLEM])
    }
    for (const file of files) {
      const problems = await policy.addFile(file)
      if (problems.length > 0) policy.syntaxProblems.set(file.path, problemsToList(problems))
    }
    policy.addTopLevelAttributes()
    return policy
  }

  /** Hands a file to the reader of its format. */
  private async addFile(file: PolicyFile): Promise<SyntaxProblem[]> {
    const folder = folderOf(file.path)
    switch (nameOf(file.path)) {
      case ATTRIBUTES: {
        const ignoresCase = this.sources.machine?.ignoresCase
        const attributes = readGitattributes(file, {isTopLevel: folder === '', ignoresCase})
        this.attributesByFolder.set(folder, attributes)
        const missingPatterns = await this.findMissingPatterns(attributes, folder)
        return attributes.syntaxProblems.concat(missingPatterns)
      }
      case EDITORCONFIG: {
        const editorconfig = readEditorconfig(file)
        this.editorconfigByFolder.set(folder, editorconfig)
        return editorconfig.syntaxProblems
      }
      case HGEOL: {
        const {readHgeol} = await import('./hgeol')
        this.hgeol = await readHgeol(file)
        return this.hgeol.syntaxProblems
      }
      default:
        for (const {path, origin} of readBinTargets(file)) this.binTargets.set(path, origin)
        return []
    }
  }

  private async findMissingPatterns(
    {doubtfulLines}: AttributesFile,
    folder: string,
  ): Promise<SyntaxProblem[]> {
    if (doubtfulLines.length === 0) return []

    this.treePaths ??= (await this.sources.listPaths?.()) ?? []
    const pathsBelow = this.treePaths.filter(path => path.startsWith(folder))
    const relativePaths = pathsBelow.map(path => path.slice(folder.length))
    return missingPatternProblems(doubtfulLines, relativePaths)
  }

  /** Git's system and global attributes rank below the tree's, and `.git/info/attributes` ranks above them. */
  private addTopLevelAttributes(): void {
    const {outerAttributes = [], infoAttributes, ignoresCase} = this.sources.machine ?? {}
    const options = {isTopLevel: true, ignoresCase}

    for (const file of outerAttributes) {
      const attributes = readGitattributes(file, options)
      this.outerAttributes.push(attributes)
      this.outerFiles.attributes.push({rules: attributes.rules, folderLength: 0})
      this.addMacros(attributes.macros)
    }

    const root = this.attributesByFolder.get('')
    if (root) this.addMacros(root.macros)

    if (infoAttributes) {
      this.infoAttributes = readGitattributes(infoAttributes, options)
      this.addMacros(this.infoAttributes.macros)
    }
  }

  private addMacros(macros: Macros): void {
    for (const [name, assignments] of macros) this.macros.set(name, assignments)
  }

  /** It does not recurse, since a commit can hold a path of any depth. */
  private filesFor(folder: string): FolderFiles {
    let files = this.filesByFolder.get(folder)
    if (files) return files

    const newFolders = [folder]
    let above = folder
    while (!files && above !== '') {
      above = parentOf(above)
      files = this.filesByFolder.get(above)
      if (!files) newFolders.push(above)
    }

    files ??= this.outerFiles
    for (const newFolder of newFolders.reverse()) {
      files = this.withFilesIn(newFolder, files)
      this.filesByFolder.set(newFolder, files)
    }
    return files
  }

  /** Adds a folder's policy files to those that it inherits. */
  private withFilesIn(folder: string, inherited: FolderFiles): FolderFiles {
    const rules = this.attributesByFolder.get(folder)?.rules
    const editorconfig = this.editorconfigByFolder.get(folder)
    if (!rules && !editorconfig) return inherited

    const files = {...inherited}
    if (rules) {
      const folderLength = byteString(folder).length
      files.attributes = [...inherited.attributes, {rules, folderLength}]
      files.hasExemptions ||= rules.rules.some(({value}) => isExemption(value, this.macros))
    }
    if (editorconfig) {
      const above = editorconfig.isRoot ? [] : inherited.editorconfigs
      files.editorconfigs = [...above, {rules: editorconfig.rules, folderLength: folder.length}]
    }
    return files
  }

  selects(path: string): boolean {
    return this.selection?.(path) ?? true
  }

  /** False if the file's attributes are sure to have it read. Much quicker than `of`. */
  maySkip(path: string): boolean {
    this.skipTest ??= skipTestFor(this.allAttributes(), this.macros)
    return this.skipTest(path)
  }

  private allAttributes(): AttributesFile[] {
    const inTree = this.attributesByFolder.values()
    return compact([...this.outerAttributes, ...inTree, this.infoAttributes])
  }

  of(path: string): PathPolicy {
    const lines = this.linesMatching(path)
    const cache = this.cacheFor(lines)
    cache.policy ??= this.resolve(lines)

    const bin = this.binTargets.get(path)
    return bin ? {...cache.policy, bin} : cache.policy
  }

  private linesMatching(path: string): MatchedLines {
    const files = this.filesFor(folderOf(path))
    const bytes = byteString(path)

    const pathForGit = this.sources.machine?.ignoresCase ? foldedCase(bytes) : bytes
    const rules = valuesMatching(files.attributes, pathForGit)
    if (this.infoAttributes) rules.push(...this.infoAttributes.rules.matching(pathForGit))

    return {
      rules,
      sections: valuesMatching(files.editorconfigs, path),
      style: this.hgeol?.rules.matching(bytes)[0],
      overrides: this.configuration.overrides.filter(({matches}) => matches(path)),
      hasExemptions: files.hasExemptions,
    }
  }

  private cacheFor({rules, sections, style, overrides, hasExemptions}: MatchedLines): PolicyCache {
    const root = hasExemptions ? this.caches.withExemptions : this.caches.plain
    const cache = root.descendant(rules).descendant(sections).descendant(overrides)
    return style ? cache.child(style) : cache
  }

  private resolve({rules, sections, style, overrides, hasExemptions}: MatchedLines): PathPolicy {
    const attributes = resolveAttributes(rules, this.macros)
    const editorconfig: Properties = {}
    for (const section of sections) Object.assign(editorconfig, section)

    const declarations = declarationsOf(attributes, editorconfig)
    let trailingNewline: Origin | undefined
    if (style && this.hgeol) {
      declarations.push(hgeolDeclaration(style, this.hgeol, this.sources.platformEnding))
      if (style.value !== 'bin') trailingNewline = this.hgeol.trailingNewline
    }

    return {
      ...mergeLayers([this.configuration, ...overrides]),
      overrides: mergeLayers(overrides),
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
  platformEnding?: Ending,
): EolDeclaration {
  const values: Record<Style, EolDeclaration['value']> = {
    lf: 'lf',
    crlf: 'crlf',
    native: platformEnding ?? file.native,
    bin: 'ignore',
  }
  return {
    format: 'hgeol',
    value: values[style.value],
    origin: style.origin,
    isNative: style.value === 'native',
    sparesMixedFiles: file.onlyConsistent,
  }
}

/** Whether a line turns `text` off for particular paths, and not for a whole extension or for binary files. */
function isExemption(rule: AttributeRule, macros: Macros): boolean {
  const [pattern = ''] = rule.origin.text.split(/\s/)
  const isForExtension = /^\*\.\w+$/.test(pattern)
  if (isForExtension || BINARY_EXTENSIONS.has(extensionOf(pattern))) return false

  const {text} = resolveAttributes([rule], macros)
  return text?.value === 'off'
}

function valuesMatching<Value>(files: NestedPatterns<Value>[], path: string): Value[] {
  const values: Value[] = []
  for (const {rules, folderLength} of files) {
    const relativePath = path.slice(folderLength)
    for (const value of rules.matching(relativePath)) values.push(value)
  }
  return values
}

/** The worst problem of each wrong line. Past the first few lines, one problem counts the rest. */
function problemsToList(problems: SyntaxProblem[]): SyntaxProblem[] {
  const worstByLine = new Map<number, SyntaxProblem>()
  for (const problem of problems.toSorted(worstFirst)) {
    if (!worstByLine.has(problem.line)) worstByLine.set(problem.line, problem)
  }

  const worst = [...worstByLine.values()]
  const firstUnlisted = worst[MAX_LINES_LISTED]
  const count = worst.length - MAX_LINES_LISTED
  // A single further problem takes no more room than its count would.
  if (!firstUnlisted || count === 1) return worst

  const rest: SyntaxProblem = {
    ...firstUnlisted,
    key: 'more lines',
    message: `has ${formatNumber(count)} more lines with mistakes`,
    remedy: 'correct the lines that are reported, and the next run lists more',
    count,
  }
  return [...worst.slice(0, MAX_LINES_LISTED), rest]
}

function worstFirst(left: SyntaxProblem, right: SyntaxProblem): number {
  const leftRank = left.isTolerated ? 1 : 0
  const rightRank = right.isTolerated ? 1 : 0
  return leftRank - rightRank || left.line - right.line
}
