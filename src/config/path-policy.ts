// The policy of one path, and the line ending that follows from it.
import type {FileType} from '../analyze/file-types/file-type'
import type {Kind} from '../analyze/file-types/formats'
import type {Ending} from '../util/content'
import type {Properties} from './editorconfig'
import type {Attributes} from './gitattributes/resolve'
import type {Origin, WithOrigin} from './policy-file'
import type {Layer} from './settings'

export type Wanted = Ending | 'keep' | 'ignore'

/** The line ending that one kind of policy file asks for. */
export interface EolDeclaration extends WithOrigin<Wanted> {
  format: 'gitattributes' | 'editorconfig' | 'hgeol'
  /** Mercurial's `native`, which fits any checkout. */
  isNative?: boolean
  /** Mercurial's `only-consistent`. */
  sparesMixedFiles?: boolean
}

/** Everything that the policy files say about a path. Paths that match the same lines share one object. */
export interface PathPolicy extends Layer {
  /** Only the settings from `overrides`, which take precedence over the other policy files. */
  overridden: Layer
  attributes: Attributes
  editorconfig: Properties
  /** At most one for each format, highest precedence first. */
  declarations: EolDeclaration[]
  trailingNewline?: Origin
  /** Where a package.json names the path in `bin`. */
  bin?: Origin
  /** Whether a .gitattributes for this folder turns `text` off for particular paths, not just for an extension. */
  hasExemptions: boolean
}

export interface ExpectedEnding {
  value: Wanted
  by: 'override' | 'named' | 'kind' | 'setting' | 'catch-all' | 'default' | 'baseline' | 'convention'
  origin?: Origin
  declaration?: EolDeclaration
  /** The reason to show when no policy line decides. */
  builtIn?: string
  /** Why another ending may be right too. */
  doubt?: string
}

const BY_KIND: Partial<Record<Kind, ExpectedEnding>> = {
  script: {value: 'lf', by: 'kind', builtIn: 'scripts use LF'},
  wide: {value: 'ignore', by: 'kind', builtIn: 'UTF-16 and UTF-32 are left as they are'},
}
const BINARY: ExpectedEnding = {value: 'ignore', by: 'kind', builtIn: 'binary content is left as it is'}
const SHELL: ExpectedEnding = {value: 'lf', by: 'kind', builtIn: 'shell scripts always use LF'}
const DEFAULT: ExpectedEnding = {value: 'lf', by: 'default', builtIn: 'text files use LF'}

export function expectedEnding(policy: PathPolicy, {kind, format, isShell}: FileType): ExpectedEnding {
  if (kind === 'binary' || kind === 'payload') return BINARY
  const byKind: ExpectedEnding | undefined = format
    ? {value: format.wants, by: 'kind', builtIn: format.reason}
    : BY_KIND[kind]
  if (kind === 'signed') return byKind!
  const setting = ({settings, origins}: Layer, by: ExpectedEnding['by']): ExpectedEnding | undefined =>
    settings.eol && {value: settings.eol, by, origin: origins.eol}
  const pattern = (by: 'named' | 'catch-all'): ExpectedEnding | undefined => {
    const declaration = policy.declarations.find(({origin}) => origin.isCatchAll === (by === 'catch-all'))
    return declaration && {value: declaration.value, by, origin: declaration.origin, declaration}
  }
  const named = pattern('named')
  const expected =
    setting(policy.overridden, 'override') ??
    (named && byKind?.value === 'lf' ? apartFromCheckout(named, byKind, policy) : named) ??
    byKind ??
    setting(policy, 'setting') ??
    pattern('catch-all') ??
    DEFAULT
  return isShell && expected.value !== 'lf' && expected.value !== 'ignore' ? SHELL : expected
}

/**
 * On a file that needs LF anyway, `text=auto eol=lf` only stops a checkout from adding CRs. eolint adds that line itself,
 * so it must not count as the owners' wish to convert protected files.
 */
function apartFromCheckout(
  named: ExpectedEnding,
  byKind: ExpectedEnding,
  policy: PathPolicy,
): ExpectedEnding {
  const {declaration} = named
  if (
    declaration!.format !== 'gitattributes' ||
    named.value !== 'lf' ||
    policy.attributes.text?.value !== 'auto'
  )
    return named
  const other = policy.declarations.slice(1).find(({origin}) => !origin.isCatchAll)
  if (!other || other.value === 'crlf' || other.value === 'cr') return {...byKind, declaration}
  return {value: other.value, by: 'named', origin: other.origin, declaration: other}
}

/** The line that asks for a final newline, if one does. */
export function finalNewlineOrigin({
  overridden,
  editorconfig,
  trailingNewline,
  settings,
  origins,
}: PathPolicy): Origin | undefined {
  const override = overridden.settings['final-newline']
  if (override !== undefined) return override ? overridden.origins['final-newline'] : undefined
  const insert = editorconfig.insert_final_newline
  if (insert?.value === 'true') return insert.origin
  if (insert?.value === 'false' && !insert.origin.isCatchAll) return undefined
  return trailingNewline ?? (settings['final-newline'] ? origins['final-newline'] : undefined)
}

/** Whether a line that names the file, and not a catch-all, turns the final newline off. */
export function waivesFinalNewline({overridden, editorconfig}: PathPolicy): boolean {
  const insert = editorconfig.insert_final_newline
  return (
    overridden.settings['final-newline'] === false || (insert?.value === 'false' && !insert.origin.isCatchAll)
  )
}

/** Whether nothing but `.editorconfig` asks for CRLF, and no attribute keeps `core.autocrlf` from storing LF. */
export function onlyEditorsAskCrlf({declarations, attributes, settings}: PathPolicy): boolean {
  const isOwn = settings.eol === 'crlf' || settings.rules?.['line-ending'] !== undefined
  const [first] = declarations
  return (
    declarations.length === 1 &&
    first!.format === 'editorconfig' &&
    first!.value === 'crlf' &&
    !attributes.text &&
    !isOwn
  )
}

export function attributesDeclaration({text, eol}: Attributes): EolDeclaration | undefined {
  if (text?.value === 'off' && !text.origin.isCatchAll)
    return {format: 'gitattributes', value: 'ignore', origin: text.origin}
  return eol && {format: 'gitattributes', ...eol}
}

export function editorconfigDeclaration({end_of_line: property}: Properties): EolDeclaration | undefined {
  return (
    property && {
      format: 'editorconfig',
      value: property.value === 'unset' ? 'ignore' : property.value,
      origin: property.origin,
    }
  )
}
