import {compact} from '../../util/collections'
import {code, counted, listed} from '../../util/text'
import type {Advice, Word} from '../advice'
import type {BaseConversion} from '../evidence'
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

/** Without a `text` attribute, `-X renormalize` converts nothing unless `core.autocrlf` asks for it. */
export function rebaseCommand(ref: string, needsAutocrlf: boolean): string[] {
  return [
    'git',
    ...(needsAutocrlf ? ['-c', 'core.autocrlf=input'] : []),
    'rebase',
    '-X',
    'renormalize',
    ref,
  ]
}

const REDO =
  "git cannot merge across this conversion, so take the base branch's version of the file and make your edit again"

function adviceFor({ref, fetch, rebase}: BaseConversion): Advice[] {
  if (!rebase) return [REDO]
  const commands = compact([fetch, rebaseCommand(ref, rebase.needsAutocrlf)])
  return compact([
    {lead: 'to avoid that and keep blame, run', commands},
    rebase.alsoConverted.length > 0 && howToRestore(rebase.alsoConverted),
    {lead: 'then run', commands: [['git', 'push', '--force-with-lease']]},
  ])
}

function howToRestore(paths: string[]): Advice {
  const [named, rest] = [paths.slice(0, MOST_NAMED), paths.length - MOST_NAMED]
  const files = named.map(path => ({path}))
  const git = (words: string): Word[] => [
    'git',
    '--literal-pathspecs',
    ...words.split(' '),
    ...files,
  ]
  const names = named.map(code)
  if (rest > 0) names.push(`${counted(rest, 'more file')} (\`git diff --stat\` shows them)`)
  const commands = [
    git('rm --quiet --cached'),
    git('-c core.autocrlf=true checkout HEAD'),
    git('-c core.autocrlf=false add --renormalize'),
    ['git', 'commit', '--amend', '--no-edit'],
  ]
  return {lead: `that also converts ${listed(names, 'and')} to LF, so restore CRLF with`, commands}
}
