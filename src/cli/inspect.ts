// The commands that only describe: `list`, `explain` and `rules`.
import {readAll} from '../git/snapshots/source'
import {check, describe} from '../lint/check'
import {callsTo} from '../lint/context/callers'
import {RULE_IDS, RULES_BY_ID} from '../lint/rules'
import type {Rule} from '../lint/rules/rule'
import {lineOf, readExcerpts} from '../report/excerpts'
import {explanation, listLine, listRow} from '../report/inspect'
import {toJson} from '../report/json'
import {paint, wrap, type Terminal} from '../report/terminal'
import {choose} from '../util/choice'
import {Failure} from '../util/errors'
import {encodeBytes} from '../util/paths'
import {code} from '../util/text'
import {textOptions} from './check'
import type {Flags} from './flags'
import {print, printFailures, terminalOf} from './output'
import {openRequest, warnIfNoFiles} from './request'

const LARGEST_SHOWN = 64 * 1024 * 1024

export async function runList(paths: string[], flags: Flags): Promise<number> {
  const request = await openRequest(paths, flags)
  const {workspace, source, options} = request
  const files = await describe(source, {...options, describe: flags.z ? 'quick' : 'full'})
  await warnIfNoFiles(files.length, request)
  if (flags.z) {
    // Names alone are for piping into commands that take files, and a submodule is a folder.
    const named = files.filter(({skipped}) => skipped !== 'submodule')
    await print(encodeBytes(named.map(({path}) => `${workspace.localPath(path)}\0`).join('')))
  } else if (flags.format === 'json') await print(toJson({version: 1, files: files.map(listRow)}))
  else await print(files.map(file => listLine(file, workspace.localPath)).join(''))
  return printFailures(source.snapshot.unread) ?? 0
}

export async function runExplain(operand: string, flags: Flags): Promise<number> {
  const {workspace, source, options, invocation} = await openRequest([operand], flags)
  const {snapshot} = source
  const path = workspace.named![0]!
  const [entry] = await snapshot.find([path])
  if (!entry) {
    throw new Failure(
      `${code(operand)} is not a file`,
      'Name one file, or use `eolint list` for a folder.',
    )
  }

  const result = await check({...source, changed: [entry]}, {...options, describe: 'full'})
  const file = result.files!.find(file => file.path === path)
  if (printFailures(snapshot.unread)) return 2
  if (!file) {
    const cause = 'the setting `include`, `exclude` or `extensions` leaves it out'
    await print(`${code(operand)} is not checked, because ${cause}.\n`)
    return 0
  }
  const [bytes] = await readAll(snapshot, file.skipped ? [] : [entry], LARGEST_SHOWN)
  const firstLine = bytes && lineOf(bytes, 1)
  const excerpts = await readExcerpts(result.findings, snapshot)
  const calls = await callsTo(file, snapshot)
  await print(
    explanation({...file, firstLine, calls}, result, {...textOptions(invocation, flags), excerpts}),
  )
  return 0
}

export async function runRules(id: string | undefined): Promise<number> {
  const rule = id === undefined ? undefined : RULES_BY_ID.get(choose('the rule', id, RULE_IDS))
  await print(rule ? rulePage(rule, terminalOf('stdout')) : ruleList(terminalOf('stdout')))
  return 0
}

function ruleList(terminal: Terminal): string {
  const rules = RULE_IDS.map(id => RULES_BY_ID.get(id)!)
  const row = ({id, level, summary}: Rule): string =>
    `${paint(terminal, 'bold', id.padEnd(23))}${paint(terminal, level === 'off' ? 'dim' : level, level.padEnd(9))}${wrap(terminal, summary, 32)}\n`
  return `${rules.map(row).join('')}\nFor more about one rule, run \`eolint rules RULE\`.\n`
}

function rulePage({id, level, summary, explanation, fixes}: Rule, terminal: Terminal): string {
  const paragraph = (text: string): string =>
    wrap({...terminal, columns: terminal.columns ?? 80}, text.replaceAll('\n', ' '), 0)
  const heading = `${paint(terminal, 'bold', id)} (${level} by default)`
  return `${[heading, paragraph(summary), ...explanation.split('\n\n').map(paragraph), paragraph(`Fix: ${fixes}`)].join('\n\n')}\n`
}
