// The commands that run their arguments as another command.
import {nameOf} from '../../util/paths'

interface Wrapper {
  /** The words that may stand before the command, and take no value. */
  skips?: RegExp
  /** The options whose value is the next word. */
  valued?: RegExp
  /** How many operands come before the command. */
  operands?: number
}

const INIT: Wrapper = {skips: /^(-[sgvwc]+|--single-child|--verbose)$/}

const WRAPPERS = new Map<string, Wrapper>(
  Object.entries({
    exec: {},
    command: {},
    nohup: {},
    time: {skips: /^-[pv]$/},
    nice: {skips: /^-n?-?\d+$/, valued: /^-n$/},
    env: {skips: /^(-i|\w+=.*)$/s, valued: /^-u$/},
    'cross-env': {skips: /^\w+=/},
    sudo: {skips: /^(-[EHn]+|--preserve-env(=.*)?|\w+=.*)$/s, valued: /^-[ug]$/},
    timeout: {skips: /^--(foreground|preserve-status|[\w-]+=.*)$/, valued: /^-[sk]$/, operands: 1},
    'xvfb-run': {skips: /^(-a|--auto-servernum|--[\w-]+=.*)$/, valued: /^-[sne]$/},
    gosu: {operands: 1},
    'su-exec': {operands: 1},
    tini: INIT,
    'tini-static': INIT,
    'dumb-init': INIT,
    catatonit: INIT,
    travis_retry: {},
    travis_wait: {skips: /^\d+$/},
  }),
)

export function isWrapper(word: string): boolean {
  return WRAPPERS.has(nameOf(word))
}

/** The command that is run in the end. After an option that is not known here, that option stands first. */
export function unwrapped(words: string[]): string[] {
  let at = 0
  for (let wrapper; (wrapper = WRAPPERS.get(nameOf(words[at] ?? '')));) {
    const {skips, valued, operands = 0} = wrapper
    for (at++; at < words.length; at++) {
      if (valued?.test(words[at]!)) at++
      else if (words[at] !== '--' && !skips?.test(words[at]!)) break
    }
    if (!words[at]?.startsWith('-')) at += operands
  }
  return words.slice(at)
}
