// Turns findings and their advice into sentences. Every command that a report suggests is made here.
import {isAllow, isLines, type Advice, type Word} from '../lint/advice'
import type {Finding} from '../lint/finding'
import {isFixable} from '../lint/fixes'
import {unique} from '../util/collections'
import {code, counted, pathArgument, shellWord} from '../util/text'

/** How to start eolint again, so that it gives the same result. Its words are quoted for a shell. */
export interface Invocation {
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
  /** Turns a path from the root into one from the reader's folder. */
  localPath(path: string): string
}

const LINES_SHOWN = 20
const PATHS_SHOWN = 50

/** Long enough to be unambiguous in the largest repositories. */
export function shortId(commit: string): string {
  return commit.slice(0, 12)
}

/** Follows the message of a finding that `--each-commit` found in one commit. */
export function commitNote({commit}: Finding): string {
  return commit ? ` (commit ${shortId(commit)})` : ''
}

export function commandLine(
  invocation: Invocation,
  command: string,
  rest: string[],
  isInChange?: boolean,
): string {
  const {program, preparation, flags, changeFlags = []} = invocation
  const words = [program, command, ...(isInChange ? changeFlags : []), ...flags, ...rest]
  // Windows PowerShell has no `&&`.
  return preparation ? `${preparation}; ${words.join(' ')}` : words.join(' ')
}

/** The flags with these values, as words for a shell. `true` is a switch that is on. */
export function flagWords(
  flags: Record<string, string | string[] | boolean | undefined>,
): string[] {
  return Object.entries(flags).flatMap(([name, values = []]) => {
    if (typeof values === 'boolean') return values ? `--${name}` : []
    return [values].flat().flatMap(value => [`--${name}`, shellWord(value)])
  })
}

function argumentsFor(paths: string[], {localPath}: Invocation): string[] {
  return unique(paths).map(path => pathArgument(localPath(path)))
}

/** Fixes this finding's files, and no others. */
export function fixCommand(finding: Finding, invocation: Invocation): string | undefined {
  const {fix} = finding
  // An unsafe attribute is better added by hand, since `--unsafe` would make the file's other unsafe fixes too.
  if (!fix || (fix.kind === 'attributes' && fix.safety === 'unsafe')) return undefined
  const paths = pathsToFix(finding)
  if (
    paths.length > PATHS_SHOWN ||
    paths.some(path => invocation.sameFixFor?.has(path) === false)
  ) {
    return undefined
  }
  const unsafe = fix.safety === 'unsafe' ? ['--unsafe'] : []
  return commandLine(
    invocation,
    'fix',
    [...unsafe, ...argumentsFor(paths, invocation)],
    finding.isInChange,
  )
}

export function pathsToFix({fix, path}: Finding): string[] {
  if (!fix) return []
  return fix.kind === 'attributes' && fix.paths ? fix.paths : [path]
}

/** Fixes what the run found, and no file that it left out. Nothing if no single command would. */
export function fixAllCommand(findings: Finding[], invocation: Invocation): string | undefined {
  const {isUnsafe = false, sameFixFor, changeFlags} = invocation
  const fixable = findings.filter(finding => isFixable(finding, {unsafe: isUnsafe}))
  const isInChange = fixable[0]?.isInChange
  const isOutOfReach = (finding: Finding): unknown =>
    finding.commit ||
    sameFixFor?.has(finding.path) === false ||
    (changeFlags && finding.isInChange !== isInChange)
  if (fixable.length === 0 || fixable.some(isOutOfReach)) return undefined
  const selection = invocation.selection ?? argumentsFor(fixable.flatMap(pathsToFix), invocation)
  if (!invocation.selection && selection.length > PATHS_SHOWN) return undefined
  return commandLine(
    invocation,
    'fix',
    [...(isUnsafe ? ['--unsafe'] : []), ...selection],
    isInChange,
  )
}

export function allowCommand(
  paths: string[],
  invocation: Invocation,
  isInChange?: boolean,
): string {
  return commandLine(invocation, 'allow', argumentsFor(paths, invocation), isInChange)
}

export function remedyText(finding: Finding, invocation: Invocation): string | undefined {
  const {remedy = [], commit} = finding
  const steps = commit ? [...remedy, inThatCommit(shortId(commit))] : remedy
  return steps.map(advice => adviceText(advice, finding, invocation)).join('; ') || undefined
}

function inThatCommit(commit: string): string {
  return `a later commit does not clear this, so amend that one: mark it \`edit\` in ${code(`git rebase -i ${commit}~`)}`
}

/** For reports that tell how to exempt a file in one place. */
export function adviceWithoutAllow(finding: Finding, invocation: Invocation): string | undefined {
  return remedyText(
    {...finding, remedy: finding.remedy?.filter(advice => !isAllow(advice))},
    invocation,
  )
}

export function adviceText(advice: Advice, finding: Finding, invocation: Invocation): string {
  if (typeof advice === 'string') return advice
  if (isAllow(advice) && invocation.sameFixFor) {
    return `${advice.lead} exempt the file as the job summary shows`
  }
  if (isAllow(advice)) {
    return `${advice.lead} run ${code(allowCommand([finding.path], invocation, finding.isInChange))}`
  }
  if (!isLines(advice)) return `${advice.lead} ${commandsText(advice.commands, invocation)}`
  const {lead, file, lines} = advice
  const shown = lines.slice(0, LINES_SHOWN).map(code).join(', ')
  const more = lines.length - LINES_SHOWN
  const rest = more > 0 ? `, and the next run gives ${counted(more, 'more line')}` : ''
  return `${lead ? `${lead} ` : ''}add to the end of ${code(invocation.localPath(file))}: ${shown}${rest}`
}

export function commandsText(
  commands: Word[][],
  {localPath}: Pick<Invocation, 'localPath'>,
): string {
  const spelt = (word: Word): string =>
    typeof word === 'string' ? shellWord(word) : pathArgument(localPath(word.path))
  return commands.map(words => code(words.map(spelt).join(' '))).join(', then ')
}
