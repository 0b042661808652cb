import {code, pathArgument} from '../base/text'
import type {Rule} from './rule'

export const filenameCr: Rule = {
  id: 'filename-cr',
  level: 'error',
  isFatal: true,
  summary: 'A path should not hold a CR or an LF.',
  explanation: `Such a name is usually made by a script with CRLF endings. Windows cannot check it out, and tools
that read names by line trip over it. The rule applies to every kind of file, skipped ones too.`,
  fixes: 'None: only you know the right name.',
  checkName({path}) {
    if (!path.includes('\r') && !path.includes('\n')) return undefined
    const rename = `git mv ${pathArgument(path)} ${pathArgument(path.replace(/[\r\n]/g, '') || 'unnamed')}`
    const message = `has ${path.includes('\r') ? 'a CR' : 'an LF'} in its name, so Windows cannot check it out`
    return [{line: 1, message, remedy: `rename it: ${code(rename)}`, breaks: true}]
  },
}
