// Tells a problem that a file already had from one that the change brought.
import {commonest, type Endings} from '../analyze/content/endings'
import type {FileContext} from './file-context'
import {identityOf, type Finding} from './finding'
import {runRules} from './run-rules'

export function hasSameProblem(version: FileContext | undefined, problem: Finding): boolean {
  return Boolean(
    version?.problems.some(old => identityOf(old) === identityOf(problem) && old.count >= problem.count),
  )
}

export function isPreExisting(problem: Finding, file: FileContext): boolean {
  const {path, mode, info, expected, findIgnoredLines} = file
  const {was, had} = file.baseline!
  // Once the old lines are ignored, all that are left are new.
  if (problem.subject === 'ending' && expected.by === 'baseline')
    return !(findIgnoredLines && info.ignored) && problem.count <= countOddLines(had!, was)
  if (!was) return false
  // An executable without a shebang stays the same problem when it gets another name or content.
  if (problem.subject === 'mode' && mode === 'executable' && was.mode === mode && !was.shebang) return true
  return (
    hasSameProblem(was, problem) || (was.path !== path && hasSameProblem(runRules({...was, path}), problem))
  )
}

/** How many lines of the old file did not have its commonest ending. */
export function countOddLines(endings: Endings, was: FileContext | undefined): number {
  const {lf, crlf, doubled} = endings
  // A shebang rightly ends in LF.
  const exempt = lf.count > 0 && was?.info.shebangLine?.ending === '\n' ? 1 : 0
  return doubled.count + (commonest(endings) === 'crlf' ? lf.count - exempt : crlf.count)
}
