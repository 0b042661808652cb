import {counted} from '../../util/text'
import type {Rule} from './rule'
import {ENDING_NAMES} from './shared'

export const hiddenEdit: Rule = {
  id: 'hidden-edit',
  level: 'notice',
  subject: 'diff',
  reads: 'first-bytes',
  summary: 'A change should not both edit a file and convert its line endings.',
  explanation: `The new ending may be welcome, but every line then shows as changed, and a reviewer cannot find the edit.
A lost final newline or byte-order mark counts as an edit. If the new ending is wrong, \`line-ending\` reports that instead.`,
  fixes: 'None.',
  check({conversion}) {
    if (!conversion?.isFlip || !conversion.changedLines || conversion.to === 'mixed') return undefined
    const {to, changedLines, lines} = conversion
    return {
      line: 1,
      message: `is converted to ${ENDING_NAMES[to]} as well as edited, so its diff buries ${counted(changedLines, 'changed line')} in ${counted(lines!, 'line')}`,
      remedy: 'review it with whitespace hidden, as `git diff -w` shows it',
    }
  },
}
