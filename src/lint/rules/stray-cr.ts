import {commonestEnding} from '../../analyze/content/endings'
import {counted} from '../../util/text'
import type {Problem} from '../finding'
import type {Rule} from './rule'

const BY_HAND =
  'remove each such CR, or set `stray-cr: delete` or `stray-cr: newline` in .eolint.yml to have it fixed'

export const strayCr: Rule = {
  id: 'stray-cr',
  level: 'warning',
  subject: 'content',
  reads: 'first-bytes',
  summary: 'A line should not have a CR in the middle.',
  explanation: `Editors disagree on whether a lone CR ends a line. Under \`text=auto\`, one is enough for git to
treat the file as binary and stop converting it. It can be deliberate, as in a Vim mapping, so eolint keeps it
until you say what to do with it.`,
  fixes: 'None by default. Set `stray-cr` to `delete` or `newline` to get a safe fix.',
  check({endings, targetInBlob, isShell, policy, info}): Problem | undefined {
    // Without a target, the policy ignores this file's line endings.
    if (!targetInBlob) return undefined

    // In a shell script, `script-cr` takes the CRs that close the file.
    const count = endings.stray.count - (isShell ? endings.trailingCrs : 0)
    if (count === 0) return undefined

    const problem: Problem = {
      line: endings.stray.line,
      count,
      message: `has ${counted(count, 'CR')} in the middle of a line, which some tools show as a line break and others hide`,
      label: 'a CR with no LF after it',
      policy: policy.origins['stray-cr'],
    }
    const handling = policy.settings['stray-cr'] ?? 'report'
    if (handling === 'report') return {...problem, remedy: BY_HAND}

    const loneCr = handling === 'delete' ? handling : commonestEnding(info.endings)
    return {...problem, fix: {kind: 'edit', safety: 'safe', endings: {loneCr}}}
  },
}
