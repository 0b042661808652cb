import {crlfCount} from '../../analyze/content/endings'
import type {Problem} from '../finding'
import type {RuleId} from './ids'
import type {Rule} from './rule'
import {finalShebang} from './shebangs'

const ABOUT_THE_LINE: RuleId[] = [
  'shebang-malformed',
  'shebang-unrunnable',
  'shebang-unportable',
  'shebang-interpreter',
  'shebang-mismatch',
  'script-not-executable',
]

export const shebangForbidden: Rule = {
  id: 'shebang-forbidden',
  level: 'error',
  subject: 'shebang',
  reads: 'first-bytes',
  summary: 'A file should have no shebang where the configuration forbids one.',
  applies: 'It is off until you set `shebang: forbidden`.',
  explanation: `A shebang suggests that a file can be run, which is misleading in a module or a sourced file. To
turn the rule on, set \`shebang: forbidden\` in an override for the folders that hold such files.`,
  fixes: 'Safe: removes the line and clears the executable bit.',
  check(file): Problem | undefined {
    const shebang = finalShebang(file)
    const {policy, endings, targetInBlob, kind} = file
    if (!shebang || policy.settings.shebang !== 'forbidden') return undefined

    const start = shebang.textBefore.length
    const end = shebang.textEnd + shebang.ending.length
    const hasTheOnlyCr =
      shebang.ending === '\r\n' && crlfCount(endings) === 1 && targetInBlob === 'lf'
    return {
      message:
        'has a shebang, which this project forbids here because the file is not meant to be run',
      policy: policy.origins.shebang,
      remedy: kind === 'payload' ? 'build the file again without it' : undefined,
      replaces: hasTheOnlyCr ? [...ABOUT_THE_LINE, 'script-cr', 'line-ending'] : ABOUT_THE_LINE,
      fix: {kind: 'edit', safety: 'safe', splice: {start, end, text: ''}, mode: 'plain'},
    }
  },
}
