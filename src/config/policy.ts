// All the policy files of one tree, combined so that they can be asked about any path.
import {BINARY_EXTENSIONS} from '../analyze/file-types/names'
import {getOrCreate} from '../util/collections'
import {byteString, extensionOf, foldedCase, folderOf, parentOf} from '../util/paths'
import type {EditorconfigFile, Properties} from './editorconfig'
import type {AttributesFile} from './gitattributes/read'
import {BUILT_IN_MACROS, resolveAttributes, type AttributeRule, type Macros} from './gitattributes/resolve'
import type {PatternList, PatternRule} from './glob/pattern-list'
import type {HgeolFile, Style} from './hgeol'
import {
  attributesDeclaration,
  editorconfigDeclaration,
  type EolDeclaration,
  type PathPolicy,
} from './path-policy'
import type {Origin, PolicyFile, SyntaxProblem, WithOrigin} from './policy-file'
import {mergeLayers, type Layer, type Override, type Scopes} from './settings'

export interface PolicyParts extends Scopes {
  configuration: Layer
  configurationFile?: PolicyFile
  /** By folder. */
  attributes: Map<string, AttributesFile>
  editorconfigs: Map<string, EditorconfigFile>
  /** Git's system and global attributes, which count only for files on disk. */
  outerAttributes: AttributesFile[]
  infoAttributes?: AttributesFile
  /** Whether attribute patterns match in any letter case. */
  ignoresCase: boolean
  hgeol?: HgeolFile
  /** What Mercurial's `native` means outside git. */
  platformEnding?: 'lf' | 'crlf'
  binTargets: Map<string, Origin>
  syntaxProblems: Map<string, SyntaxProblem[]>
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
  /** The policy of every path in the folder, if there are no patterns to match. */
  onlyPolicy?: PathPolicy
}

/** A tree of the lines that paths have matched, so that paths which match the same lines share one policy object. */
class PolicyCache {
  policy: PathPolicy | undefined
  private children: Map<object, PolicyCache> | undefined

  and(line: object): PolicyCache {
    this.children ??= new Map()
    return getOrCreate(this.children, line, () => new PolicyCache())
  }
}

export class Policy {
  /** Absent if it selects every path. */
  readonly selection: Scopes['selection']
  private readonly macros: Macros
  private readonly byFolder = new Map<string, FolderFiles>()
  private readonly resolved = {plain: new PolicyCache(), withExemptions: new PolicyCache()}

  constructor(private readonly parts: PolicyParts) {
    const {outerAttributes, attributes, infoAttributes} = parts
    this.selection = parts.selection
    const topLevel = [...outerAttributes, attributes.get(''), infoAttributes]
    this.macros = new Map([...BUILT_IN_MACROS, ...topLevel.flatMap(file => [...(file?.macros ?? [])])])
  }

  get configurationFile(): PolicyFile | undefined {
    return this.parts.configurationFile
  }

  selects(path: string): boolean {
    return this.selection?.(path) ?? true
  }

  syntaxProblemsIn(path: string): SyntaxProblem[] | undefined {
    return this.parts.syntaxProblems.get(path)
  }

  of(path: string): PathPolicy {
    const files = this.filesFor(folderOf(path))
    const policy = files.onlyPolicy ?? this.match(path, files)
    const bin = this.parts.binTargets.get(path)
    return bin ? {...policy, bin} : policy
  }

  private match(path: string, files: FolderFiles): PathPolicy {
    const {infoAttributes, hgeol, ignoresCase} = this.parts
    const bytes = byteString(path)
    const forGit = ignoresCase ? foldedCase(bytes) : bytes
    const attributes = matching(files.attributes, forGit)
    if (infoAttributes) attributes.push(...infoAttributes.rules.matching(forGit))
    const sections = matching(files.editorconfigs, path)
    const style = hgeol?.rules.matching(bytes)[0]
    const overrides = this.parts.overrides.filter(({matches}) => matches(path))

    let known = files.hasExemptions ? this.resolved.withExemptions : this.resolved.plain
    for (const line of attributes) known = known.and(line)
    for (const section of sections) known = known.and(section)
    for (const override of overrides) known = known.and(override)
    if (style) known = known.and(style)
    return (known.policy ??= this.resolve(attributes, sections, style?.value, overrides, files))
  }

