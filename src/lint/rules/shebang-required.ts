import {isNeverRun} from '../../analyze/file-types/names'
import {nameOf} from '../../util/paths'
import type {Rule} from './rule'
import {insertShebang, interpreterFor} from './shared'

export const shebangRequired: Rule = {
  id: 'shebang-required',
  level: 'error',
  subject: 'shebang',
  reads: 'first-bytes',
  summary: 'A script should have a shebang where the configuration or a `package.json` calls for one.',
  explanation: `Under \`shebang: required\` it applies to files with a script's extension or none, but not to dotfiles,
to names such as \`Makefile\` and \`LICENSE\`, or to data such as JSON and XML. A file with no extension, no executable bit and
no sign of being a script gets only a warning. It always applies to a JavaScript file that a \`package.json\` names
in \`bin\`, which a shell would otherwise try to run as its own code.`,
  fixes: `Safe when the interpreter is known: \`interpreter\` for its own language and for no extension, else the
extension's. Sets the executable bit too under \`shebang: required\`. Unsafe if it would push an encoding comment
off line 2.`,
  check(file) {
    const {path, kind, shebang, extension, language, isTemplate, policy, info} = file
    const isRequired = policy.settings.shebang === 'required'
    if ((!isRequired && !policy.bin) || shebang || isTemplate || (kind !== 'script' && kind !== 'text'))
      return undefined
    if (file.format?.isReadByShell || info.signature === 'launcher' || info.resembles.includes('data'))
      return undefined
    const couldBeScript = extension ? language : !nameOf(path).startsWith('.') && !isNeverRun(path, extension)
    const isBin = policy.bin && language?.name === 'JavaScript' && policy.settings.shebang !== 'forbidden'
    if (!(isRequired && couldBeScript) && !isBin) return undefined

    const interpreter = interpreterFor(file)
    const mode = isRequired ? 'executable' : undefined
    return {
      line: 1,
      message: isRequired
        ? 'has no shebang, so nothing says which interpreter runs it'
        : 'is a command of its package but has no shebang, so a shell will try to run it as its own code',
      policy: isRequired ? policy.origins.shebang : policy.bin,
      replaces: ['executable-not-script', ...(interpreter ? ['bom'] : [])],
      impact: isRequired ? 'style' : 'may-break',
      ...(interpreter
        ? {
            fix: {
              safety: info.hasCodingOnLine2 ? 'unsafe' : 'safe',
              ...insertShebang(file, interpreter),
              mode,
            },
          }
        : {remedy: 'add a shebang, or set `interpreter` in .eolint.yml to have one added'}),
    }
  },
}
