import {code, pathArgument, shorten} from '../base/text'
import type {Draft, Rule} from './rule'

export const filenameCr: Rule = {
  id: 'filename-cr',
  level: 'error',
  isFatal: true,
  summary: "A path, or a symlink's target, should not hold a CR or an LF.",
  explanation: `Such a name is usually made by a script with CRLF endings. Windows cannot check it out, and tools
that read names by line trip over it. A symlink gets one when it is saved as a text file, as on Windows, and then
leads nowhere. The rule applies to every kind of file, skipped ones too, and never follows a link.`,
  fixes: 'None: only you know the right name.',
  checkName({path, target}) {
    if (!path.includes('\r') && !path.includes('\n')) return target ? brokenLink(target) : undefined
    const rename = `git mv ${pathArgument(path)} ${pathArgument(path.replace(/[\r\n]/g, '') || 'unnamed')}`
    const message = `has ${path.includes('\r') ? 'a CR' : 'an LF'} in its name, so Windows cannot check it out`
    return [{line: 1, message, remedy: `rename it: ${code(rename)}`, breaks: true}]
  },
}

function brokenLink(target: string): Draft[] | undefined {
  if (!/[\r\n]/.test(target)) return undefined
  const message = `is a symlink that leads nowhere: its target ${code(shorten(target, 200))} holds a line ending`
  return [{line: 1, message, remedy: 'make the link again without it', breaks: true}]
}
