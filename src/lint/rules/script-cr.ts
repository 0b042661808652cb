import {
  crlfCount,
  endingCount,
  hasCrlf,
  isMixed,
  sum,
  type Endings,
  type Tally,
} from '../../analyze/content/endings'
import {formatNumber, shown} from '../../util/text'
import type {RuleContext} from '../file-context'
import type {Problem} from '../finding'
import {convertTo, type EditFix} from '../fixes'
import {keepLfAdvice} from './advice'
import type {Rule} from './rule'
import {isSparedAsMixed, isStoredWithLf, keyOfCrlf, shareOfLines} from './shared'

export const scriptCr: Rule = {
  id: 'script-cr',
  level: 'error',
  subject: 'shebang',
  reads: 'first-bytes',
  summary: 'A shebang, and every line of a shell script, should end in LF.',
  explanation: `Linux reads the CR as part of the interpreter's name (\`/bin/bash^M: bad interpreter\`), and a
shell reads it as part of each command (\`$'\\r': command not found\`, \`syntax error near unexpected token\`).
The rule applies whatever your policy says, and replaces \`line-ending\` for that file. On disk it also reports
CRs that git added on checkout, and names the git setting that caused them.`,
  fixes: `Safe: converts the file to LF. If your policy gives a script in another language \`crlf\` or
\`ignore\`, only its shebang is converted. The fix is unsafe for a shell script with mixed endings and a
here-document, whose CRs may be deliberate. There is none for a script with binary data in it.`,
  check(file) {
    const {kind, shebang, isShell, mode, info} = file
    if (kind !== 'script' && kind !== 'payload' && (kind !== 'signed' || info.wideEncoding)) {
      return undefined
    }
    // A file that is run in place is judged by its bytes on disk, even if git would convert them.
    const endings =
      isShell || mode === 'executable' || file.policy.bin ? info.endings : file.endings
    const crs = crEndings(endings, isShell)
    const isKept = (line: number): boolean =>
      kind === 'payload' || (crs.count > 0 && crs.line <= line)
    const isInShebang =
      shebang !== undefined && shebang.ending.includes('\r') && isKept(shebang.line)
    if (!isInShebang && !(isShell && crs.count > 0)) return undefined

    // A here-document may need its CRs, as one that speaks HTTP does.
    const mayBeDeliberate = isShell && info.hasHereDocument && isMixed(endings)
    const fix = fixOf(file, endings, mayBeDeliberate)
    return {
      line: isInShebang ? 1 : crs.line,
      count: fix?.splice ? 1 : Math.max(crs.count, 1),
      remedy: mayBeDeliberate
        ? 'check first that its here-documents do not need their CRs'
        : undefined,
      ...wording(file, endings, crs, isInShebang),
      policy: isShell
        ? (file.format?.reason ?? 'shell scripts always use LF')
        : 'a shebang always ends in LF',
      replaces: ['line-ending', 'checkout-ending', 'hidden-edit'],
      key: keyOfCrlf(file),
      impact: 'fatal',
      fix,
    }
  },
}

function crEndings(endings: Endings, isShell: boolean): Tally {
  const {lf, crlf, doubled, cr, trailingCrs} = endings
  const line = lf.count + crlfCount(endings) + 1
  return sum(crlf, doubled, cr, {count: isShell && trailingCrs > 0 ? 1 : 0, line})
}

function fixOf(file: RuleContext, endings: Endings, mayBeDeliberate: boolean): EditFix | undefined {
  const {kind, shebang, isShell, stored, wanted} = file
  if (kind === 'payload') return undefined
  const isCrOnly = endings.cr.count > 0
  const isGitsCrlf = wanted === 'crlf' && !hasCrlf(file.endings) && !isCrOnly
  if (shebang && !isShell && (stored !== 'lf' || isGitsCrlf)) {
    if (isCrOnly && stored) {
      return {
        kind: 'edit',
        safety: 'safe',
        endings: {...convertTo(stored, {isCrOnly}), lfOnLine: shebang.line},
      }
    }
    const end = shebang.textEnd + shebang.ending.length
    return {kind: 'edit', safety: 'safe', splice: {start: shebang.textEnd, end, text: '\n'}}
  }
  return {
    kind: 'edit',
    safety: mayBeDeliberate || isSparedAsMixed(file) ? 'unsafe' : 'safe',
    endings: {...convertTo('lf', {isCrOnly}), dropTrailingCrs: isShell && !isCrOnly},
    store: 'lf',
    isRefresh: isStoredWithLf(file),
  }
}

function wording(
  file: RuleContext,
  endings: Endings,
  {count}: Tally,
  isInShebang: boolean,
): Problem {
  const {shebang, checkIn, hasOnlyCheckoutCrs, isShell, kind} = file
  const name = endings.cr.count > 0 ? 'CR' : 'CRLF'
  const lines = shareOfLines(count, endingCount(endings) + (endings.trailingCrs > 0 ? 1 : 0))
  // Perl and others get the CR as part of an argument, and may put up with it.
  const verb = shebang?.argument && !shebang.usesEnv && !isShell ? 'may not run' : 'cannot run'
  const message = isInShebang
    ? `${verb}: its shebang ends in ${name}${count > 1 ? `, as ${count === 2 ? 'does one other line' : `do ${formatNumber(count - 1)} other lines`}` : ''}`
    : `will not run as written: it has ${name} on ${lines}, and a shell takes the CR for part of the command`
  const label = !isInShebang
    ? 'the shell reads this as part of the last word'
    : shebang!.text.endsWith(shebang!.interpreter)
      ? `Linux looks for a program named ${shown(`${shebang!.interpreter}\r`)}`
      : 'Linux passes this on as part of the argument'

  if (kind === 'payload') {
    return {message, label, remedy: 'build the file again with an LF after its shebang'}
  }
  if (!hasOnlyCheckoutCrs) return {message, label}
  const cause = `Git adds the CRs on checkout, because of ${checkIn!.checkoutCause}`
  return {message: `${message}. ${cause}`, label, remedy: keepLfAdvice(file)}
}
