import {compact} from '../../util/collections'
import {byteString, folderOf} from '../../util/paths'
import {clipped} from '../../util/text'
import {previousVersion} from '../file-context'
import type {Problem} from '../finding'
import type {RuleId} from './ids'
import type {NamedFile, Rule} from './rule'

// Their fixes would pass the link's remains off as a real file.
const ABOUT_CONTENT: RuleId[] = [
  'line-ending',
  'script-cr',
  'final-newline',
  'shebang-required',
  'executable-not-script',
  'script-unpinned',
]

export const filenameCr: Rule = {
  id: 'filename-cr',
  level: 'error',
  subject: 'name',
  reads: 'name',
  summary:
    "A file name or a symlink's target should not contain a CR or an LF, and a symlink should stay a symlink.",
  explanation: `Such a name is usually made by a script with CRLF endings. Windows cannot check it out, and
tools that read one name per line fail on it.

A symlink that is saved as a text file, as happens on Windows, can gain a newline and then points nowhere. The
rule also reports a change that replaces a symlink with a plain file containing the target's name.`,
  fixes: 'None. Only you know the right name.',
  check: file =>
    compact([badName(file) ?? brokenLink(file), flattenedLink(file)]).map(one => ({
      ...one,
      key: one.message,
    })),
}

function badName({path}: NamedFile): Problem | undefined {
  if (!path.includes('\r') && !path.includes('\n')) return undefined
  const renamed = path.replace(/[^/]+/g, name => name.replace(/[\r\n]/g, '') || 'unnamed')
  const folder = folderOf(renamed)
  const mkdir = folder !== folderOf(path) && ['mkdir', '-p', {path: folder.slice(0, -1)}]
  const commands = compact([mkdir, ['git', 'mv', {path}, {path: renamed}]])
  const message = `has ${path.includes('\r') ? 'a CR' : 'an LF'} in its name, so Windows cannot check it out`
  return {message, impact: 'fatal', remedy: [{lead: 'rename it:', commands}]}
}

function brokenLink({target}: NamedFile): Problem | undefined {
  if (!target || !/[\r\n]/.test(target)) return undefined
  const message = `is a broken symlink: its target ${clipped(target, 200)} contains a line ending`
  return {message, impact: 'fatal', remedy: 'make the link again without the line ending'}
}

/** Windows checks a symlink out as a text file, and it can then be committed as one. */
function flattenedLink(file: NamedFile): Problem | undefined {
  const {path, info, skipped} = file
  const was = skipped ? undefined : previousVersion(file)
  if (!was?.target || info!.onlyLine !== byteString(was.target)) return undefined
  const commands = [
    ['git', 'update-index', '--cacheinfo', '120000', was.id!, {path}],
    ['git', 'checkout-index', '-f', {path}],
  ]
  return {
    message: `was a symlink, and is now a file that only holds its target's name, ${clipped(was.target, 200)}`,
    impact: 'breaks',
    remedy: [{lead: 'make it a link again: run', commands}],
    replaces: ABOUT_CONTENT,
  }
}
