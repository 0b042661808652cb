// What `eolint list` and `eolint explain` print about a file.
import type {Call} from '../analyze/callers/job'
import {crlfCount, endingCount, endingsOf, type Endings} from '../analyze/content/endings'
import {dataLinesFinder} from '../analyze/file-types/formats'
import {specialModeOf} from '../analyze/file-types/protected'
import {locationOf, type Origin} from '../config/policy-file'
import {adjustmentsTo, EFFECTS} from '../lint/adjustments'
import {describeConvention, type FileContext} from '../lint/file-context'
import type {Finding} from '../lint/finding'
import type {Result} from '../lint/result'
import {attributeLine, changeModeCommands, KEEP_LF, renormalise} from '../lint/rules/advice'
import {ENDING_NAMES} from '../lint/rules/shared'
import {encodingName, MODE_NUMBERS} from '../util/content'
import {code, counted, listed, pathArgument, visible} from '../util/text'
import {adviceText, commandLine, commandsText} from './advice'
import {editorMenus} from './by-hand'
import {paint, wrap} from './terminal'
import {showLine, textFindings, type TextOptions} from './text'
import {preExistingNote} from './wording'

export function listRow(file: FileContext): Record<'path' | 'kind' | 'endings' | 'mode', string> {
  const {path, mode, skipped, kind, info} = file
  return {
    path,
    kind: skipped ?? kind,
    endings: skipped || info.isBinary ? '-' : (endingsOf(info.endings) ?? 'none'),
    mode: MODE_NUMBERS[mode],
  }
}