  private resolve(
    rules: PatternRule<AttributeRule>[],
    sections: PatternRule<Properties>[],
    style: WithOrigin<Style> | undefined,
    overrides: Override[],
    {hasExemptions}: FolderFiles,
  ): PathPolicy {
    const {configuration, hgeol} = this.parts
    const attributes = resolveAttributes(
      rules.map(({value}) => value),
      this.macros,
    )
    const editorconfig = sections.reduce<Properties>((merged, {value}) => ({...merged, ...value}), {})
    const declarations = [
      attributesDeclaration(attributes),
      editorconfigDeclaration(editorconfig),
      style && this.hgeolDeclaration(style),
    ]
    return {
      ...mergeLayers([configuration, ...overrides]),
      overridden: mergeLayers(overrides),
      attributes,
      editorconfig,
      declarations: declarations.filter(declaration => declaration !== undefined),
      trailingNewline: style && style.value !== 'bin' ? hgeol?.fixesTrailingNewline?.origin : undefined,
      hasExemptions,
    }
  }

  private hgeolDeclaration({value, origin}: WithOrigin<Style>): EolDeclaration {
    const {hgeol, platformEnding} = this.parts
    return {
      format: 'hgeol',
      value: value === 'bin' ? 'ignore' : value === 'native' ? (platformEnding ?? hgeol!.native) : value,
      origin,
      isNative: value === 'native',
      sparesMixedFiles: hgeol!.onlyConsistent,
    }
  }

  private filesFor(folder: string): FolderFiles {
    const known = this.byFolder.get(folder)
    if (known) return known
    const unknown: string[] = []
    for (let above = folder; !this.byFolder.has(above); above = parentOf(above)) {
      unknown.push(above)
      if (above === '') break
    }
    const {infoAttributes, hgeol} = this.parts
    for (const next of unknown.reverse()) {
      const files = this.addFolder(next)
      const lines = files.attributes.length + files.editorconfigs.length + this.parts.overrides.length
      if (lines === 0 && !infoAttributes && !hgeol) files.onlyPolicy ??= this.match('', files)
      this.byFolder.set(next, files)
    }
    return this.byFolder.get(folder)!
  }

  private addFolder(folder: string): FolderFiles {
    const {attributes, editorconfigs, outerAttributes} = this.parts
    const outermost = outerAttributes.map(({rules}) => ({rules, skip: 0}))
    const parent = folder
      ? this.byFolder.get(parentOf(folder))!
      : {attributes: outermost, editorconfigs: [], hasExemptions: false}
    const [ownAttributes, ownSections] = [attributes.get(folder)?.rules, editorconfigs.get(folder)]
    if (!ownAttributes && !ownSections) return parent
    const exempts = ({value}: PatternRule<AttributeRule>): boolean =>
      !isForOneType(value.origin.text) && resolveAttributes([value], this.macros).text?.value === 'off'
    return {
      attributes: [
        ...parent.attributes,
        ...(ownAttributes?.all.length ? [{rules: ownAttributes, skip: byteString(folder).length}] : []),
      ],
      editorconfigs: [
        ...(ownSections?.isRoot ? [] : parent.editorconfigs),
        ...(ownSections?.rules.all.length ? [{rules: ownSections.rules, skip: folder.length}] : []),
      ],
      hasExemptions: parent.hasExemptions || (ownAttributes?.all.some(exempts) ?? false),
    }
  }
}

/** Whether an attribute line is about a whole extension, or only about binary files. */
function isForOneType(line: string): boolean {
  const [pattern = ''] = line.split(/\s/)
  return /^\*\.\w+$/.test(pattern) || BINARY_EXTENSIONS.has(extensionOf(pattern))
}

function matching<Value>(files: NestedPatterns<Value>[], path: string): PatternRule<Value>[] {
  const matched: PatternRule<Value>[] = []
  for (const {rules, skip} of files) for (const item of rules.matching(path.slice(skip))) matched.push(item)
  return matched
}
