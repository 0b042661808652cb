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
  lastOrigin?: Origin
  /** The line that makes either unspecified again, as `!eol` does. */
  resetOrigin?: Origin
  skipReason?: 'binary' | 'filter'
  /** Git re-encodes the file on disk, so its bytes there say little about the blob. */
  isReencoded: boolean
  isGenerated: boolean
}

export const BUILT_IN_MACROS: Macros = new Map([['binary', [['text', false]]]])

/** The state of each attribute, by its name. */
type States = Map<string, WithOrigin<State>>

/** `rules` are in order of rising precedence. */
export function resolveStates(rules: AttributeRule[], macros: Macros): States {
  const states: States = new Map()
  for (const {assignments, origin} of rules.toReversed()) {
    // As in git, the last assignment is taken first, and a macro expands only if nothing has overridden it.
    const pending = [...assignments]
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [name, value] = next
      if (states.has(name)) continue

      states.set(name, {value, origin})
      const expansion = macros.get(name)
      if (expansion && value === true) pending.push(...expansion)
    }
  }
  return states
}

export function resolveAttributes(rules: AttributeRule[], macros: Macros): Attributes {
  const states = resolveStates(rules, macros)
  const eol = eolOf(states)
  const text = textOf(states, eol)
  return {
    text,
    eol,
    lastOrigin: lastDecidingOrigin(rules, states),
    resetOrigin: resetOrigin(states, {text, eol}),
    skipReason: skipReason(states, text),
    isReencoded: isReencoded(states),
    isGenerated: isTrue(states, 'linguist-generated') || isTrue(states, 'linguist-vendored'),
  }
}

const TEXT_STATES = new Map<State | undefined, 'on' | 'auto' | 'off'>([
  [true, 'on'],
  ['input', 'on'],
  ['auto', 'auto'],
  [false, 'off'],
])

/** The state of `text`, or of the legacy `crlf` where `text` says nothing that git knows. */
function textState(states: States): WithOrigin<State> | undefined {
  const text = states.get('text')
  return TEXT_STATES.has(text?.value) ? text : states.get('crlf')
}

function eolOf(states: States): Attributes['eol'] {
  const eol = states.get('eol')
  if (eol?.value === 'lf' || eol?.value === 'crlf') return {value: eol.value, origin: eol.origin}

  const text = textState(states)
  if (text?.value === 'input') return {value: 'lf', origin: text.origin}
  return undefined
}

function textOf(states: States, eol: Attributes['eol']): Attributes['text'] {
  const state = textState(states)
  const value = TEXT_STATES.get(state?.value)
  if (state && value) return {value, origin: state.origin}
  if (eol) return {value: 'on', origin: eol.origin}
  return undefined
}

function lastDecidingOrigin(rules: AttributeRule[], states: States): Origin | undefined {
  const origins = ['text', 'crlf', 'eol'].map(name => states.get(name)?.origin)
  const lastRule = rules.findLast(({origin}) => origins.includes(origin))
  return lastRule?.origin
}

function resetOrigin(
  states: States,
  {text, eol}: Pick<Attributes, 'text' | 'eol'>,
): Origin | undefined {
  const eolState = states.get('eol')
  if (eolState && !eol) return eolState.origin
  if (text) return undefined
  return states.get('text')?.origin
}

const SKIPPING_ATTRIBUTES = ['filter', 'binary', 'working-tree-encoding']

/** Whether the line may have a say in `skipReason` or `isReencoded`, by itself or through a macro. */
export function maySkip({assignments}: AttributeRule, macros: Macros): boolean {
  const names = new Set(namesSetBy(assignments))
  // The loop also visits the names that it adds.
  for (const name of names) {
    for (const inner of namesSetBy(macros.get(name) ?? [])) names.add(inner)
  }
  return SKIPPING_ATTRIBUTES.some(name => names.has(name))
}

function namesSetBy(assignments: Assignment[]): string[] {
  return assignments.filter(([, state]) => state).map(([name]) => name)
}

function skipReason(states: States, text: Attributes['text']): Attributes['skipReason'] {
  const filter = states.get('filter')?.value
  if (typeof filter === 'string' && filter !== '') return 'filter'

  const isMarkedBinary = states.get('binary')?.value === true
  if (isMarkedBinary && text?.value === 'off') return 'binary'
  return undefined
}

function isReencoded(states: States): boolean {
  const encoding = states.get('working-tree-encoding')?.value
  if (!encoding) return false
  return !/^utf-?8$/i.test(String(encoding))
}

/** Linguist takes both `name` and `name=true`. */
function isTrue(states: States, name: string): boolean {
  const value = states.get(name)?.value
  return value === true || value === 'true'
}
