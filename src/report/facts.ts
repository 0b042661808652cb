// The table of facts with which `eolint explain` starts.
import type {Call} from '../analyze/callers/job'
import {
  crlfCount,
  endingCount,
  endingLabelOf,
  NO_ENDINGS,
  type Endings,
} from '../analyze/content/endings'
import {folderIconLinesFinder} from '../analyze/file-types/formats'
import {specialModeOf} from '../analyze/file-types/special-modes'
import {expectedEnding, type ExpectedEnding} from '../config/path-policy'
import {locationOf, type Origin} from '../config/policy-file'
import {adjustmentsTo, EFFECTS} from '../lint/adjustments'
import {describeConvention} from '../lint/evidence'
import {previousEndings, type FileContext} from '../lint/file-context'
import {ENDING_NAMES} from '../lint/rules/shared'
import {encodingName, MODE_NUMBERS, type Mode} from '../util/content'
import {code, counted, listed, visible} from '../util/text'
import {adviceText, type Invocation} from './advice'
import {showLine} from './frame'

export interface Row {
  name: string
  text: string
  /** The file's own text is never wrapped. */
  isVerbatim?: boolean
}

/** A file, with what a check does not read. */
export interface ExplainedFile extends FileContext {
  firstLine: string | undefined
  calls: Call[]
  /** Why the lack of a finding would not mean that it works. */
  caveat: string | undefined
}

const MODE_WORDS: Partial<Record<Mode, string>> = {
  executable: ' (executable)',
  plain: ' (not executable)',
}
const STORED_NAMES = {...ENDING_NAMES, mixed: 'mixed endings', none: 'no endings'}

export function factsAbout(file: ExplainedFile, invocation: Invocation): Row[] {
  const {path, mode, kind, evidence, info, target, firstLine, calls} = file
  const hasText = !file.skipped && kind !== 'binary'
  const rows: Row[] = [
    {name: 'type', text: kindText(file)},
    {name: 'mode', text: MODE_NUMBERS[mode] + (MODE_WORDS[mode] ?? '')},
  ]

  if (hasText && firstLine !== undefined) {
    rows.push({name: 'line 1', text: showLine(firstLine).text, isVerbatim: true})
  }
  if (hasText && kind !== 'payload') {
    rows.push(...endingRows(file))
  }
  if (evidence.protection) {
    rows.push({name: 'protected', text: evidence.protection.reason})
  }

  const specialMode = hasText && file.shebang ? specialModeOf(path, info) : undefined
  if (specialMode) {
    rows.push({name: 'mode note', text: specialMode.reason})
  }
  if (hasText && folderIconLinesFinder(path) && info.ignored) {
    rows.push({name: 'ignored', text: 'the CRs that match the macOS folder icon'})
  }
  if (target) {
    rows.push({name: 'links to', text: code(target)})
  }

  const callers = calls.map(call => describeCall(call, invocation))
  rows.push(...rowsUnder('called by', callers))
  if (evidence.modeConvention) {
    rows.push({name: 'neighbours', text: describeConvention(evidence.modeConvention, 'mode')})
  }
  rows.push(...rowsUnder('exception', adjustmentTexts(file, invocation)))
  return rows
}

/** Only the first row shows the name. */
function rowsUnder(name: string, texts: string[]): Row[] {
  return texts.map((text, index) => ({name: index === 0 ? name : '', text}))
}

function kindText({skipped, kind, isShell, isTemplate, info}: FileContext): string {
  if (skipped) return `${skipped}: its content is never checked or changed`
  if (kind === 'signed') return 'signed text'
  if (kind === 'basic') return 'VBA or VB6 source'
  if (kind === 'studio') return 'Developer Studio project'
  if (kind === 'unix') return 'text that a Unix tool reads'
  if (info.wideEncoding) return `${encodingName(info.wideEncoding)} text`
  if (kind === 'payload') return 'script with binary data after its text'
  if (kind === 'verbatim') return 'text that may have any line ending'
  if (kind === 'env') return 'environment variables'
  if (kind === 'batch') return 'batch file'

  const name = isShell ? `shell ${kind}` : kind
  return isTemplate ? `${name} (template)` : name
}

