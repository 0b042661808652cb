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
  applies:
    'By default it is an error in a shell script, a crontab, a `.env` file or a batch file, and off for other files.',
  explanation: `Many tools read a byte-order mark (BOM) as part of the first line. Some Windows tools need one,
so the rule is off until you give it a level, and it skips files under \`charset = utf-8-bom\` in
\`.editorconfig\`.

A BOM breaks a shell script, a crontab, a \`.env\` file or a batch file, so there it is an error by default. To
allow it, set \`bom: off\`, or set that charset for those files by name.`,
  fixes: 'Safe: removes the BOM. There is no fix for UTF-16.',
  check(file): Problem | undefined {
    const {path, info, kind, policy} = file
    if (!info.hasUtf8Bom && !info.wideEncoding) return undefined
    if (kind === 'binary' || kind === 'signed') return undefined

    const {charset} = policy.editorconfig
    const program = programBrokenByBom(path, file, info)
    if (program) {
      const isAskedForByName = charsetHasBom(file) && !charset?.origin.isCatchAll
      return isAskedForByName ? undefined : breaking(program, file)
    }
    if (info.wideEncoding || charsetHasBom(file) || !policy.settings.rules?.bom) return undefined

    return {
      message:
        'starts with a UTF-8 byte-order mark, which many tools read as part of the first line',
      policy: charset?.origin ?? policy.origins['rules.bom'],
      fix: REMOVAL,
    }
  },
}

/** Whether `.editorconfig` asks for the encoding that the file has. */
function charsetHasBom({info, policy}: RuleContext): boolean {
  const charset = policy.editorconfig.charset?.value ?? ''
  return info.wideEncoding ? charset.startsWith('utf-16') : charset === 'utf-8-bom'
}

function breaking(program: string, {info}: RuleContext): Problem {
  const severity = {
    level: 'error',
    impact: 'breaks',
    policy: `${program} does not understand a byte-order mark`,
  } as const

  if (info.wideEncoding) {
    return {
      ...severity,
      message: `is ${encodingName(info.wideEncoding)}, which ${program} cannot read`,
      remedy: 'save the file as UTF-8 without a byte-order mark',
    }
  }
  return {
    ...severity,
    message: `starts with a UTF-8 byte-order mark, which ${program} takes for part of the first line`,
    fix: REMOVAL,
  }
}
