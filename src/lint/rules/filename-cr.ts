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
  check: file => compact([badName(file) ?? brokenLink(file), flattenedLink(file)]),
}

function badName({path}: NamedFile): Problem | undefined {
  if (!path.includes('\r') && !path.includes('\n')) return undefined

  const renamed = path.replace(/[^/]+/g, name => name.replace(/[\r\n]/g, '') || 'unnamed')
  const commands = [['git', 'mv', {path}, {path: renamed}]]
  const folder = folderOf(renamed)
  if (folder !== folderOf(path)) commands.unshift(['mkdir', '-p', {path: folder.slice(0, -1)}])

  const character = path.includes('\r') ? 'a CR' : 'an LF'
  return {
    message: `has ${character} in its name, so Windows cannot check it out`,
    key: `name with ${character}`,
    impact: 'fatal',
    remedy: [{lead: 'rename it:', commands}],
  }
}

function brokenLink({target}: NamedFile): Problem | undefined {
  if (!target || !/[\r\n]/.test(target)) return undefined
  return {
    message: `is a broken symlink: its target ${clipped(target, 200)} contains a line ending`,
    key: `link to ${target}`,
    impact: 'fatal',
    remedy: 'make the link again without the line ending',
  }
}

/** Windows checks a symlink out as a text file, and it can then be committed as one. */
function flattenedLink(file: NamedFile): Problem | undefined {
  const {path, info, skipped} = file
  const link = previousVersion(file)
  if (skipped || !link?.target || !link.id) return undefined
  if (info?.onlyLine !== byteString(link.target)) return undefined

  const commands = [
    ['git', 'update-index', '--cacheinfo', '120000', link.id, {path}],
    ['git', 'checkout-index', '-f', {path}],
  ]
  return {
    message: `was a symlink, and is now a file that only holds its target's name, ${clipped(link.target, 200)}`,
    key: 'former link',
    impact: 'breaks',
    remedy: [{lead: 'make it a link again: run', commands}],
    replaces: ABOUT_CONTENT,
  }
}
