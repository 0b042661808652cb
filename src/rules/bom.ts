import {UTF8_BOM} from '../base/encoding'
import type {Rule} from './rule'

export const bom: Rule = {
  id: 'bom',
  level: 'off',
  summary: 'A file should not start with a UTF-8 byte-order mark.',
  explanation: `Many tools read the mark as part of the first line. Some Windows tools need it, so the rule is
off until you set its level. Files under \`charset = utf-8-bom\` in \`.editorconfig\` are exempt.`,
  fixes: 'Safe: removes the mark.',
  check({facts, kind, policy}) {
    if (
      !facts.hasUtf8Bom ||
      kind === 'binary' ||
      kind === 'signed' ||
      policy.editorconfig.charset?.value === 'utf-8-bom'
    )
      return undefined
    return {
      line: 1,
      message: 'starts with a UTF-8 byte-order mark, which many tools read as part of the first line',
      policy: policy.editorconfig.charset?.origin ?? policy.origins.rules,
      fix: {safety: 'safe', splice: {start: 0, end: UTF8_BOM.length, text: ''}},
    }
  },
}