export function listText(files: FileContext[], localPath: (path: string) => string): string {
  return files
    .map(listRow)
    .map(
      ({path, kind, endings, mode}) =>
        `${kind.padEnd(11)} ${endings.padEnd(5)} ${mode} ${visible(localPath(path))}\n`,
    )
    .join('')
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

type Row = [name: string, text: string | undefined]

const NAME_WIDTH = 12

export function explanation(
  file: FileContext,
  {firstLine, calls}: {firstLine: string | undefined; calls: Call[]},
  result: Result,
  options: TextOptions,
): string {
  const {findings, preExisting} = result
  const modeConvention = file.baseline?.modeConvention
  const path = options.localPath(file.path)
  const table = (rows: Row[]): string =>
    rows
      .filter(([, text]) => text !== undefined)
      .map(
        ([name, text]) =>
          `  ${paint(options, 'dim', name.padEnd(NAME_WIDTH))}${name === 'line 1' ? text : wrap(options, text!, NAME_WIDTH + 2)}\n`,
      )
      .join('')
  const text = file.skipped || file.kind === 'binary' ? undefined : file
  const advice = remedies(file, findings, options)
  return [
    `${paint(options, 'bold', visible(path))}\n`,
    table([
      ['type', kindText(file)],
      [
        'mode',
        `${MODE_NUMBERS[file.mode]}${file.mode === 'executable' ? ' (executable)' : file.mode === 'plain' ? ' (not executable)' : ''}`,
      ],
      ['line 1', text && firstLine && showLine(firstLine, false).text],
      ...(text && text.kind !== 'payload' ? endingRows(text) : []),
      ['protected', file.protection?.reason],
      ['mode note', text?.shebang && specialModeOf(file.path, file.info)?.reason],
      [
        'ignored',
        text && dataLinesFinder(file.path) && file.info.ignored && 'the CRs that match the macOS folder icon',
      ],
      ['links to', file.target && code(file.target)],
      ...calls.map((call, at): Row => [at === 0 ? 'called by' : '', describeCall(call, options)]),
      ['neighbours', modeConvention && describeConvention(modeConvention, 'mode')],
      ...adjustmentRows(file, options),
    ]),
    '\n',
    findings.length > 0 ? textFindings(findings, options) : `${paint(options, 'good', 'No problems.')}\n`,
    howToKeepLf(file, findings, options),
    preExisting > 0 ? `${wrap(options, preExistingNote(result, '--no-only-new')!, 0)}\n` : '',
    advice.length > 0 ? `${paint(options, 'bold', 'To fix it without eolint')}\n${table(advice)}` : '',
  ].join('')
}

/** eolint cannot tell every file that a shell reads, such as one that is run as `bash setup`. */
function howToKeepLf(file: FileContext, findings: Finding[], options: TextOptions): string {
  const isAdvised = findings.some(({fix}) => fix?.isRefresh)
  if (!file.hasOnlyCheckoutCrs || isAdvised || file.format?.wants === 'crlf') return ''
  const {file: attributes, lines} = attributeLine(file, KEEP_LF)
  const refresh = commandLine(options, 'fix', false, [pathArgument(options.localPath(file.path))])
  const text = `Git gave this copy CRLF on checkout. If the file needs LF, add ${code(lines[0]!)} to the end of ${code(options.localPath(attributes))}, and run ${code(refresh)}.`
  return `${wrap(options, text, 0)}\n`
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
  const wanted = listed(
    needs
      .filter(need => need !== 'content')
      .map(need => (need === 'bit' ? 'the executable bit' : 'a shebang')),
    'and',
  )
  return `${code(`${localPath(caller)}:${line}`)}, ${wanted ? `which needs ${wanted}` : 'which may set the executable bit first'}`
}

function cited(origin: Origin): string {
  return `${code(origin.text)} (${visible(locationOf(origin))})`
}

function countsOf({lf, crlf, doubled, cr, stray, lacksFinalNewline}: Endings): string {
  const kinds = Object.entries({LF: lf, CRLF: crlf, 'CR CR LF': doubled, CR: cr}).filter(
    ([, {count}]) => count > 0,
  )
  return [
    listed(
      kinds.map(([name, {count}]) => `${name} on ${counted(count, 'line')}`),
      'and',
    ) || 'none',
    stray.count > 0 && counted(stray.count, 'stray CR'),
    lacksFinalNewline && 'no final newline',
  ]
    .filter(Boolean)
    .join('; ')
}

function endingRows(file: FileContext): Row[] {
  const {info, endings, expected, wanted, isNormalised, isInGit, policy, hasOnlyCheckoutCrs, checkIn} = file
  const reason = expected.origin
    ? cited(expected.origin)
    : `${expected.builtIn} (${expected.by === 'baseline' || expected.by === 'convention' ? 'inferred' : 'built in'})`
  const hadEnding = !isNormalised && file.baseline?.had !== undefined && endingCount(file.baseline.had) > 0
  const wants = wanted
    ? `${ENDING_NAMES[wanted]}${expected.value === 'keep' && hadEnding ? ', which it had before' : ''}`
    : 'any line ending'
  const rows: Row[] = [
    ['endings', countsOf(info.endings)],
    [
      'cause',
      hasOnlyCheckoutCrs ? `git added the CRs on checkout, because of ${checkIn!.checkoutCause}` : undefined,
    ],
    ['expected', `${wants}: ${reason}`],
  ]
  if (!isInGit) return rows
  const stored = {...ENDING_NAMES, mixed: 'mixed endings', none: 'no endings'}[endingsOf(endings) ?? 'none']
  return [
    ...rows,
    [
      'git stores',
      `${stored}${isNormalised ? `; ${cited(policy.attributes.text!.origin)} asks for LF` : ''}`,
    ],
    ['on Linux', `a checkout has ${convertsToCrlf(file, false) ? 'CRLF' : stored}`],
    [
      'on Windows',
      `a checkout has ${convertsToCrlf(file, true) ? 'CRLF' : stored}, with Git for Windows' defaults`,
    ],
  ]
}

function convertsToCrlf({policy, endings, kind}: FileContext, isWindows: boolean): boolean {
  const {text, eol} = policy.attributes
  if (
    kind === 'wide' ||
    text?.value === 'off' ||
    endings.lf.count === 0 ||
    !(eol ? eol.value === 'crlf' : isWindows)
  )
    return false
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
    const refresh = commandsText(renormalise(file), options)
    const restore = commandsText([['git', 'checkout-index', '--index', {path: file.path}]], options)
    rows.push(
      [
        'git',
        isInGit
          ? `${line}; stage the file and your edits with ${refresh}, then delete it and run ${restore}`
          : undefined,
      ],
      ...editorMenus(ending),
    )
  }
  if (has('script-not-executable') || (has('executable-not-script') && !shebang)) {
    const change = has('script-not-executable') ? '+x' : '-x'
    rows.push(['mode', commandsText(changeModeCommands(file, change), options)])
  }
  return rows
}
