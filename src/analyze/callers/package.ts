// The scripts of a package.json, which run in its folder.
import {folderOf, foldersAbove} from '../../util/paths'
import {inCheckout, resolve, UNKNOWN} from './places'
import {Job, type Reader} from './job'
import {Shell} from './shell'

// JSON has no comments, so people write them as scripts with such names.
const COMMENT = /^(\/\/|#|_+comment)/i
const FOR_WINDOWS = /(^|[:_-])win(32|64|dows)?($|[:_-])/i

export const packageJson: Reader = caller => {
  const {path, text, tree} = caller
  const job = new Job(caller, {startedBy: /\b(p?npm|yarn|bun|lerna|turbo)\b/, isUnordered: true})
  const {scripts, os, bin, workspaces} = (JSON.parse(text || '{}') ?? {}) as Partial<
    Record<string, object>
  >
  const [own, folder] = [folderOf(path), inCheckout(folderOf(path))]
  if (workspaces || tree.has(`${own}pnpm-workspace.yaml`)) {
    job.start('npm', [`${folder}/${UNKNOWN}`])
  }
  // Linking a package gives its `bin` files the executable bit, and a workspace links its members.
  const mayBeMember = [...foldersAbove([path])].some(
    up => up !== own && tree.has(`${up}package.json`),
  )
  if (mayBeMember || /\b(p?npm|yarn) (link|i\w* -g)/.test(text)) {
    for (const file of typeof bin === 'string' ? [bin] : Object.values(bin ?? {})) {
      job.change('mention', [resolve(folder, String(file))])
    }
  }

  let [offset, line] = [0, 1]
  for (const [name, script] of [['scripts'], ...Object.entries(scripts ?? {})] as [
    string,
    unknown,
  ][]) {
    const at = Math.max(offset, text.indexOf(`${JSON.stringify(name)}:`, offset))
    ;[offset, line] = [at, line + text.slice(offset, at).split('\n').length - 1]
    if (typeof script !== 'string' || COMMENT.test(name)) continue
    job.isOnOtherCommit = false
    const isUnix = String(os) !== 'win32' && !FOR_WINDOWS.test(name)
    new Shell(job, folder, isUnix).run({text: script, raw: '', line})
  }
  return [job]
}