/** Each row of the table of adjustments that applied to one of the file's problems. */
function adjustmentTexts(file: FileContext, invocation: Invocation): string[] {
  const texts: string[] = []
  for (const problem of file.problems) {
    for (const {row, reason} of adjustmentsTo(problem, file)) {
      const why = adviceText(reason, problem, invocation)
      texts.push(`${code(problem.rule)} ${EFFECTS[row.effect]} (${row.id}): ${why}`)
    }
  }
  return texts
}

function describeCall({caller, line, needs}: Call, {localPath}: Invocation): string {
  const place = code(`${localPath(caller)}:${line}`)
  const needed: string[] = []
  if (needs.includes('bit')) needed.push('the executable bit')
  if (needs.includes('shebang')) needed.push('a shebang')

  if (needed.length === 0) return `${place}, which may set the executable bit first`
  return `${place}, which needs ${listed(needed, 'and')}`
}

function endingRows(file: FileContext): Row[] {
  const {info, endings, policy, checkIn} = file
  const rows = [{name: 'endings', text: countsOf(info.endings)}]
  if (file.hasOnlyCheckoutCrs && checkIn) {
    const text = `git added the CRs on checkout, because of ${checkIn.crlfCheckoutCause}`
    rows.push({name: 'cause', text})
  }
  rows.push({name: 'expected', text: expectation(file)})
  if (!file.isInGit) return rows

  const stored = STORED_NAMES[endingLabelOf(endings) ?? 'none']
  const {text} = policy.attributes
  const attribute = file.isNormalised && text ? `; ${cited(text.origin)} asks for LF` : ''
  const onLinux = convertsToCrlf(file, 'linux') ? 'CRLF' : stored
  const onWindows = convertsToCrlf(file, 'windows') ? 'CRLF' : stored
  return [
    ...rows,
    {name: 'git stores', text: stored + attribute},
    {name: 'on Linux', text: `a checkout has ${onLinux}`},
    {name: 'on Windows', text: `a checkout has ${onWindows}, with Git for Windows' defaults`},
  ]
}

function countsOf({lf, crlf, doubled, cr, stray, lacksFinalNewline}: Endings): string {
  const kinds: string[] = []
  for (const [name, {count}] of Object.entries({LF: lf, CRLF: crlf, 'CR CR LF': doubled, CR: cr})) {
    if (count > 0) kinds.push(`${name} on ${counted(count, 'line')}`)
  }

  const parts = [listed(kinds, 'and') || 'none']
  if (stray.count > 0) parts.push(counted(stray.count, 'stray CR'))
  if (lacksFinalNewline) parts.push('no final newline')
  return parts.join('; ')
}

/** A change may leave a file with an old ending that its type cannot use. That ending is tolerated, and not expected. */
function expectation(file: FileContext): string {
  const {expected, policy} = file
  const usual = expectedEnding(policy, file)
  const isOnlyTolerated =
    expected.source === 'baseline' && usual.source === 'kind' && usual.value !== expected.value
  if (!isOnlyTolerated) return `${expectedText(file)}: ${whyExpected(expected)}`

  return `${usual.value.toUpperCase()}: ${whyExpected(usual)}, though ${expected.builtInReason}`
}

function expectedText(file: FileContext): string {
  const {targetEnding, expected, isNormalised} = file
  if (!targetEnding) return 'any line ending'

  const hadEnding = !isNormalised && endingCount(previousEndings(file) ?? NO_ENDINGS) > 0
  const name = ENDING_NAMES[targetEnding]
  return expected.value === 'keep' && hadEnding ? `${name}, which it had before` : name
}

function whyExpected({origin, builtInReason, source}: ExpectedEnding): string {
  if (origin) return cited(origin)

  const isInferred = source === 'baseline' || source === 'convention'
  return `${builtInReason} (${isInferred ? 'inferred' : 'built in'})`
}

function cited(origin: Origin): string {
  return `${code(origin.text)} (${visible(locationOf(origin))})`
}

function convertsToCrlf(
  {policy, endings, kind}: FileContext,
  system: 'linux' | 'windows',
): boolean {
  const {text, eol} = policy.attributes
  if (text?.value === 'off' || kind === 'wide' || endings.lf.count === 0) return false

  const asksForCrlf = eol ? eol.value === 'crlf' : system === 'windows'
  if (!asksForCrlf) return false

  // Without plain `text`, git leaves alone a blob that has any CR.
  return text?.value === 'on' || crlfCount(endings) + endings.stray.count === 0
}
