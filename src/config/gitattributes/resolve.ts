// Combines the lines that match a path into its attributes, as git does.
import type {Origin, WithOrigin} from '../policy-file'

/** `name`, `-name`, `!name` or `name=value`. */
type State = true | false | null | string

export type Assignment = [name: string, state: State]

export interface AttributeRule {
  assignments: Assignment[]
  origin: Origin
}

export type Macros = Map<string, Assignment[]>

/** The attributes of a path that matter to eolint. */
export interface Attributes {
  /** `on` for plain `text`, and for an `eol=` that implies it. */
  text?: WithOrigin<'on' | 'auto' | 'off'>
  eol?: WithOrigin<'lf' | 'crlf'>
  /** The line with the highest precedence that sets or unsets either. A line that overrides it must go in its file. */
  last?: Origin
  /** The line that makes either unspecified again, as `!eol` does. */
  reset?: Origin
  skip?: 'binary' | 'filter'
  /** Git re-encodes the file on disk, so its bytes there say little about the blob. */
  isReencoded: boolean
  isGenerated: boolean
}

export const BUILT_IN_MACROS: Macros = new Map([['binary', [['text', false]]]])

/** Returns the state of each attribute. `rules` are in order of rising precedence. */
export function resolveStates(rules: AttributeRule[], macros: Macros): Map<string, WithOrigin<State>> {
  const states = new Map<string, WithOrigin<State>>()
  for (const {assignments, origin} of rules.toReversed()) {
    // As in git, the last assignment is taken first, and a macro expands only if nothing has overridden it.
    const pending = [...assignments]
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [name, value] = next
      if (states.has(name)) continue
      states.set(name, {value, origin})
      if (value === true) pending.push(...(macros.get(name) ?? []))
    }
  }
  return states
}

const TEXT_STATES = new Map<State | undefined, 'on' | 'auto' | 'off'>([
  [true, 'on'],
  ['input', 'on'],
  ['auto', 'auto'],
  [false, 'off'],
])

export function resolveAttributes(rules: AttributeRule[], macros: Macros): Attributes {
  const states = resolveStates(rules, macros)
  const valueOf = (name: string): State | undefined => states.get(name)?.value
  const isOn = (name: string): boolean => valueOf(name) === true || valueOf(name) === 'true'

  // The legacy `crlf` counts only where `text` says nothing that git knows.
  const explicit = [states.get('text'), states.get('crlf')].find(state => TEXT_STATES.has(state?.value))
  const written = states.get('eol')
  let eol: Attributes['eol']
  if (written?.value === 'lf' || written?.value === 'crlf') eol = {...written, value: written.value}
  else if (explicit?.value === 'input') eol = {...explicit, value: 'lf'}
  const text: Attributes['text'] = explicit
    ? {value: TEXT_STATES.get(explicit.value)!, origin: explicit.origin}
    : eol && {value: 'on', origin: eol.origin}

  const isBinary = valueOf('binary') === true && text?.value === 'off'
  const hasFilter = typeof valueOf('filter') === 'string' && valueOf('filter') !== ''
  const deciding = ['text', 'crlf', 'eol'].map(name => states.get(name)?.origin)
  return {
    text,
    eol,
    last: rules.findLast(({origin}) => deciding.includes(origin))?.origin,
    reset: written && !eol ? written.origin : text ? undefined : states.get('text')?.origin,
    skip: hasFilter ? 'filter' : isBinary ? 'binary' : undefined,
    isReencoded: /^(?!utf-?8$)./i.test(String(valueOf('working-tree-encoding') || '')),
    isGenerated: isOn('linguist-generated') || isOn('linguist-vendored'),
  }
}
