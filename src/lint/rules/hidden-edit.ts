import {counted} from '../../util/text'
import type {Rule} from './rule'
import {ENDING_NAMES} from './shared'

export const hiddenEdit: Rule = {
  id: 'hidden-edit',
  level: 'notice',
  subject: 'diff',
  reads: 'first-bytes',
  summary: 'A change should not both edit a file and convert its line endings.',
  explanation: `The new line endings may be welcome, but the diff then shows every line as changed, and a
reviewer cannot find the real edit. Removing a final newline or a byte-order mark counts as an edit. If the new
endings are wrong, \`line-ending\` reports that instead.`,
  fixes: 'None.',
  check({evidence: {conversion}}) {
    if (!conversion?.isFlip || !conversion.changedLines || conversion.to === 'mixed') {
      return undefined
    }
    const {to, changedLines, lines} = conversion
    return {
      message: `is converted to ${ENDING_NAMES[to]} as well as edited, so its diff shows all ${counted(lines!, 'line')} as changed, though only ${counted(changedLines, 'line')} really changed`,
      remedy: 'review it with whitespace hidden, as `git diff -w` shows it',
    }
  },
}
