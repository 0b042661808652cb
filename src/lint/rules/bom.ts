import {programBrokenByBom} from '../../analyze/file-types/file-type'
import {encodingName, UTF8_BOM} from '../../util/content'
import type {RuleContext} from '../file-context'
import type {Problem} from '../finding'
import type {Fix} from '../fixes'
import type {Rule} from './rule'

const REMOVAL: Fix = {
  kind: 'edit',
  safety: 'safe',
  splice: {start: 0, end: UTF8_BOM.length, text: ''},
}

export const bom: Rule = {
  id: 'bom',
  level: 'off',
  subject: 'content',
  reads: 'first-bytes',
  summary: 'A file should not start with a UTF-8 byte-order mark.',
  explanation: `Many tools read a byte-order mark (BOM) as part of the first line. Some Windows tools need one,
so the rule is off until you give it a level, and it skips files under \`charset = utf-8-bom\` in
\`.editorconfig\`.

A BOM breaks a shell script, a crontab, a \`.env\` file or a batch file, so there it is an error by default. To
allow it, set \`bom: off\`, or set that charset for those files by name.`,
  fixes: 'Safe: removes the BOM. There is no fix for UTF-16.',
  check(file): Problem | undefined {
    const {path, info, kind, policy} = file
    if ((!info.hasUtf8Bom && !info.wideEncoding) || kind === 'binary' || kind === 'signed') {
      return undefined
    }
    const reader = programBrokenByBom(path, file, info)
    const {charset} = policy.editorconfig
    const isAskedFor = (info.wideEncoding ? /^utf-16/ : /^utf-8-bom$/).test(charset?.value ?? '')
    if (isAskedFor && !(reader && charset!.origin.isCatchAll)) return undefined
    if (reader) return breaking(reader, file)
    if (info.wideEncoding || !policy.settings.rules?.bom) return undefined
    const message =
      'starts with a UTF-8 byte-order mark, which many tools read as part of the first line'
    return {message, policy: charset?.origin ?? policy.origins['rules.bom'], fix: REMOVAL}
  },
}

function breaking(reader: string, {info: {wideEncoding}}: RuleContext): Problem {
  const message = wideEncoding
    ? `is ${encodingName(wideEncoding)}, which ${reader} cannot read`
    : `starts with a UTF-8 byte-order mark, which ${reader} takes for part of the first line`
  const cure = wideEncoding
    ? {remedy: 'save the file as UTF-8 without a byte-order mark'}
    : {fix: REMOVAL}
  const policy = `${reader} does not understand a byte-order mark`
  return {message, level: 'error', impact: 'breaks', policy, ...cure}
}
