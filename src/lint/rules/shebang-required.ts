import {isNeverRun} from '../../analyze/file-types/names'
import {nameOf} from '../../util/paths'
import type {RuleContext} from '../file-context'
import type {Problem} from '../finding'
import type {Edit} from '../fixes'
import type {Rule} from './rule'
import {isText} from './shared'
import {insertShebang, interpreterFor} from './shebangs'

export const shebangRequired: Rule = {
  id: 'shebang-required',
  level: 'error',
  subject: 'shebang',
  reads: 'first-bytes',
  summary: 'A script should have a shebang.',
  applies:
    'It is off until you set `shebang: required`, except for JavaScript that a `package.json` lists in `bin`.',
  explanation: `With \`shebang: required\`, the rule checks files that have a script's extension or no
extension. It skips dotfiles, names such as \`Makefile\` and \`LICENSE\`, and data such as JSON and XML. If
nothing shows that a file is a script, it gets only a warning.

The rule always checks a JavaScript file that a \`package.json\` lists in \`bin\`. Without a shebang, a shell
would try to run it as shell code.`,
  fixes: `Safe: adds a shebang, if eolint knows the interpreter from the \`interpreter\` setting or the
extension. With \`shebang: required\` it also sets the executable bit. It is unsafe if it would push an encoding
comment below line 2.`,
  check(file): Problem | undefined {
    const {settings, origins, bin} = file.policy
    const isRequired = settings.shebang === 'required'
    if (!isRequired && !bin) return undefined
    if (file.shebang || !canTakeShebang(file)) return undefined

    if (isRequired) {
      if (!hasScriptName(file)) return undefined
      return {
        message: 'has no shebang, so nothing says which interpreter runs it',
        policy: origins.shebang,
        ...cure(file, 'executable'),
      }
    }

    if (file.language?.name !== 'JavaScript' || settings.shebang === 'forbidden') return undefined
    return {
      message:
        'is a command of its package but has no shebang, so a shell will try to run it as its own code',
      policy: bin,
      impact: 'may-break',
      ...cure(file),
    }
  },
}

function canTakeShebang(file: RuleContext): boolean {
  const {isTemplate, format, info} = file
  if (isTemplate || !isText(file) || format?.isReadByShell) return false
  return info.signature !== 'launcher' && !info.resembles.includes('data')
}

function hasScriptName({path, extension, language}: RuleContext): boolean {
  if (extension) return language !== undefined
  return !nameOf(path).startsWith('.') && !isNeverRun(path, extension)
}

function cure(
  file: RuleContext,
  mode?: Edit['mode'],
): Pick<Problem, 'fix' | 'remedy' | 'replaces'> {
  const interpreter = interpreterFor(file)
  if (!interpreter) {
    return {
      remedy: 'add a shebang, or set `interpreter` in .eolint.yml to have one added',
      replaces: ['executable-not-script'],
    }
  }
  const safety = file.info.hasCodingOnLine2 ? 'unsafe' : 'safe'
  return {
    fix: {kind: 'edit', safety, splice: insertShebang(file, interpreter), mode},
    replaces: ['executable-not-script', 'bom'],
  }
}
