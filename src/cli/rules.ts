// `eolint rules`: lists the rules, or explains one.
import {RULE_IDS, RULES_BY_ID} from '../lint/rules'
import type {Rule} from '../lint/rules/rule'
import {paint, wrap, type Terminal} from '../report/terminal'
import {choose} from '../util/choice'
import {print, terminalOf} from './output'

export async function runRules(id: string | undefined): Promise<number> {
  const terminal = terminalOf('stdout')
  const ruleOf = (wanted: string): Rule => RULES_BY_ID.get(wanted)!
  await print(
    id === undefined
      ? ruleList(RULE_IDS.map(ruleOf), terminal)
      : rulePage(ruleOf(choose('the rule', id, RULE_IDS)), terminal),
  )
  return 0
}

function ruleList(rules: Rule[], terminal: Terminal): string {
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
