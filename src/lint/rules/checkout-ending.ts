import {endingCount} from '../../analyze/content/endings'
import type {RuleContext} from '../file-context'
import type {Problem} from '../finding'
import {withCheckoutCause} from './checkout-cause'
import type {Rule} from './rule'
import {ENDING_NAMES, harmOfCrlf, isStoredWithLf, shareOfLines} from './shared'

export const checkoutEnding: Rule = {
  id: 'checkout-ending',
  level: 'notice',
  subject: 'checkout',
  reads: ({checkIn}: RuleContext) => (checkIn?.eol?.value === 'crlf' ? 'all' : 'first-bytes'),
  summary: 'A file on disk should have the line endings that its `eol` attribute asks for.',
  applies: 'It is an error if the file cannot work with CRLF.',
  explanation: `Pulling a new attribute does not rewrite the files in your clone, so they keep their old line
endings. The commit is right, and only this clone is affected. If the file cannot work with CRLF, this is an
error, even without an attribute.`,
  fixes: 'Safe: converts the file on disk. Uncommitted edits are kept, and nothing is staged.',
  check(file: RuleContext): Problem | undefined {
    const {checkIn, info, targetEnding, expected, kind} = file
    if (!checkIn || info.wideEncoding || !isStoredWithLf(file)) return undefined

    const harm = harmOfCrlf(file)
    const to = harm ? 'lf' : checkIn.eol?.value
    if (!to) return undefined

    const from = to === 'lf' ? 'crlf' : 'lf'
    const {count, line} = info.endings[from]
    if (count === 0) return undefined

    // Where CRs can be data, only a checkout changes every line.
    const total = endingCount(info.endings)
    const isCheckedOutData = kind === 'verbatim' && expected.source === 'kind' && count === total
    if (targetEnding !== to && !isCheckedOutData) return undefined

    const found = `has ${ENDING_NAMES[from]} on ${shareOfLines(count, total)} in this clone`
    const problem: Problem = {
      line,
      count,
      message: `${found}, but a new checkout would give it ${ENDING_NAMES[to]}`,
      label: `should end in ${ENDING_NAMES[to]}`,
      policy: checkIn.eol?.origin,
      fix: {kind: 'edit', safety: 'safe', endings: {to}, isRefresh: true},
    }
    if (!harm) return problem

    const error: Problem = {
      ...problem,
      message: `${found}, so ${harm}`,
      level: 'error',
      impact: 'breaks',
    }
    return withCheckoutCause(error, file)
  },
}
