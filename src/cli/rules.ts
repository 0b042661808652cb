import {RULE_IDS, RULES_BY_ID} from '../lint/rules'
import type {Rule} from '../lint/rules/rule'
import {ruleList, rulePage} from '../report/rule-text'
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
