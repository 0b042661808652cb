// `eolint rules`: lists the rules, or explains one.
import {RULES} from '../lint/rules'
import {RULE_IDS} from '../lint/rules/ids'
import {overviewOf, type Rule} from '../lint/rules/rule'
import {paint, wrap, type Terminal} from '../report/terminal'
import {choose} from '../util/choice'
import {print, terminalOf} from './output'

const ID_WIDTH = 23
const LEVEL_WIDTH = 9

export async function showRules(typedId: string | undefined): Promise<number> {
  const terminal = terminalOf('stdout')
  const id = typedId === undefined ? undefined : choose('the rule', typedId, RULE_IDS)
  const rule = RULES.find(candidate => candidate.id === id)
  await print(rule ? rulePage(rule, terminal) : ruleList(terminal))
  return 0
}

function ruleList(terminal: Terminal): string {
  const rules = RULES.toSorted((a, b) => RULE_IDS.indexOf(a.id) - RULE_IDS.indexOf(b.id))
  const rows = rules.map(rule => ruleRow(rule, terminal))
  return `${rows.join('')}\nFor more about one rule, run \`eolint rules RULE\`.\n`
}

function ruleRow(rule: Rule, terminal: Terminal): string {
  const {id, level} = rule
  const colour = level === 'off' ? 'dim' : level
  const cells = [
    paint(terminal, 'bold', id.padEnd(ID_WIDTH)),
    paint(terminal, colour, level.padEnd(LEVEL_WIDTH)),
    wrap(terminal, overviewOf(rule), ID_WIDTH + LEVEL_WIDTH),
  ]
  return `${cells.join('')}\n`
}

function rulePage(rule: Rule, terminal: Terminal): string {
  const {id, level, explanation, fixes} = rule
  const page = {...terminal, columns: terminal.columns ?? 80}
  const heading = `${paint(terminal, 'bold', id)} (${level} by default)`
  const texts = [overviewOf(rule), ...explanation.split('\n\n'), `Fix: ${fixes}`]
  const paragraphs = texts.map(text => wrap(page, text.replaceAll('\n', ' '), 0))
  return `${[heading, ...paragraphs].join('\n\n')}\n`
}
