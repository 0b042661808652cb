// Turns findings and their advice into sentences, and makes the eolint commands in them.
import {isAllow, isCommands, isSequence, type Advice, type Lines} from '../lint/advice'
import type {Finding} from '../lint/finding'
import {isFixable} from '../lint/fixes'
import {unique} from '../util/collections'
import {code, counted, pathArgument, shellWord, shortId} from '../util/text'
import {commandsText, sequenceText, type Reader} from './paste'

/** How to start eolint again, so that it gives the same result. Its words are quoted for a shell. */
export interface Invocation extends Reader {
  program: string
  /** A command that has to run first. */
  preparation?: string
  /** The flags that bear on the verdict. */
  flags: string[]
  /** Those that name a change which the run found by itself, as in a hook. */
  changeFlags?: string[]
  /** The flags and paths that narrowed the run. Absent where they cannot be given again, or are too many. */
  selection?: string[]
  /** Whether the run applies unsafe fixes. */
  isUnsafe?: boolean
  /** Set if the reader lacks the run's configuration: the files that the command fixes in the same way without it. */
  sameFixFor?: ReadonlySet<string>
}

/** Whether a command is about the change that the run checked, or about whole files. */
interface Scope {
  isInChange?: boolean
}

const LINES_SHOWN = 20
const PATHS_SHOWN = 50

/** Follows the message of a finding that `--each-commit` found in one commit. */
export function commitNote({commit}: Finding): string {
  return commit ? ` (commit ${shortId(commit)})` : ''
}

export function commandLine(
  invocation: Invocation,
  command: string,
  rest: string[],
  {isInChange}: Scope = {},
): string {
  const {program, preparation, flags, changeFlags = []} = invocation
  const words = [program, command]
  if (isInChange) words.push(...changeFlags)
  const line = [...words, ...flags, ...rest].join(' ')

  // Windows PowerShell has no `&&`.
  return preparation ? `${preparation}; ${line}` : line
}

/** The flags with these values, as words for a shell. `true` is a switch that is on. */
export function flagWords(
  flags: Record<string, string | string[] | boolean | undefined>,
): string[] {
  const words: string[] = []
  for (const [name, values] of Object.entries(flags)) {
    if (values === undefined || values === false) continue
    if (values === true) {
      words.push(`--${name}`)
      continue
    }
    for (const value of [values].flat()) {
      words.push(`--${name}`, shellWord(value))
    }
  }
  return words
}

function argumentsFor(paths: string[], {localPath}: Invocation): string[] {
  return unique(paths).map(path => pathArgument(localPath(path)))
}

/** Fixes this finding's files, and no others. */
export function fixCommand(finding: Finding, invocation: Invocation): string | undefined {
  const {fix} = finding
  if (!fix) return undefined

  const isUnsafe = fix.safety === 'unsafe'
  // An unsafe attribute is better added by hand, since `--unsafe` would make the file's other unsafe fixes too.
  if (isUnsafe && fix.kind === 'attributes') return undefined

  const paths = pathsToFix(finding)
  if (paths.length > PATHS_SHOWN) return undefined
  if (paths.some(path => getsOtherFix(path, invocation))) return undefined

  const rest = [...flagWords({unsafe: isUnsafe}), ...argumentsFor(paths, invocation)]
  return commandLine(invocation, 'fix', rest, finding)
}

function getsOtherFix(path: string, {sameFixFor}: Invocation): boolean {
  return sameFixFor !== undefined && !sameFixFor.has(path)
}

export function pathsToFix({fix, path}: Finding): string[] {
  if (!fix) return []
  return fix.kind === 'attributes' && fix.paths ? fix.paths : [path]
}

/** Fixes what the run found, and no file that it left out. Nothing if no single command would. */
export function fixAllCommand(findings: Finding[], invocation: Invocation): string | undefined {
  const {isUnsafe = false, changeFlags} = invocation
  const fixable = findings.filter(finding => isFixable(finding, {unsafe: isUnsafe}))
  const [first] = fixable
  if (!first) return undefined

  for (const {commit, path, isInChange} of fixable) {
    if (commit || getsOtherFix(path, invocation)) return undefined
    if (changeFlags && isInChange !== first.isInChange) return undefined
  }

  const selection = invocation.selection ?? argumentsFor(fixable.flatMap(pathsToFix), invocation)
  if (!invocation.selection && selection.length > PATHS_SHOWN) return undefined
  return commandLine(invocation, 'fix', [...flagWords({unsafe: isUnsafe}), ...selection], first)
}

export function allowCommand(paths: string[], invocation: Invocation, scope?: Scope): string {
  return commandLine(invocation, 'allow', argumentsFor(paths, invocation), scope)
}

export function remedyText(finding: Finding, invocation: Invocation): string | undefined {
  const {remedy = [], commit} = finding
  const steps = remedy.map(advice => adviceText(advice, finding, invocation))
  if (commit) {
    const rebase = code(`git rebase -i ${shortId(commit)}~`)
    steps.push(
      `a later commit does not clear this, so amend that one: mark it \`edit\` in ${rebase}`,
    )
  }
  return steps.join('; ') || undefined
}

/** For reports that tell how to exempt a file in one place. */
export function adviceWithoutAllow(finding: Finding, invocation: Invocation): string | undefined {
  const remedy = finding.remedy?.filter(advice => !isAllow(advice))
  return remedyText({...finding, remedy}, invocation)
}

export function adviceText(advice: Advice, finding: Finding, invocation: Invocation): string {
  if (typeof advice === 'string') return advice
  if (isCommands(advice)) return `${advice.lead} ${commandsText(advice.commands, invocation)}`
  if (isSequence(advice)) {
    return `${advice.lead} ${code(sequenceText(advice.sequence, invocation.branch))}`
  }
  if (!isAllow(advice)) return linesText(advice, invocation)
  if (invocation.sameFixFor) return `${advice.lead} exempt the file as the job summary shows`
  return `${advice.lead} run ${code(allowCommand([finding.path], invocation, finding))}`
}

/** Completes "add these lines …". */
export function placeText(file: string, below: Lines['below']): string {
  if (below === undefined) return `to the end of ${file}`
  return below === 0 ? `to the top of ${file}` : `below line ${below} of ${file}`
}

export function linesText(advice: Lines, {localPath}: Invocation): string {
  const {lead, file, lines, below} = advice
  // The planner's lines depend on one another, so none may be left out.
  const shown = below === undefined ? lines.slice(0, LINES_SHOWN) : lines

  let text = `add ${placeText(code(localPath(file)), below)}: ${shown.map(code).join(', ')}`
  if (lines.length > shown.length) {
    text += `, and the next run gives ${counted(lines.length - shown.length, 'more line')}`
  }
  return lead ? `${lead} ${text}` : text
}
