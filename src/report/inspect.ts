// What `eolint list` and `eolint explain` print about a file.
import type {Call} from '../analyze/callers/job'
import {
  crlfCount,
  endingCount,
  endingsOf,
  hasCrlf,
  NO_ENDINGS,
  type Endings,
} from '../analyze/content/endings'
import {dataLinesFinder} from '../analyze/file-types/formats'
import {specialModeOf} from '../analyze/file-types/special-modes'
import {locationOf, type Origin} from '../config/policy-file'
import {adjustmentsTo, EFFECTS} from '../lint/adjustments'
import {describeConvention} from '../lint/evidence'
import {previousEndings, type FileContext} from '../lint/file-context'
import type {Finding} from '../lint/finding'
import {editOf} from '../lint/fixes'
import type {Result} from '../lint/result'
import {attributeLine, changeModeCommands, KEEP_LF, renormalise} from '../lint/rules/advice'
import {ENDING_NAMES} from '../lint/rules/shared'
import {compact} from '../util/collections'
import {encodingName, MODE_NUMBERS, type Mode} from '../util/content'
import {code, counted, listed, pathArgument, visible} from '../util/text'
import {adviceText, commandLine} from './advice'
import {commandsText} from './paste'
import {checkOut, markStale} from '../lint/sequences'
import {editorMenus} from './by-hand'
import {preExistingNote} from './sentences'
import {paint, wrap} from './terminal'
import {showLine, textFindings, type TextOptions} from './text'

export function listRow(file: FileContext): Record<'path' | 'kind' | 'endings' | 'mode', string> {
  const {path, mode, skipped, kind, info} = file
  const endings = skipped || info.isBinary ? '-' : (endingsOf(info.endings) ?? 'none')
  return {path, kind: skipped ?? kind, endings, mode: MODE_NUMBERS[mode]}
}

export function listLine(file: FileContext, localPath: (path: string) => string): string {
  const {path, kind, endings, mode} = listRow(file)
  return `${kind.padEnd(11)} ${endings.padEnd(5)} ${mode} ${visible(localPath(path))}\n`
}

function kindText({skipped, kind, isShell, isTemplate, info}: FileContext): string {
  if (skipped) return `${skipped}: its content is never checked or changed`
  if (kind === 'signed') return 'signed text'
  if (kind === 'basic') return 'VBA or VB6 source'
  if (kind === 'studio') return 'Developer Studio project'
  if (kind === 'unix') return 'text that a Unix tool reads'
  if (info.wideEncoding) return `${encodingName(info.wideEncoding)} text`
  if (kind === 'payload') return 'script with a binary payload'
  return `${isShell ? 'shell ' : ''}${kind}${isTemplate ? ' (template)' : ''}`
}

/** A row without text is left out. */
type Row = [name: string, text: string | false | undefined]
type Extras = {firstLine: string | undefined; calls: Call[]}

const NAME_WIDTH = 12
const MODE_WORDS: Partial<Record<Mode, string>> = {
  executable: ' (executable)',
  plain: ' (not executable)',
}

/** `firstLine` and `calls` are what a check does not read. */
export function explanation(
  file: FileContext & Extras,
  result: Result,
  options: TextOptions,
): string {
  const {findings} = result
  const {path, mode, evidence, info, target, firstLine, calls} = file
  const line = ([name, text]: Row): string =>
    typeof text === 'string'
      ? `  ${paint(options, 'dim', name.padEnd(NAME_WIDTH))}${name === 'line 1' ? text : wrap(options, text, NAME_WIDTH + 2)}\n`
      : ''
  const hasText = !file.skipped && file.kind !== 'binary'
  const facts: Row[] = [
    ['type', kindText(file)],
    ['mode', MODE_NUMBERS[mode] + (MODE_WORDS[mode] ?? '')],
    ['line 1', hasText && firstLine && showLine(firstLine, false).text],
    ...(hasText && file.kind !== 'payload' ? endingRows(file) : []),
    ['protected', file.evidence.protection?.reason],
    ['mode note', hasText && file.shebang && specialModeOf(path, info)?.reason],
    [
      'ignored',
      hasText &&
        dataLinesFinder(path) &&
        info.ignored &&
        'the CRs that match the macOS folder icon',
    ],
    ['links to', target && code(target)],
    ...calls.map((call, at): Row => [at === 0 ? 'called by' : '', describeCall(call, options)]),
    ['neighbours', evidence.modeConvention && describeConvention(evidence.modeConvention, 'mode')],
    ...adjustmentRows(file, options),
  ]
  const notes = compact([
    howToKeepLf(file, findings, options),
    preExistingNote(result, '--no-only-new'),
  ])
  const advice = remedies(file, findings, options).map(line).join('')
  return [
    `${paint(options, 'bold', visible(options.localPath(path)))}\n${facts.map(line).join('')}\n`,
    findings.length > 0
      ? textFindings(findings, options)
      : `${paint(options, 'good', 'No problems.')}\n`,
    ...notes.map(note => `${wrap(options, note, 0)}\n`),
    advice && `${paint(options, 'bold', 'To fix it without eolint')}\n${advice}`,
  ].join('')
}

