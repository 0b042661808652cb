// The policy of one path, and the line ending that follows from it.
import type {FileType} from '../analyze/file-types/file-type'
import type {FileKind} from '../analyze/file-types/formats'
import type {Ending} from '../util/content'
import type {Properties} from './editorconfig'
import type {Attributes} from './gitattributes/resolve'
import type {Origin, WithOrigin} from './policy-file'
import type {Layer} from './settings'

type EolValue = Ending | 'keep' | 'ignore'

/** The line ending that one kind of policy file asks for. */
export interface EolDeclaration extends WithOrigin<EolValue> {
  format: 'gitattributes' | 'editorconfig' | 'hgeol'
  /** Mercurial's `native`, which fits any checkout. */
  isNative?: boolean
  /** Mercurial's `only-consistent`. */
  sparesMixedFiles?: boolean
}

/** Everything that the policy files say about a path. Paths that match the same lines share one object. */
export interface PathPolicy extends Layer {
  /** Only the settings from `overrides`, which take precedence over the other policy files. */
  overrides: Layer
  attributes: Attributes
  editorconfig: Properties
  /** At most one for each format, highest precedence first. */
  declarations: EolDeclaration[]
  /** Mercurial's `fix-trailing-newline`. */
  trailingNewline?: Origin
  /** Where a package.json names the path in `bin`. */
  bin?: Origin
  /** Whether a .gitattributes that applies here turns `text` off for particular paths, not just for an extension. */
  hasExemptions: boolean
}

export interface ExpectedEnding {
  value: EolValue
  source:
    'override' | 'named' | 'kind' | 'setting' | 'catch-all' | 'default' | 'baseline' | 'convention'
  origin?: Origin
  declaration?: EolDeclaration
  /** The reason to show when no policy line decides. */
  builtInReason?: string
  /** Why another ending may be right too. */
  doubt?: string
}

const BY_KIND: Partial<Record<FileKind, ExpectedEnding>> = {
  script: {value: 'lf', source: 'kind', builtInReason: 'scripts use LF'},
  wide: {value: 'ignore', source: 'kind', builtInReason: 'UTF-16 and UTF-32 are left as they are'},
}
const BINARY: ExpectedEnding = {
  value: 'ignore',
  source: 'kind',
  builtInReason: 'binary content is left as it is',
}
const SHELL: ExpectedEnding = {
  value: 'lf',
  source: 'kind',
  builtInReason: 'shell scripts always use LF',
}
const DEFAULT: ExpectedEnding = {value: 'lf', source: 'default', builtInReason: 'text files use LF'}

export function expectedEnding(policy: PathPolicy, type: FileType): ExpectedEnding {
  if (type.kind === 'binary' || type.kind === 'payload') return BINARY

  const byKind = endingByKind(type)
  if (byKind && type.kind === 'signed') return byKind

  const expected =
    endingBySetting(policy.overrides, 'override') ??
    endingByName(policy, byKind) ??
    byKind ??
    endingBySetting(policy, 'setting') ??
    endingByCatchAll(policy) ??
    DEFAULT

  const allowsLf = expected.value === 'lf' || expected.value === 'ignore'
  return type.isShell && !allowsLf ? SHELL : expected
}

function endingByKind({kind, format}: FileType): ExpectedEnding | undefined {
  if (format) return {value: format.eol, source: 'kind', builtInReason: format.reason}
  return BY_KIND[kind]
}

function endingBySetting(
  {settings, origins}: Layer,
  source: 'override' | 'setting',
): ExpectedEnding | undefined {
  if (!settings.eol) return undefined
  return {value: settings.eol, source, origin: origins.eol}
}

/** From a line whose pattern is not a catch-all. */
function endingByName(
  {declarations, attributes}: PathPolicy,
  byKind: ExpectedEnding | undefined,
): ExpectedEnding | undefined {
  const declaration = declarations.find(namesFiles)
  if (!declaration) return undefined

  const isLfByAttribute = declaration.format === 'gitattributes' && declaration.value === 'lf'
  const isAutoLf = isLfByAttribute && attributes.text?.value === 'auto'
  if (!isAutoLf || byKind?.value !== 'lf') return endingOf(declaration)

  // On a file that needs LF anyway, `text=auto eol=lf` only stops a checkout from adding CRs. eolint adds that line
  // itself, so it must not count as the owners' wish to convert protected files.
  const next = declarations.slice(1).find(namesFiles)
  if (!next || next.value === 'crlf' || next.value === 'cr') return {...byKind, declaration}
  return endingOf(next)
}

function endingByCatchAll({declarations}: PathPolicy): ExpectedEnding | undefined {
  const declaration = declarations.find(({origin}) => origin.isCatchAll)
  if (!declaration) return undefined
  return endingOf(declaration)
}

function namesFiles({origin}: EolDeclaration): boolean {
  return !origin.isCatchAll
}

function endingOf(declaration: EolDeclaration): ExpectedEnding {
  const {value, origin} = declaration
  const source = origin.isCatchAll ? 'catch-all' : 'named'
  return {value, source, origin, declaration}
}

/** The line that asks for a final newline, if one does. */
export function finalNewlineOrigin(policy: PathPolicy): Origin | undefined {
  const {overrides, editorconfig, trailingNewline, settings, origins} = policy
  if (overrides.settings['final-newline']) return overrides.origins['final-newline']
  if (waivesFinalNewline(policy)) return undefined

  const insert = editorconfig.insert_final_newline
  if (insert?.value === 'true') return insert.origin
  if (trailingNewline) return trailingNewline
  if (settings['final-newline']) return origins['final-newline']
  return undefined
}

/** Whether a line that names the file, and not a catch-all, turns the final newline off. */
export function waivesFinalNewline({overrides, editorconfig}: PathPolicy): boolean {
  const insert = editorconfig.insert_final_newline
  const isOffInEditors = insert?.value === 'false' && !insert.origin.isCatchAll
  return isOffInEditors || overrides.settings['final-newline'] === false
}

/** What .gitattributes and .editorconfig ask for, in that order. */
export function declarationsOf(
  {text, eol}: Attributes,
  {end_of_line: endOfLine}: Properties,
): EolDeclaration[] {
  const declarations: EolDeclaration[] = []
  if (text?.value === 'off' && !text.origin.isCatchAll) {
    declarations.push({format: 'gitattributes', value: 'ignore', origin: text.origin})
  } else if (eol) {
    declarations.push({format: 'gitattributes', value: eol.value, origin: eol.origin})
  }

  if (endOfLine) {
    const value = endOfLine.value === 'unset' ? 'ignore' : endOfLine.value
    declarations.push({format: 'editorconfig', value, origin: endOfLine.origin})
  }
  return declarations
}
