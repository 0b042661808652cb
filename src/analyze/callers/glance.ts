// A search of a caller's text, which spares most of them a parser.
import {folderOf, nameOf} from '../../util/paths'
import type {Caller} from './call'
import {CALLER_LIMITS} from './limits'
import {isWrapper} from './wrappers'

const KEYWORD = /^(if|then|elif|else|while|until|do|-[a-z]*c)$|=/

/** The name of every file that it may call, and some more. */
export function namesCalledBy({kind, text}: Caller): Set<string> {
  const names = new Set<string>()
  for (const line of (kind === 'package' ? scriptsIn(text) : text).split(/\n|\\n/)) {
    let [isArgument, isWrapped] = [false, false]
    for (const [word] of line.matchAll(/[^\s"'`;&|(){}[\]<>,\\]+|[;&|(){}[`,]/g)) {
      // An image's files get new names, and are found on the `PATH`.
      if (kind === 'docker' || (word.includes('/') && (isWrapped || !isArgument))) names.add(nameOf(word))
      isWrapped ||= isWrapper(word.replace(/^[@+-]+/, '')) || KEYWORD.test(word)
      isArgument = /^[\w.].*(?<!:)$/.test(word)
    }
  }
  return names
}

function scriptsIn(manifest: string): string {
  try {
    const {scripts} = JSON.parse(manifest) as {scripts?: object}
    return Object.values(scripts ?? {}).join('\n')
  } catch {
    return ''
  }
}

/** Whether it spells the end of a file's path, as any certain call does outside an image. */
export function mayCall(caller: Caller, target: string): boolean {
  const [name, folder] = [nameOf(target), nameOf(folderOf(target).slice(0, -1))]
  const {kind, text} = caller
  if (kind === 'docker') return mayBearOn(caller, [name])
  for (let at = -1; (at = text.indexOf(name, at + 1)) >= 0;) {
    if (/^[\w./-]/.test(text.slice(at + name.length, at + name.length + 1))) continue
    if (!/\/["']?$/.test(text.slice(Math.max(0, at - 2), at))) continue
    const [, spelt] =
      /(?:(?<=^|[\s/])(\w[\w.-]*))?\/["']?$/.exec(
        text.slice(Math.max(0, at - CALLER_LIMITS.pathLength), at),
      ) ?? []
    if (!spelt || !folder || folder.endsWith(spelt)) return true
  }
  return false
}

/** Whether it may call a file with one of these names, or excuse a call to one. */
export function mayBearOn({text}: Caller, names: string[]): boolean {
  return /chmod|uses:\s*["']?\./i.test(text) || names.some(name => text.includes(name))
}
