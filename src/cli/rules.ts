import {choose} from '../base/choice'
import {ruleList, rulePage} from '../report/rule-text'
import {RULE_IDS, RULES_BY_ID} from '../rules'
import type {Rule} from '../rules/rule'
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
