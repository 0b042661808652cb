import {counted} from '../../util/text'
import type {Problem} from '../finding'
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
  check({evidence}): Problem | undefined {
    if (!evidence.conversion?.isFlip) return undefined
    const {to, changedLines, lines} = evidence.conversion
    if (to === 'mixed' || !changedLines || !lines) return undefined

    const shown = counted(lines, 'line')
    const edited = counted(changedLines, 'line')
    return {
      message: `is converted to ${ENDING_NAMES[to]} as well as edited, so its diff shows all ${shown} as changed, though only ${edited} really changed`,
      remedy: 'review it with whitespace hidden, as `git diff -w` shows it',
    }
  },
}
