// The policy of one tree: all its policy files, ready to be asked about any path.
import {getOrCreate} from '../util/collections'
import {byteString, foldedCase, folderOf, isDirectlyIn, parentOf} from '../util/paths'
import type {EditorconfigFile, Properties} from './editorconfig'
import type {AttributesFile} from './gitattributes/read'
import {BUILT_IN_MACROS, resolveAttributes, type AttributeRule, type Macros} from './gitattributes/resolve'
import type {PatternList} from './glob/pattern-list'
import type {HgeolFile, Style} from './hgeol'
import {
  attributesDeclaration,
  editorconfigDeclaration,
  type EolDeclaration,
  type PathPolicy,
} from './path-policy'
import type {Origin, PatternRule, PolicyFile, SyntaxProblem, WithOrigin} from './policy-file'
import {mergeLayers, type Layer, type Override, type Scopes} from './settings'

export interface PolicyParts extends Scopes {
  configuration: Layer
  configurationFile?: PolicyFile
  /** By folder. */
  attributes: Map<string, AttributesFile>
  editorconfigs: Map<string, EditorconfigFile>
  /** The machine's own attributes, which count only for files on disk. */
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

/** A policy file's clauses, and how much of a path to cut off before matching them. */
interface Scoped<Value> {
  rules: PatternList<Value>
  skip: number
}

/** The policy files that reach a folder, weakest first. */
interface Reach {
  attributes: Scoped<AttributeRule>[]
  editorconfigs: Scoped<Properties>[]
  hasExemptions: boolean
  /** Set where no line could match, so that every path has this one. */
  onlyPolicy?: PathPolicy
}

/** The policy of the paths that match the same lines. Each further line leads on to another. */
class Resolution {
  policy: PathPolicy | undefined
  private further: Map<object, Resolution> | undefined

  and(line: object): Resolution {
    this.further ??= new Map()
    return getOrCreate(this.further, line, () => new Resolution())
  }
}

export class Policy {
  /** Absent if it selects every path. */
  readonly selection: Scopes['selection']
  private readonly macros: Macros
  private readonly reaches = new Map<string, Reach>()
  /** Set if no policy file in a folder says anything, so that all paths have the root's reach. */
  private readonly onlyReach: Reach | undefined
  private last: {folder: string; reach: Reach}
  private readonly resolved = {plain: new Resolution(), withExemptions: new Resolution()}

  constructor(private readonly parts: PolicyParts) {
    const {outerAttributes, attributes, infoAttributes} = parts
    this.selection = parts.selection
    const topLevel = [...outerAttributes, attributes.get(''), infoAttributes]
    this.macros = new Map([...BUILT_IN_MACROS, ...topLevel.flatMap(file => [...(file?.macros ?? [])])])
    this.last = {folder: '', reach: this.reachOf('')}
    const hasNested =
      [...attributes].some(([folder, {rules}]) => folder && rules.all.length > 0) ||
      [...parts.editorconfigs.keys()].some(Boolean)
    this.onlyReach = hasNested ? undefined : this.last.reach
  }

  get configurationFile(): PolicyFile | undefined {
    return this.parts.configurationFile
  }

  selects(path: string): boolean {
    return this.selection?.(path) ?? true
  }

  syntaxProblemsIn(path: string): SyntaxProblem[] | undefined {
    return this.parts.syntaxProblems.size > 0 ? this.parts.syntaxProblems.get(path) : undefined
  }

  of(path: string): PathPolicy {
    const reach = this.onlyReach ?? this.reachOfFile(path)
    const policy = reach.onlyPolicy ?? this.match(path, reach)
    const {binTargets} = this.parts
    const bin = binTargets.size > 0 ? binTargets.get(path) : undefined
    return bin ? {...policy, bin} : policy
  }

  private match(path: string, reach: Reach): PathPolicy {
    const {infoAttributes, hgeol, ignoresCase} = this.parts
    const bytes = byteString(path)
    const forGit = ignoresCase ? foldedCase(bytes) : bytes
    const attributes = matching(reach.attributes, forGit)
    if (infoAttributes) attributes.push(...infoAttributes.rules.matching(forGit))
    const sections = matching(reach.editorconfigs, path)
    const style = hgeol?.rules.matching(bytes)[0]
    const overrides = this.parts.overrides.filter(({matches}) => matches(path))

    let known = reach.hasExemptions ? this.resolved.withExemptions : this.resolved.plain
    for (const line of attributes) known = known.and(line)
    for (const section of sections) known = known.and(section)
    for (const override of overrides) known = known.and(override)
    if (style) known = known.and(style)
    return (known.policy ??= this.resolve(attributes, sections, style?.value, overrides, reach))
  }

  private resolve(
    rules: PatternRule<AttributeRule>[],
    sections: PatternRule<Properties>[],
    style: WithOrigin<Style> | undefined,
    overrides: Override[],
    {hasExemptions}: Reach,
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

  private reachOfFile(path: string): Reach {
    if (!isDirectlyIn(path, this.last.folder))
      this.last = {folder: folderOf(path), reach: this.reachOf(folderOf(path))}
    return this.last.reach
  }

  private reachOf(folder: string): Reach {
    const unknown: string[] = []
    for (let above = folder; !this.reaches.has(above); above = parentOf(above)) {
      unknown.push(above)
      if (above === '') break
    }
    const {infoAttributes, hgeol} = this.parts
    for (const next of unknown.reverse()) {
      const reach = this.extendReach(next)
      const lines = reach.attributes.length + reach.editorconfigs.length + this.parts.overrides.length
      if (lines === 0 && !infoAttributes && !hgeol) reach.onlyPolicy ??= this.match('', reach)
      this.reaches.set(next, reach)
    }
    return this.reaches.get(folder)!
  }

  private extendReach(folder: string): Reach {
    const {attributes, editorconfigs, outerAttributes} = this.parts
    const outermost = outerAttributes.map(({rules}) => ({rules, skip: 0}))
    const parent = folder
      ? this.reaches.get(parentOf(folder))!
      : {attributes: outermost, editorconfigs: [], hasExemptions: false}
    const [ownAttributes, ownSections] = [attributes.get(folder)?.rules, editorconfigs.get(folder)]
    if (!ownAttributes && !ownSections) return parent
    const exempts = ({value}: PatternRule<AttributeRule>): boolean =>
      !/^\*\.\w+ /.test(value.origin.text) && resolveAttributes([value], this.macros).text?.value === 'off'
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

function matching<Value>(files: Scoped<Value>[], path: string): PatternRule<Value>[] {
  const matched: PatternRule<Value>[] = []
  for (const {rules, skip} of files) for (const item of rules.matching(path.slice(skip))) matched.push(item)
  return matched
}
