// The git commands that several kinds of advice share. They work under any `core.autocrlf`.
import type {Command, Sequence} from './advice'

/** `--force-with-lease` alone overwrites a commit that was fetched and never pulled. */
export const FORCED_PUSH = ['git', 'push', '--force-with-lease', '--force-if-includes']

export const RETRY = 'deal with the cause above, and run this again'

/** `words` are separated by spaces. */
export function git(words: string, paths: string[] = []): Command {
  return ['git', ...words.split(' '), ...paths.map(path => ({path}))]
}

/** Git does not rewrite a file that it takes for unchanged, so this clears what the index has cached. */
export function markStale(paths: string[]): Command {
  return [...git('ls-files --stage', paths), {operator: '|'}, ...git('update-index --index-info')]
}

/** Writes the staged files to disk. Only an attribute can add CRs to them. */
export function checkOut(paths: string[]): Command {
  return git('-c core.autocrlf=input checkout-index --force --index', paths)
}

/** Stages stale files with CRLF. Git adds CRs only to a file that has none. */
export function stageWithCrlf(paths: string[]): Command[] {
  return [
    git('-c core.autocrlf=true checkout-index --force --index', paths),
    git('-c core.autocrlf=false add --renormalize', paths),
  ]
}

const NORMALIZED_SUBJECT = 'Normalize line endings'

/** A rebase refuses to start while files look modified. It drops this commit if the base converted them. */
const COMMIT_NORMALIZED: Command = [
  ...git('diff --quiet'),
  {operator: '||'},
  ...git('commit -am'),
  NORMALIZED_SUBJECT,
]

/** A CRLF file that one commit adds may look modified too, which would stop the next commit. */
const AFTER_EACH_COMMIT = `git diff --quiet || git commit -am ${NORMALIZED_SUBJECT.replaceAll(' ', '\\ ')}`

const AFTER_REBASE_STOPS =
  'resolve any conflict and run git rebase --continue, or deal with the cause above and run this again'

interface Rebase {
  onto: string
  /** The command that brings `onto` into the clone. */
  fetch?: Command
  /** Without a `text` attribute, `-X renormalize` converts nothing unless `core.autocrlf` asks for it. */
  needsAutocrlf: boolean
}

/** Takes a branch across a conversion to LF. `FORCED_PUSH` follows it. */
export function rebaseSequence({onto, fetch, needsAutocrlf}: Rebase): Sequence {
  const setting = needsAutocrlf ? '-c core.autocrlf=input ' : ''
  const rebase = [
    ...git(`${setting}rebase -X renormalize`),
    onto,
    '--empty=drop',
    '--exec',
    AFTER_EACH_COMMIT,
  ]
  return {
    // The branch's own remote comes first, since `onto` may be FETCH_HEAD.
    fetches: fetch ? [git('fetch'), fetch] : [git('fetch')],
    steps: [COMMIT_NORMALIZED, rebase],
    ifStopped: AFTER_REBASE_STOPS,
    reach: 'commit',
    rebasesOnto: onto,
    isFollowedByForcedPush: true,
  }
}

/** Gives CRLF back to the files that the rebase onto `base` converted too. */
export function restoreCrlfSequence(paths: string[], base: string): Sequence {
  const amend: Command = [
    ...git('diff --cached --quiet'),
    {operator: '||'},
    ...git('commit --amend --no-edit'),
  ]
  return {
    steps: [markStale(paths), ...stageWithCrlf(paths), amend],
    ifStopped: 'deal with the cause above, then run git commit --amend',
    reach: 'commit',
    requires: {commit: base, remedy: 'rebase first'},
  }
}
