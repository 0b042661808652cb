import {endingCount} from '../../analyze/content/endings'
import type {RuleContext} from '../file-context'
import type {Problem} from '../finding'
import {keepLfAdvice} from './advice'
import type {Rule} from './rule'
import {ENDING_NAMES, harmOfCrlf, isStoredWithLf, shareOfLines} from './shared'

export const checkoutEnding: Rule = {
  id: 'checkout-ending',
  level: 'notice',
  subject: 'checkout',
  reads: ({checkIn}: RuleContext) => (checkIn?.eol?.value === 'crlf' ? 'all' : 'first-bytes'),
  summary: 'A file on disk should have the line endings that its `eol` attribute asks for.',
  explanation: `Pulling a new attribute does not rewrite the files in your clone, so they keep their old line
endings. The commit is right, and only this clone is affected. If the file cannot work with CRLF, this is an
error, even without an attribute.`,
  fixes: 'Safe: converts the file on disk. Uncommitted edits are kept, and nothing is staged.',
  check(file: RuleContext): Problem | undefined {
    const {checkIn, info, wanted, expected, kind} = file
    if (!checkIn || !isStoredWithLf(file)) return undefined
    const harm = harmOfCrlf(file)
    const to = harm ? 'lf' : checkIn.eol?.value
    if (!to || info.wideEncoding) return undefined
    const {count, line} = to === 'lf' ? info.endings.crlf : info.endings.lf
    const total = endingCount(info.endings)
    // Where CRs can be data, only a checkout changes every line.
    const isCheckedOutData = kind === 'verbatim' && expected.by === 'kind' && count === total
    if (count === 0 || (wanted !== to && !isCheckedOutData)) return undefined

    const found = `has ${to === 'lf' ? 'CRLF' : 'LF'} on ${shareOfLines(count, total)} in this clone`
    const cause = harm && checkIn.checkoutCause
    return {
      line,
      count,
      label: `should end in ${ENDING_NAMES[to]}`,
      message: harm
        ? `${found}, so ${harm}${cause ? `. Git adds the CRs on checkout, because of ${cause}` : ''}`
        : `${found}, but a new checkout would give it ${ENDING_NAMES[to]}`,
      policy: checkIn.eol?.origin,
      ...(harm && {level: 'error', impact: 'breaks'}),
      remedy: cause ? keepLfAdvice(file) : undefined,
      fix: {kind: 'edit', safety: 'safe', endings: {to}, isRefresh: true},
    }
  },
}
