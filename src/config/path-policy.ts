// The policy of one path, and the line ending that follows from it.
import type {FileType} from '../analyze/file-types/file-type'
import type {Kind} from '../analyze/file-types/formats'
import {compact} from '../util/collections'
import type {Ending} from '../util/content'
import type {Properties} from './editorconfig'
import type {Attributes} from './gitattributes/read'
import type {Origin, WithOrigin} from './policy-file'
import type {Layer} from './settings'

type Wanted = Ending | 'keep' | 'ignore'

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
  /** Mercurial's `fix-trailing-newline`. */
  trailingNewline?: Origin
  /** Where a package.json names the path in `bin`. */
  bin?: Origin
  /** Whether a .gitattributes that applies here turns `text` off for particular paths, not just for an extension. */
  hasExemptions: boolean
}

export interface ExpectedEnding {
  value: Wanted
  by:
    'override' | 'named' | 'kind' | 'setting' | 'catch-all' | 'default' | 'baseline' | 'convention'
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
const BINARY: ExpectedEnding = {
  value: 'ignore',
  by: 'kind',
  builtIn: 'binary content is left as it is',
}
const SHELL: ExpectedEnding = {value: 'lf', by: 'kind', builtIn: 'shell scripts always use LF'}
const DEFAULT: ExpectedEnding = {value: 'lf', by: 'default', builtIn: 'text files use LF'}

export function expectedEnding(
  policy: PathPolicy,
  {kind, format, isShell}: FileType,
): ExpectedEnding {
  if (kind === 'binary' || kind === 'payload') return BINARY
  const byKind: ExpectedEnding | undefined = format
    ? {value: format.wants, by: 'kind', builtIn: format.reason}
    : BY_KIND[kind]
  if (kind === 'signed') return byKind!
  const setting = (
    {settings, origins}: Layer,
    by: ExpectedEnding['by'],
  ): ExpectedEnding | undefined => settings.eol && {value: settings.eol, by, origin: origins.eol}
  const pattern = (by: 'named' | 'catch-all'): ExpectedEnding | undefined => {
    const declaration = policy.declarations.find(
      ({origin}) => origin.isCatchAll === (by === 'catch-all'),
    )
    return declaration && {value: declaration.value, by, origin: declaration.origin, declaration}
  }
  const named = pattern('named')
  const expected =
    setting(policy.overridden, 'override') ??
    (named && byKind?.value === 'lf' ? withoutAutoLf(named, byKind, policy) : named) ??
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
function withoutAutoLf(
  named: ExpectedEnding,
  byKind: ExpectedEnding,
  policy: PathPolicy,
): ExpectedEnding {
  const {declaration} = named
  const isLfByAttribute = declaration!.format === 'gitattributes' && named.value === 'lf'
  if (!isLfByAttribute || policy.attributes.text?.value !== 'auto') return named
  const other = policy.declarations.slice(1).find(({origin}) => !origin.isCatchAll)
  if (!other || other.value === 'crlf' || other.value === 'cr') return {...byKind, declaration}
  return {value: other.value, by: 'named', origin: other.origin, declaration: other}
}

/** The line that asks for a final newline, if one does. */
export function finalNewlineOrigin(policy: PathPolicy): Origin | undefined {
  const {overridden, editorconfig, trailingNewline, settings, origins} = policy
  if (overridden.settings['final-newline']) return overridden.origins['final-newline']
  if (waivesFinalNewline(policy)) return undefined
  if (editorconfig.insert_final_newline?.value === 'true') {
    return editorconfig.insert_final_newline.origin
  }
  return trailingNewline ?? (settings['final-newline'] ? origins['final-newline'] : undefined)
}

/** Whether a line that names the file, and not a catch-all, turns the final newline off. */
export function waivesFinalNewline({overridden, editorconfig}: PathPolicy): boolean {
  const insert = editorconfig.insert_final_newline
  const isOffInEditors = insert?.value === 'false' && !insert.origin.isCatchAll
  return isOffInEditors || overridden.settings['final-newline'] === false
}

/** Whether nothing but `.editorconfig` asks for CRLF, and no attribute keeps `core.autocrlf` from storing LF. */
export function onlyEditorsAskCrlf({declarations, attributes, settings}: PathPolicy): boolean {
  if (attributes.text || settings.eol === 'crlf' || settings.rules?.['line-ending']) return false
  const [first, second] = declarations
  return first?.format === 'editorconfig' && first.value === 'crlf' && !second
}

/** What .gitattributes and .editorconfig ask for, in that order. */
export function declarationsOf(
  {text, eol}: Attributes,
  {end_of_line: line}: Properties,
): EolDeclaration[] {
  const byGit =
    text?.value === 'off' && !text.origin.isCatchAll ? {...text, value: 'ignore' as const} : eol
  return compact<EolDeclaration>([
    byGit && {format: 'gitattributes', ...byGit},
    line && {
      format: 'editorconfig',
      ...line,
      value: line.value === 'unset' ? 'ignore' : line.value,
    },
  ])
}
