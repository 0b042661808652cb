// Turns commands into the text that people paste, and makes sure that it loses nobody's work.
//
// A pasted block does not stop at an error, and sh, PowerShell and cmd.exe share no `&&`. So a
// sequence becomes one git command, whose aliases git runs in its own sh, from the top folder:
//
//   git -c "alias.steps=! git check-first || exit; A && B" -c "alias.check-first=! if ..." steps
//
// The scripts pass through the double quotes of all three shells, so they hold no `"`, no `%`, no
// `$name` and no `!` without a blank after it.
import type {Command, Sequence, Word} from '../lint/advice'
import {FORCED_PUSH, git, RETRY} from '../lint/sequences'
import {unique} from '../util/collections'
import {code, pathArgument, shellWord, visible, withoutLeadingDash} from '../util/text'

/** Where the commands are pasted. */
export interface Reader {
  /** The branch that was checked, if that is known. */
  branch?: string
  /** Turns a path from the root into one from the reader's folder. */
  localPath(path: string): string
}

/** A reason to change nothing. */
interface Guard {
  /** A condition in sh. */
  refusesIf: string
  remedy: string
}

/** One line for sh, PowerShell and cmd.exe. If `isPortable` is false, it does nothing outside bash. */
export function sequenceText(sequence: Sequence, branch?: string): string {
  const settings = aliasesFor(sequence, branch).map(
    alias => `-c ${fitsDoubleQuotes(alias) ? `"${alias}"` : shellWord(alias)}`,
  )
  return `git ${settings.join(' ')} steps`
}

/** Whether every shell takes the names in it for text. */
export function isPortable(sequence: Sequence, branch?: string): boolean {
  return aliasesFor(sequence, branch).every(fitsDoubleQuotes)
}

/** Between backticks. Commands that could harm work become one sequence, with its checks. */
export function commandsText(commands: Command[], {branch, localPath}: Reader): string {
  if (commands.every(isHarmless)) {
    return commands.map(command => code(plainText(command, localPath))).join(', then ')
  }

  const replacesStaged = commands.some(command => command.includes('--cacheinfo'))
  const reach = replacesStaged ? 'commit' : 'named-files'
  return code(sequenceText({steps: commands, ifStopped: RETRY, reach}, branch))
}

/** These overwrite nothing, whether or not the command before them failed. */
const HARMLESS = [['chmod'], ['mkdir'], git('mv'), git('update-index --add'), FORCED_PUSH]

function isHarmless(command: Command): boolean {
  return HARMLESS.some(start => startsWith(command, start))
}

function startsWith(command: Command, start: Command): boolean {
  return start.every((word, index) => word === command[index])
}

function plainText(command: Command, localPath: Reader['localPath']): string {
  const words = command.map(word => {
    if (typeof word === 'string') return shellWord(word)
    return 'path' in word ? pathArgument(localPath(word.path)) : word.operator
  })
  return words.join(' ')
}

/** The steps come first, since they are what a reader wants to see. */
function aliasesFor(sequence: Sequence, runBranch: string | undefined): string[] {
  const {steps, fetches = [], ifStopped, branch = runBranch} = sequence
  const preparation = [...fetches.map(scriptText), 'git check-first'].join(' && ')
  const work = steps.map(scriptText).join(' && ')
  const stopped = failWith(`Stopped, and nothing is lost: ${ifStopped}.`)
  const checks = guardsFor(sequence, branch).map(
    ({refusesIf, remedy}) =>
      `if ${refusesIf}; then ${failWith(`Nothing was changed: ${remedy}.`)};`,
  )
  return [
    `alias.steps=! ${preparation} || exit; ${work} || ${stopped}`,
    `alias.check-first=! ${checks.join(' el')} fi`,
  ]
}

function guardsFor(sequence: Sequence, branch: string | undefined): Guard[] {
  const {steps, reach, requires, rebasesOnto, isFollowedByForcedPush} = sequence
  if (reach === 'named-files') {
    // A hook suggests these too, perhaps during a merge or a rebase. They commit nothing.
    const guards = [unstagedEdits(pathsIn(steps)), hiddenEdits(sequence)]
    return branch === undefined ? guards : [otherBranch(branch), ...guards]
  }

  const guards = [otherBranch(branch), unfinishedWork(sequence), hiddenEdits(sequence)]
  if (requires) {
    const refusesIf = `! git merge-base --is-ancestor ${quoted(requires.commit)} HEAD`
    guards.push({refusesIf, remedy: requires.remedy})
  }
  if (rebasesOnto) guards.push(filesInTheWay(rebasesOnto))
  if (isFollowedByForcedPush) guards.push(UNPULLED_COMMITS)
  return guards
}

/** During a rebase there is no current branch. */
function otherBranch(branch: string | undefined): Guard {
  // `eval` joins the `$` to its name, which no outer shell may see. It takes one more layer of quotes.
  const isCurrent =
    branch === undefined
      ? 'read name'
      : `(read name && eval test '$'name = ${quoted(quoted(branch))})`
  const underWay = 'git rev-list --ignore-missing -1 MERGE_HEAD CHERRY_PICK_HEAD REVERT_HEAD'
  return {
    refusesIf: `! git branch --show-current | ${isCurrent} || ${printsAnything([underWay])}`,
    remedy: `finish any merge, rebase or cherry-pick, and switch to ${branch ?? 'your branch'}`,
  }
}

