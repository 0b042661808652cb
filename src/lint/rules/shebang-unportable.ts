import type {Shebang} from '../../analyze/file-types/file-type'
import {shown} from '../../util/text'
import type {Problem} from '../finding'
import type {Rule} from './rule'
import {ENV, finalShebang, rewriteShebang, throughEnv} from './shebangs'

/** An interpreter path that only some machines have. */
const LOCAL_PATH =
  /^(\/(usr\/local|opt|home|Users|root|sw|mnt|cygdrive|snap|nix\/store)\/|~|[A-Za-z]:[\\/])|\/\.?(venvs?|virtualenvs?|envs?|pyenv|(ana|mini)?conda\d?)\//
const DRIVE_LETTER = /^[A-Za-z]:/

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
  check(file): Problem | undefined {
    const shebang = finalShebang(file)
    if (!shebang) return undefined

    const {program, interpreter, name} = shebang
    const isEnvMisplaced = hasMisplacedEnv(shebang)
    if (!isEnvMisplaced && !LOCAL_PATH.test(interpreter)) return undefined

    // In an executable, `shebang-unrunnable` reports a relative path.
    const isAbsolute = program.startsWith('/') || DRIVE_LETTER.test(program)
    if (file.mode === 'executable' && !isAbsolute) return undefined

    const localPath = isEnvMisplaced ? program : interpreter
    const message = `names ${shown(localPath)} in its shebang, which only some machines have`
    if (file.policy.settings['shebang-style'] === 'absolute') {
      return {
        message,
        remedy: `name a path that every machine has, such as ${shown(`/usr/bin/${name}`)}`,
      }
    }

    const fixed = portableText(shebang)
    if (!fixed) return {message, remedy: `write ${shown(`#!${ENV} NAME`)}`}

    const fix = rewriteShebang(shebang, fixed, program === '/bin/env' ? 'safe' : 'unsafe')
    return {message, remedy: `write ${shown(`#!${fixed}`)}`, fix}
  },
}

function hasMisplacedEnv({program, usesEnv}: Shebang): boolean {
  return program === '/bin/env' || (usesEnv && LOCAL_PATH.test(program))
}

function portableText(shebang: Shebang): string | undefined {
  const {text, program, argument} = shebang
  if (hasMisplacedEnv(shebang)) return text.replace(program, ENV)

  // In `C:\Program Files\perl.exe`, the first word is not the program.
  const isCutAtBlank = DRIVE_LETTER.test(program) && /[\\/]/.test(argument)
  return isCutAtBlank ? undefined : throughEnv(shebang)
}
