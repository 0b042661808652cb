import {isNeverRun} from '../../analyze/file-types/names'
import {nameOf} from '../../util/paths'
import type {Rule} from './rule'
import {insertShebang, interpreterFor, isText} from './shared'

export const shebangRequired: Rule = {
  id: 'shebang-required',
  level: 'error',
  subject: 'shebang',
  reads: 'first-bytes',
  summary: 'A script should have a shebang, if the configuration or a `package.json` needs one.',
  explanation: `With \`shebang: required\`, the rule checks files that have a script's extension or no
extension. It skips dotfiles, names such as \`Makefile\` and \`LICENSE\`, and data such as JSON and XML. If
nothing shows that a file is a script, it gets only a warning.

The rule always checks a JavaScript file that a \`package.json\` lists in \`bin\`. Without a shebang, a shell
would try to run it as shell code.`,
  fixes: `Safe: adds a shebang, if eolint knows the interpreter from the \`interpreter\` setting or the
extension. With \`shebang: required\` it also sets the executable bit. It is unsafe if it would push an encoding
comment below line 2.`,
  check(file) {
    const {path, shebang, extension, language, isTemplate, policy, info} = file
    const isRequired = policy.settings.shebang === 'required'
    if ((!isRequired && !policy.bin) || shebang || isTemplate || !isText(file)) return undefined
    if (
      file.format?.isReadByShell ||
      info.signature === 'launcher' ||
      info.resembles.includes('data')
    ) {
      return undefined
    }
    const couldBeScript = extension
      ? language
      : !nameOf(path).startsWith('.') && !isNeverRun(path, extension)
    const isBin =
      policy.bin && language?.name === 'JavaScript' && policy.settings.shebang !== 'forbidden'
    if (!(isRequired && couldBeScript) && !isBin) return undefined

    const interpreter = interpreterFor(file)
    const mode = isRequired ? 'executable' : undefined
    const safety = info.hasCodingOnLine2 ? 'unsafe' : 'safe'
    return {
      message: isRequired
        ? 'has no shebang, so nothing says which interpreter runs it'
        : 'is a command of its package but has no shebang, so a shell will try to run it as its own code',
      policy: isRequired ? policy.origins.shebang : policy.bin,
      replaces: interpreter ? ['executable-not-script', 'bom'] : ['executable-not-script'],
      impact: isRequired ? 'style' : 'may-break',
      ...(interpreter
        ? {fix: {kind: 'edit', safety, ...insertShebang(file, interpreter), mode}}
        : {remedy: 'add a shebang, or set `interpreter` in .eolint.yml to have one added'}),
    }
  },
}
