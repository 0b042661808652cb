// A search of a caller's text, which spares most of them a parser.
import {nameOf} from '../base/paths'
import type {Caller} from './call'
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

/** Whether it may call a file with one of these names. */
export function mayCall(caller: Caller, names: string[]): boolean {
  const {kind, text} = caller
  // A plain name in a Dockerfile may be that of a copy.
  if (kind === 'docker') return mayBearOn(caller, names)
  const mentions = (part: string): boolean => names.some(name => part.includes(name))
  if (!mentions(text)) return false
  const called = namesCalledBy(
    kind === 'package' ? caller : {...caller, text: text.split('\n').filter(mentions).join('\n')},
  )
  // The glance takes a name apart at a blank or a quote.
  return names.some(name => called.has(name) || /[^\w.+@=-]/.test(name))
}

/** Whether it may call a file with one of these names, or excuse a call to one. */
export function mayBearOn({text}: Caller, names: string[]): boolean {
  return /chmod|uses:\s*["']?\./i.test(text) || names.some(name => text.includes(name))
}
