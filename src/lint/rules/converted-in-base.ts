import {code, counted, listed} from '../../util/text'
import type {Advice} from '../advice'
import type {BaseConversion} from '../evidence'
import {FORCED_PUSH, rebaseSequence, restoreCrlfSequence} from '../sequences'
import type {Rule} from './rule'
import {ENDING_NAMES} from './shared'

const MOST_NAMED = 20

export const convertedInBase: Rule = {
  id: 'converted-in-base',
  level: 'notice',
  subject: 'merge',
  reads: 'first-bytes',
  summary: 'A branch should be rebased if its base branch has converted a file that it edits.',
  explanation: `Otherwise the file conflicts on every line. After a conversion to LF, \`git rebase -X
renormalize\` avoids the conflict and keeps blame. Until you rebase, eolint does not report or convert the
file's old line endings.`,
  fixes: 'None. If the branch converted the file too, blame would show that commit on every line.',
  check({evidence: {convertedInBase}}) {
    if (!convertedInBase) return undefined
    return {
      message: `was converted to ${ENDING_NAMES[convertedInBase.to]} on the base branch, so your edit will conflict on every line`,
      remedy: adviceFor(convertedInBase),
      replaces: ['hidden-edit'],
    }
  },
}

const REDO =
  "git cannot merge across this conversion, so take the base branch's version of the file and make your edit again"

function adviceFor({ref, fetch, rebase}: BaseConversion): Advice[] {
  if (!rebase) return [REDO]

  const {needsAutocrlf, alsoConverted} = rebase
  const advice: Advice[] = [
    {
      lead: 'to avoid that and keep blame, rebase with this, which first checks for unfinished or unpulled work:',
      sequence: rebaseSequence({onto: ref, fetch, needsAutocrlf}),
    },
  ]
  if (alsoConverted.length > 0) advice.push(howToRestore(alsoConverted, ref))
  advice.push({lead: 'once that has succeeded, run', commands: [FORCED_PUSH]})
  return advice
}

function howToRestore(paths: string[], base: string): Advice {
  const named = paths.slice(0, MOST_NAMED)
  const names = named.map(code)
  if (paths.length > MOST_NAMED) {
    const rest = counted(paths.length - MOST_NAMED, 'more file')
    names.push(`${rest} (\`git diff --stat\` shows them)`)
  }
  return {
    lead: `that also converts ${listed(names, 'and')} to LF, so restore CRLF in your last commit with`,
    sequence: restoreCrlfSequence(named, base),
  }
}
