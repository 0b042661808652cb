// The page that `eolint explain` prints about one file.
import {MODE_NUMBERS} from '../base/content'
import {code, counted, listed, pathArgument, visible} from '../base/text'
import type {Description} from '../inspect/describe'
import type {Finding} from '../judge/result'
import {patternForPath} from '../policy/gitattributes/advice'
import {placeOf, type Origin} from '../policy/clauses'
import type {Subject} from '../rules/rule'
import {ENDING_NAMES} from '../rules/shared'
import type {Endings} from '../scan/endings'
import {endingsWord, kindText} from './listing'
import {paint, wrap} from './terminal'
import {showLine, textFindings, type TextOptions} from './text'

type Row = [name: string, text: string | undefined]

const NAME_WIDTH = 12

export function explanation(
  description: Description,
  firstLine: string | undefined,
  findings: Finding[],
  options: TextOptions,
): string {
  const {entry, subject} = description
  const path = options.localPath(entry.path)
  const table = (rows: Row[]): string =>
    rows
      .filter(([, text]) => text !== undefined)
      .map(
        ([name, text]) =>
          `  ${paint(options, 'dim', name.padEnd(NAME_WIDTH))}${name === 'line 1' ? text : wrap(options, text!, NAME_WIDTH + 2)}\n`,
      )
      .join('')
  const text = subject?.kind === 'binary' ? undefined : subject
  const advice = subject ? remedies(subject, path, findings) : []
  return [
    `${paint(options, 'bold', visible(path))}\n`,
    table([
      ['kind', kindText(description)],
      [
        'mode',
        `${MODE_NUMBERS[entry.mode]}${entry.mode === 'executable' ? ' (executable)' : entry.mode === 'plain' ? ' (not executable)' : ''}`,
      ],
      ['line 1', text && firstLine && showLine(firstLine, false).text],
      ...(text && text.kind !== 'payload' ? endingRows(text) : []),
    ]),
    '\n',
    findings.length > 0 ? textFindings(findings, options) : `${paint(options, 'good', 'No problems.')}\n`,
    advice.length > 0 ? `${paint(options, 'bold', 'To mend it without eolint')}\n${table(advice)}` : '',
  ].join('')
}

function cited(origin: Origin): string {
  return `${code(origin.text)} (${visible(placeOf(origin))})`
}

function countsOf({lf, crlf, doubled, cr, stray, isOpen}: Endings): string {
  const kinds = Object.entries({LF: lf, CRLF: crlf, 'CR CR LF': doubled, CR: cr}).filter(
    ([, {count}]) => count > 0,
  )
  return [
    listed(
      kinds.map(([name, {count}]) => `${name} on ${counted(count, 'line')}`),
      'and',
    ) || 'none',
    stray.count > 0 && counted(stray.count, 'stray CR'),
    isOpen && 'no final newline',
  ]
    .filter(Boolean)
    .join('; ')
}

function endingRows(subject: Subject): Row[] {
  const {facts, endings, decision, wanted, isNormalised, isInGit, policy, hasOnlyCheckoutCrs, checkoutCause} =
    subject
  const reason = decision.origin ? cited(decision.origin) : `${decision.builtIn} (built in)`
  const wants = wanted
    ? `${ENDING_NAMES[wanted]}${decision.value === 'keep' ? ', which it had before' : ''}`
    : 'no particular ending'
  const rows: Row[] = [
    ['endings', countsOf(facts.endings)],
    ['cause', hasOnlyCheckoutCrs ? `git added the CRs on checkout, because of ${checkoutCause}` : undefined],
    ['wants', `${wants}: ${reason}`],
  ]
  if (!isInGit) return rows
  const stored = endingsWord(endings)
    .toUpperCase()
    .replace('MIXED', 'mixed endings')
    .replace('NONE', 'no endings')
  return [
    ...rows,
    [
      'git stores',
      `${stored}${isNormalised ? `; ${cited(policy.attributes.text!.origin)} asks for LF` : ''}`,
    ],
    ['on Linux', `a checkout has ${convertsToCrlf(subject, false) ? 'CRLF' : stored}`],
    [
      'on Windows',
      `a checkout has ${convertsToCrlf(subject, true) ? 'CRLF' : stored}, with Git for Windows' defaults`,
    ],
  ]
}

function convertsToCrlf({policy, endings, kind}: Subject, isWindows: boolean): boolean {
  const {text, eol} = policy.attributes
  if (
    kind === 'wide' ||
    text?.value === 'off' ||
    endings.lf.count === 0 ||
    !(eol ? eol.value === 'crlf' : isWindows)
  )
    return false
  // Without plain `text`, git leaves alone a blob that has any CR.
  return text?.value === 'on' || endings.crlf.count + endings.doubled.count + endings.stray.count === 0
}

function remedies({wanted, isInGit, shebang}: Subject, path: string, findings: Finding[]): Row[] {
  const has = (rule: string): boolean => findings.some(finding => finding.rule === rule)
  const word = pathArgument(path)
  const rows: Row[] = []
  if (has('script-cr') || has('line-ending')) {
    const ending = has('script-cr') || wanted !== 'crlf' ? 'lf' : 'crlf'
    const name = ENDING_NAMES[ending]
    const line = code(`${patternForPath(findings[0]!.path)} text eol=${ending}`)
    const refresh = code(`git add --renormalize ${word}`)
    rows.push(
      [
        'git',
        isInGit
          ? `add ${line} to .gitattributes, run ${refresh}, then delete the file and check it out again`
          : undefined,
      ],
      ['VS Code', `click LF or CRLF in the status bar, choose ${name}, and save`],
      ['JetBrains', `File > File Properties > Line Separators > ${name}`],
      ['Notepad++', `Edit > EOL Conversion > ${ending === 'lf' ? 'Unix (LF)' : 'Windows (CR LF)'}`],
      ['Vim', `\`:e ++ff=dos\`, then \`:w ++ff=${ending === 'lf' ? 'unix' : 'dos'}\``],
    )
  }
  if (has('script-not-executable') || (has('executable-not-script') && !shebang)) {
    const change = has('script-not-executable') ? '+x' : '-x'
    rows.push([
      'mode',
      `${code(`chmod ${change} ${word}`)}${isInGit ? `, or on Windows ${code(`git update-index --chmod=${change} ${word}`)}` : ''}`,
    ])
  }
  return rows
}
