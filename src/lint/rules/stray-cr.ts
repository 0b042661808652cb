import {commonest} from '../../analyze/content/endings'
import {counted} from '../../util/text'
import type {Rule} from './rule'

export const strayCr: Rule = {
  id: 'stray-cr',
  level: 'warning',
  subject: 'content',
  reads: 'first-bytes',
  summary: 'A CR should not stand in the middle of a line.',
  explanation: `Editors disagree on whether a lone CR ends a line, and under \`text=auto\` one is enough for git
to take the file for binary and stop normalising it. It can be meant, as in a Vim mapping, so eolint keeps it
until you say what it should become. Only files that have LFs, and whose endings are judged, are reported.`,
  fixes: 'None by default. Safe once the `stray-cr` setting is `delete` or `newline`.',
  check({endings, stored, isShell, policy, info}) {
    // In a shell script, `script-cr` takes the CRs that close the file.
    const count = endings.stray.count - (isShell ? endings.trailingCrs : 0)
    if (!stored || count === 0) return undefined
    const handling = policy.settings['stray-cr'] ?? 'report'
    const loneCr = handling === 'delete' ? handling : commonest(info.endings)
    return {
      line: endings.stray.line,
      count,
      message: `has ${counted(count, 'CR that ends', 'CRs that end')} no line, which some tools show as a line break and others hide`,
      label: 'a CR with no LF after it',
      policy: policy.origins['stray-cr'],
      ...(handling === 'report'
        ? {
            remedy:
              'remove each such CR, or set `stray-cr: delete` or `stray-cr: newline` in .eolint.yml to have it fixed',
          }
        : {fix: {safety: 'safe', endings: {loneCr}}}),
    }
  },
}
