// Tells whether a file already had a problem before the change.
import {commonestEnding, type Endings} from '../analyze/content/endings'
import {previousEndings, type FileContext} from './file-context'
import {identityOf, type Finding} from './finding'
import {runRules} from './run-rules'

export function isPreExisting(problem: Finding, file: FileContext): boolean {
  if (problem.subject === 'ending' && file.expected.source === 'baseline') {
    // Once the old lines are ignored, all that are left are new.
    const areOldLinesIgnored = file.findIgnoredLines && file.info.ignored
    return !areOldLinesIgnored && problem.count <= countOldOddLines(file)
  }

  const previous = file.baseline?.previous
  if (!previous) return false

  // An executable without a shebang stays the same problem when it gets another name or content.
  const staysExecutable = file.mode === 'executable' && previous.mode === 'executable'
  if (problem.subject === 'mode' && staysExecutable && !previous.shebang) return true

  if (hasSameProblem(previous, problem)) return true
  if (previous.path === file.path) return false

  const underNewName = runRules({...previous, path: file.path})
  return hasSameProblem(underNewName, problem)
}

/** Whether an earlier version of the file had the problem, and on no fewer lines. */
export function hasSameProblem(version: FileContext | undefined, problem: Finding): boolean {
  if (!version) return false
  const identity = identityOf(problem)
  return version.problems.some(old => identityOf(old) === identity && old.count >= problem.count)
}

/** How many lines of the old file did not have its commonest ending. */
export function countOldOddLines(file: FileContext): number {
  const endings = previousEndings(file)
  if (!endings) return 0
  if (commonestEnding(endings) !== 'crlf') return endings.doubled.count + endings.crlf.count
  return endings.doubled.count + countLfOutsideShebang(endings, file.baseline?.previous)
}

/** A shebang rightly ends in LF. */
function countLfOutsideShebang({lf}: Endings, previous: FileContext | undefined): number {
  const hasLfShebang = previous?.info.shebangLine?.ending === '\n'
  return hasLfShebang && lf.count > 0 ? lf.count - 1 : lf.count
}