/** eolint cannot tell every file that a shell reads, such as one that is run as `bash setup`. */
function howToKeepLf(file: FileContext, findings: Finding[], options: TextOptions): string {
  const isAdvised = findings.some(finding => editOf(finding)?.isRefresh)
  if (!file.hasOnlyCheckoutCrs || isAdvised || file.format?.wants === 'crlf') return ''
  const {file: attributes, lines} = attributeLine(file, KEEP_LF)
  const refresh = commandLine(options, 'fix', [pathArgument(options.localPath(file.path))])
  return `Git gave this copy CRLF on checkout. If the file needs LF, add ${code(lines[0]!)} to the end of ${code(options.localPath(attributes))}, and run ${code(refresh)}.`
}

/** Each row of the table of adjustments that applied to one of the file's problems. */
function adjustmentRows(file: FileContext, options: TextOptions): Row[] {
  const lines = file.problems.flatMap(problem =>
    adjustmentsTo(problem, file).map(
      ({row, reason}) =>
        `${code(problem.rule)} ${EFFECTS[row.effect]} (${row.id}): ${adviceText(reason, problem, options)}`,
    ),
  )
  return lines.map((line, at) => [at === 0 ? 'adjusted' : '', line])
}

function describeCall({caller, line, needs}: Call, {localPath}: TextOptions): string {
  const wanted = compact([
    needs.includes('bit') && 'the executable bit',
    needs.includes('shebang') && 'a shebang',
  ])
  const which =
    wanted.length > 0 ? `needs ${listed(wanted, 'and')}` : 'may set the executable bit first'
  return `${code(`${localPath(caller)}:${line}`)}, which ${which}`
}

function cited(origin: Origin): string {
  return `${code(origin.text)} (${visible(locationOf(origin))})`
}

function countsOf({lf, crlf, doubled, cr, stray, lacksFinalNewline}: Endings): string {
  const tallies = Object.entries({LF: lf, CRLF: crlf, 'CR CR LF': doubled, CR: cr})
  const kinds = compact(
    tallies.map(([name, {count}]) => count && `${name} on ${counted(count, 'line')}`),
  )
  const others = [
    stray.count && counted(stray.count, 'stray CR'),
    lacksFinalNewline && 'no final newline',
  ]
  return [listed(kinds, 'and') || 'none', ...compact(others)].join('; ')
}

function endingRows(file: FileContext): Row[] {
  const {
    info,
    endings,
    expected,
    wanted,
    isNormalised,
    isInGit,
    policy,
    hasOnlyCheckoutCrs,
    checkIn,
  } = file
  const reason = expected.origin
    ? cited(expected.origin)
    : `${expected.builtIn} (${expected.by === 'baseline' || expected.by === 'convention' ? 'inferred' : 'built in'})`
  const hadEnding = !isNormalised && endingCount(previousEndings(file) ?? NO_ENDINGS) > 0
  const wants = wanted
    ? `${ENDING_NAMES[wanted]}${expected.value === 'keep' && hadEnding ? ', which it had before' : ''}`
    : 'any line ending'
  const stored = {...ENDING_NAMES, mixed: 'mixed endings', none: 'no endings'}[
    endingsOf(endings) ?? 'none'
  ]
  const checkout = (isWindows: boolean): string =>
    `a checkout has ${convertsToCrlf(file, isWindows) ? 'CRLF' : stored}`
  const attribute = isNormalised ? `; ${cited(policy.attributes.text!.origin)} asks for LF` : ''
  return [
    ['endings', countsOf(info.endings)],
    [
      'cause',
      hasOnlyCheckoutCrs && `git added the CRs on checkout, because of ${checkIn!.checkoutCause}`,
    ],
    ['expected', `${wants}: ${reason}`],
    ['git stores', isInGit && stored + attribute],
    ['on Linux', isInGit && checkout(false)],
    ['on Windows', isInGit && `${checkout(true)}, with Git for Windows' defaults`],
  ]
}

function convertsToCrlf({policy, endings, kind}: FileContext, isWindows: boolean): boolean {
  const {text, eol} = policy.attributes
  const asksCrlf = text?.value !== 'off' && (eol ? eol.value === 'crlf' : isWindows)
  if (!asksCrlf || kind === 'wide' || endings.lf.count === 0) return false
  // Without plain `text`, git leaves alone a blob that has any CR.
  return text?.value === 'on' || crlfCount(endings) + endings.stray.count === 0
}

function remedies(file: FileContext, findings: Finding[], options: TextOptions): Row[] {
  const {wanted, isInGit, shebang} = file
  const has = (rule: string): boolean => findings.some(finding => finding.rule === rule)
  const rows: Row[] = []
  if (has('script-cr') || has('line-ending')) {
    const ending = has('script-cr') || wanted !== 'crlf' ? 'lf' : 'crlf'
    const line = adviceText(attributeLine(file, `text eol=${ending}`), findings[0]!, options)
    const refresh = [...renormalise(file), markStale([file.path]), checkOut([file.path])]
    const steps = `${line}; stage the file and write it again with ${commandsText(refresh, options)}. Commit the new line too`
    // With the attribute git stores LF, which would change every line of a file that is stored with CRLF.
    const isOrWasCrlf = hasCrlf(file.endings) || hasCrlf(previousEndings(file) ?? NO_ENDINGS)
    rows.push(
      ['git', isInGit && !(file.stored === 'crlf' && isOrWasCrlf) && steps],
      ...editorMenus(ending).map(({editor, how}): Row => [editor, how]),
    )
  }
  const change = has('script-not-executable')
    ? '+x'
    : has('executable-not-script') && !shebang && '-x'
  return [...rows, ['mode', change && commandsText(changeModeCommands(file, change), options)]]
}
