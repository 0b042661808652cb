import {shown} from '../../util/text'
import type {Rule} from './rule'
import {ENV, finalShebang, rewriteShebang, throughEnv} from './shared'

/** An interpreter path that only some machines have. */
const LOCAL_PATH =
  /^(\/(usr\/local|opt|home|Users|root|sw|mnt|cygdrive|snap|nix\/store)\/|~|[A-Za-z]:[\\/])|\/\.?(venvs?|virtualenvs?|envs?|pyenv|(ana|mini)?conda\d?)\//

export const shebangUnportable: Rule = {
  id: 'shebang-unportable',
  level: 'warning',
  subject: 'shebang',
  reads: 'first-bytes',
  summary: 'A shebang should not name a path that only some machines have.',
  explanation: `A path such as \`/bin/env\`, \`/usr/local/…\`, \`/opt/…\`, a home folder, a virtualenv or a
drive letter works for its author, and fails elsewhere with "bad interpreter". \`/usr/bin/env NAME\` finds the
program on any machine.`,
  fixes: `Changes the shebang to use \`/usr/bin/env\`. That is safe for \`/bin/env\`. It is unsafe for the
others, since \`env\` may find another version of the program.`,
  check(file) {
    const shebang = finalShebang(file)
    if (!shebang) return undefined
    const {program, interpreter, usesEnv, text} = shebang
    const isEnvMisplaced = program === '/bin/env' || (usesEnv && LOCAL_PATH.test(program))
    if (!isEnvMisplaced && !LOCAL_PATH.test(interpreter)) return undefined
    // In an executable, `shebang-unrunnable` reports a relative path.
    if (file.mode === 'executable' && !/^(\/|[A-Za-z]:)/.test(program)) return undefined

    const message = `names ${shown(isEnvMisplaced ? program : interpreter)} in its shebang, which only some machines have`
    const byHand = `name a path that every machine has, such as ${shown(`/usr/bin/${shebang.name}`)}`
    if (file.policy.settings['shebang-style'] === 'absolute') return {message, remedy: byHand}

    const isCutAtBlank = /^[A-Za-z]:/.test(program) && /[\\/]/.test(shebang.argument)
    const fixed = isEnvMisplaced
      ? text.replace(program, ENV)
      : isCutAtBlank
        ? undefined
        : throughEnv(shebang)
    const fix = fixed
      ? rewriteShebang(shebang, fixed, program === '/bin/env' ? 'safe' : 'unsafe')
      : undefined
    return {message, remedy: `write ${shown(`#!${fixed ?? `${ENV} NAME`}`)}`, fix}
  },
}