/** The files that the steps may stage or overwrite. Without any, git's commands take every file. */
function filesAtRisk({reach, rebasesOnto, steps}: Sequence): string[] {
  const isAll = reach === 'all-files' || reach === 'untracked-files' || rebasesOnto !== undefined
  return isAll ? [] : pathsIn(steps)
}

/** Of the files that it is given, prints something unless each has the very bytes that HEAD stores. */
const UNLESS_STORED =
  'git hash-object --no-filters --stdin-paths | git rev-list --objects --stdin --not HEAD: 2>&1'

function unfinishedWork(sequence: Sequence): Guard {
  // A file that only looks modified differs in its endings alone. So does one that the user converted.
  const listings = ['git diff --cached', 'git diff --ignore-cr-at-eol']
  const paths = filesAtRisk(sequence)
  const modified = scriptText(git('diff --name-only --', paths))
  const mayLookModified = sequence.mayLookModified || paths.length === 0
  listings.push(mayLookModified ? `${modified} | ${UNLESS_STORED}` : modified)

  const added = pathsIn(sequence.steps.filter(step => startsWith(step, git('add'))))
  if (sequence.reach === 'untracked-files') {
    listings.push('git ls-files --others --exclude-standard')
  } else if (added.length > 0) {
    listings.push(scriptText(git('ls-files --others', added)))
  }
  return {refusesIf: printsAnything(listings), remedy: 'commit or stash your work first'}
}

/** Staged edits are safe, since the steps leave them staged. */
function unstagedEdits(paths: string[]): Guard {
  return {
    refusesIf: printsAnything([scriptText(git('diff --ignore-cr-at-eol --', paths))]),
    remedy: 'stage or stash your edits first',
  }
}

/** `git diff` does not read a marked file, and some steps would clear its mark. */
function hiddenEdits(sequence: Sequence): Guard {
  // `ls-files -v` starts a line with H unless the file is marked, and `stripspace` drops those lines.
  const listing = scriptText(git('ls-files -v', filesAtRisk(sequence)))
  const isMarked = printsAnything([`${listing} | git -c core.commentChar=H stripspace -s`])
  // A sparse checkout marks the files that it lacks, and a rebase itself overwrites no hidden edit.
  const onlyRebases = sequence.reach === 'commit' && sequence.rebasesOnto !== undefined
  return {
    refusesIf: onlyRebases ? `! git config core.sparseCheckout | read x && ${isMarked}` : isMarked,
    remedy: 'assume-unchanged or skip-worktree may hide edits, so clear those marks first',
  }
}

/** Git itself would overwrite an ignored file without a word. */
function filesInTheWay(commit: string): Guard {
  const added = `git diff --name-only --no-renames --diff-filter=A HEAD ${quoted(commit)}`
  const ifUntracked = "eval test -e '$'file && eval git ls-files -o -- '$'file"
  return {
    refusesIf: printsAnything([`${added} | while IFS= read file; do IFS=; ${ifUntracked}; done`]),
    remedy: `${commit} adds a file that you have untracked or ignored, so move yours away`,
  }
}

/** The upstream may be the base branch, so this looks where a push would go. That may not exist yet. */
const UNPULLED_COMMITS: Guard = {
  refusesIf: printsAnything(['git -c push.default=current rev-list -1 ..@{push} 2>/dev/null']),
  remedy: 'the remote branch has commits that you lack, so pull them first',
}

function printsAnything(commands: string[]): string {
  const all = commands.length > 1 ? `{ ${commands.join('; ')}; }` : commands.join('')
  return `${all} | read x`
}

function failWith(message: string): string {
  return `! echo ${quoted(message)}`
}

function isPath(word: Word): word is {path: string} {
  return typeof word === 'object' && 'path' in word
}

function pathsIn(commands: Command[]): string[] {
  const words = commands.flat().filter(isPath)
  return unique(words.map(({path}) => path))
}

/** A command as git's sh reads it. */
function scriptText(command: Command): string {
  const words = command.map(word => {
    if (typeof word === 'string') return quoted(word)
    return isPath(word) ? quoted(withoutLeadingDash(word.path)) : word.operator
  })

  const hasWildcard = pathsIn([command]).some(path => /[*?[\\]|^:/.test(path))
  if (hasWildcard && words[0] === 'git' && words[1] !== '--literal-pathspecs') {
    words.splice(1, 0, '--literal-pathspecs')
  }
  const text = words.join(' ')
  return words.includes('||') ? `{ ${text}; }` : text
}

function quoted(text: string): string {
  return /^[\w./:=+@,-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`
}

/** Whether sh, an interactive bash, PowerShell and cmd.exe all leave it alone between double quotes. */
function fitsDoubleQuotes(script: string): boolean {
  return visible(script) === script && !/["`%\u201c-\u201e]|\$(?!')|!(?! )|\\[\\$]/.test(script)
}
