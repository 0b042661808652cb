// Programs that run other programs: shells, interpreters, and wrappers such as `sudo`.
import {nameOf} from '../../util/paths'
import {words} from '../../util/text'

export const SHELLS = /^(ba|da|a|z|k)?sh$/
export const INTERPRETERS =
  /^(\.|source|(ba|da|a|z|k)?sh|node|python[\d.]*|ruby|perl|php|tsx|ts-node|bun|pwsh|run)$/

const WRAPPERS =
  words(`exec command builtin nohup time nice env cross-env sudo timeout xvfb-run gosu su-exec tini
  tini-static dumb-init catatonit travis_retry travis_wait`)
const WRAPPER_TAKES_USER = /(gosu|su-exec)$/
const WRAPPER_OPTIONS =
  /^(--|-[aEHgknpsu]|--(auto|single|preserve).*|(?!--chdir)[\w-]+=.*|\d+[smh]?)$/s

/** The command behind `sudo`, `env` and the like. An unknown option is left in front. */
export function unwrapped(argv: string[]): string[] {
  let index = 0
  const current = (): string => argv[index] ?? ''

  while (WRAPPERS.has(nameOf(current()))) {
    index += WRAPPER_TAKES_USER.test(current()) ? 2 : 1

    while (WRAPPER_OPTIONS.test(current())) {
      index += current() === '-u' ? 2 : 1
    }
  }

  return argv.slice(index)
}
