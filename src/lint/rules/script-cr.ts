import {
  crlfCount,
  endingCount,
  hasCrlf,
  isMixed,
  sumTallies,
  type Endings,
  type Tally,
} from '../../analyze/content/endings'
import type {Shebang} from '../../analyze/file-types/file-type'
import {formatNumber, shown} from '../../util/text'
import type {RuleContext} from '../file-context'
import type {Problem} from '../finding'
import {convertTo, type EditFix} from '../fixes'
import {withCheckoutCause} from './checkout-cause'
import type {Rule} from './rule'
import {isSparedAsMixed, isStoredWithLf, keyOfCrlf, shareOfLines} from './shared'
import {mayTolerateCr} from './shebangs'

type Wording = Pick<Problem, 'line' | 'message' | 'label'>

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
  check(file): Problem | undefined {
    const {kind, isShell, info} = file
    if (!isScript(file)) return undefined

    const endings = endingsWhenRun(file)
    const crs = linesWithCr(file, endings)
    const shebang = shebangWithCr(file, crs)
    if (!shebang && !(isShell && crs.count > 0)) return undefined

    // A here-document may need its CRs, as one that speaks HTTP does.
    const mayBeDeliberate = isShell && info.hasHereDocument && isMixed(endings)
    const fix = fixOf(file, endings, {mayBeDeliberate})
    const wording = shebang
      ? aboutShebang(shebang, file, crs, endings)
      : aboutCommands(crs, endings)
    const shellReason = file.format?.reason ?? 'shell scripts always use LF'
    const problem: Problem = {
      ...wording,
      count: fix?.splice ? 1 : Math.max(crs.count, 1),
      policy: isShell ? shellReason : 'a shebang always ends in LF',
      replaces: ['line-ending', 'checkout-ending', 'hidden-edit'],
      key: keyOfCrlf(file),
      impact: 'fatal',
      fix,
    }

    if (kind === 'payload') {
      return {...problem, remedy: 'build the file again with an LF after its shebang'}
    }
    if (file.hasOnlyCheckoutCrs) return withCheckoutCause(problem, file)
    if (!mayBeDeliberate) return problem
    return {...problem, remedy: 'check first that its here-documents do not need their CRs'}
  },
}

function isScript({kind, info}: RuleContext): boolean {
  if (kind === 'signed') return !info.wideEncoding
  return kind === 'script' || kind === 'payload'
}

/** A file that is run in place is judged by its bytes on disk, even if git would convert them. */
function endingsWhenRun({isShell, mode, policy, info, endings}: RuleContext): Endings {
  const isRunInPlace = isShell || mode === 'executable' || policy.bin !== undefined
  return isRunInPlace ? info.endings : endings
}

function linesWithCr({isShell}: RuleContext, endings: Endings): Tally {
  const {lf, crlf, doubled, cr, trailingCrs} = endings
  const lastLine: Tally = {
    count: isShell && trailingCrs > 0 ? 1 : 0,
    line: lf.count + crlfCount(endings) + 1,
  }
  return sumTallies(crlf, doubled, cr, lastLine)
}

/** The shebang, if it ends in a CR that git would not remove. */
function shebangWithCr({shebang, kind}: RuleContext, crs: Tally): Shebang | undefined {
  if (!shebang?.ending.includes('\r')) return undefined
  const keepsCr = kind === 'payload' || (crs.count > 0 && crs.line <= shebang.line)
  return keepsCr ? shebang : undefined
}

function fixOf(
  file: RuleContext,
  endings: Endings,
  {mayBeDeliberate}: {mayBeDeliberate: boolean},
): EditFix | undefined {
  const {kind, shebang, isShell, targetInBlob, targetEnding} = file
  if (kind === 'payload') return undefined

  const isCrOnly = endings.cr.count > 0
  const getsCrlfFromGit = targetEnding === 'crlf' && !hasCrlf(file.endings) && !isCrOnly
  const keepsOtherLines = !isShell && (targetInBlob !== 'lf' || getsCrlfFromGit)
  if (shebang && keepsOtherLines) {
    if (isCrOnly && targetInBlob) {
      const conversion = {...convertTo(targetInBlob, {isCrOnly}), lfOnLine: shebang.line}
      return {kind: 'edit', safety: 'safe', endings: conversion}
    }
    const start = shebang.textEnd
    return {
      kind: 'edit',
      safety: 'safe',
      splice: {start, end: start + shebang.ending.length, text: '\n'},
    }
  }

  return {
    kind: 'edit',
    safety: mayBeDeliberate || isSparedAsMixed(file) ? 'unsafe' : 'safe',
    endings: {...convertTo('lf', {isCrOnly}), dropTrailingCrs: isShell && !isCrOnly},
    store: 'lf',
    isRefresh: isStoredWithLf(file),
  }
}

function aboutShebang(shebang: Shebang, file: RuleContext, crs: Tally, endings: Endings): Wording {
  const verb = mayTolerateCr(file) ? 'may not run' : 'cannot run'
  const message = `${verb}: its shebang ends in ${nameOfCr(endings)}${andOtherLines(crs.count - 1)}`

  if (!shebang.text.endsWith(shebang.interpreter)) {
    return {line: 1, message, label: 'Linux passes this on as part of the argument'}
  }
  const program = shown(`${shebang.interpreter}\r`)
  return {line: 1, message, label: `Linux looks for a program named ${program}`}
}

function andOtherLines(count: number): string {
  if (count < 1) return ''
  if (count === 1) return ', as does one other line'
  return `, as do ${formatNumber(count)} other lines`
}

function aboutCommands(crs: Tally, endings: Endings): Wording {
  const total = endingCount(endings) + (endings.trailingCrs > 0 ? 1 : 0)
  const found = `${nameOfCr(endings)} on ${shareOfLines(crs.count, total)}`
  return {
    line: crs.line,
    message: `will not run as written: it has ${found}, and a shell takes the CR for part of the command`,
    label: 'the shell reads this as part of the last word',
  }
}

function nameOfCr(endings: Endings): string {
  return endings.cr.count > 0 ? 'CR' : 'CRLF'
}
