// The scripts of a package.json, which run in its folder.
import {folderOf} from '../../util/paths'
import {placeOf} from './places'
import {Shell} from './shell'
import {Snippet} from './snippet'
import type {Trace} from './trace'

// JSON has no comments, so people write them as scripts with such names.
const COMMENT = /^(\/\/|#|_+comment)/i

export function tracePackage(text: string, trace: Trace, path: string): void {
  const {scripts, os} = (JSON.parse(text) ?? {}) as {scripts?: object; os?: unknown}
  const start = text.search(/"scripts"\s*:\s*\{/)
  const lines = new Map<string, number>()
  let line = text.slice(0, start).split('\n').length
  for (const [token, key] of text
    .slice(start)
    .matchAll(/\n|("(?:[^"\\\n]|\\.)*")(?=[ \t]*:)|"(?:[^"\\\n]|\\.)*"/g)) {
    if (token === '\n') line++
    else if (key && !lines.has(key)) lines.set(key, line)
  }
  for (const [name, script] of Object.entries(scripts ?? {})) {
    if (typeof script !== 'string' || COMMENT.test(name)) continue
    const isForWindows = String(os) === 'win32' || /(^|[:_-])win(32|64|dows)?($|[:_-])/i.test(name)
    const shell = new Shell(trace, {folder: placeOf(folderOf(path)), isSure: !isForWindows})
    shell.run(new Snippet(script, '', lines.get(JSON.stringify(name)) ?? 1))
  }
}
