import {
  isCodeOrSetup,
  isNeverRun,
  mayNameCommand,
  RUN_WITHOUT_SHEBANG,
} from '../../analyze/file-types/names'
import type {RuleContext} from '../file-context'
import type {Problem} from '../finding'
import type {Fix} from '../fixes'
import {changeModeCommands} from './advice'
import {failingCall} from './calls'
import type {Rule} from './rule'
import {insertShebang, interpreterFor, isEditedInChange, isExemptFromBit, isText} from './shared'

const CLEAR_BIT: Fix = {kind: 'edit', safety: 'safe', mode: 'plain'}

export const executableNotScript: Rule = {
  id: 'executable-not-script',
  level: 'warning',
  subject: 'mode',
  reads: 'first-bytes',
  summary: 'An executable file should have a shebang.',
  explanation: `Either the executable bit was set by accident, as happens to files copied from a Windows drive,
or the script has no shebang and fails with "exec format error" outside a shell. Native programs, \`.jar\`,
\`.exe\`, \`.dll\`, \`.so\`, batch files, \`.ps1\`, templates, husky hooks, crontabs, Jenkinsfiles and Ansible
modules are not reported.

It is an error if a change causes it and a Docker image starts the file without a shell, or if the change makes
a debhelper list such as \`debian/install\` executable.`,
  fixes: `Clears the executable bit. That is safe for files that are never run, such as \`.md\`, \`.json\`,
\`.c\` and images, and for a debhelper list. It is also safe for code that became executable in an edit, unless
it is a shell script or something calls it. For a file with a script's extension, an unsafe fix adds a shebang.`,
  check(file): Problem | undefined {
    const {path, mode, info, extension, isTemplate, kind, policy} = file
    const callers = file.baseline && file.evidence.callers
    if (file.shebang || isTemplate) return undefined
    const unstartable =
      callers && info.shebangLine?.flaws.length !== 0 ? withoutShell(file) : undefined
    if (unstartable || mode !== 'executable' || (info.shebangLine && kind !== 'binary')) {
      return unstartable
    }
    if (
      info.signature === 'program' ||
      RUN_WITHOUT_SHEBANG.has(extension) ||
      /\.so(\.\d+)+$/.test(path)
    ) {
      return undefined
    }
    if (isExemptFromBit(file)) return undefined

    if (
      isNeverRun(path, extension) &&
      !(mayNameCommand(path) && info.resembles.includes('script'))
    ) {
      return {
        message: 'has the executable bit, though files of its type are never run',
        fix: CLEAR_BIT,
      }
    }
    if (callers?.isDebhelperList && file.baseline!.previous?.mode !== 'executable') {
      const message =
        'has the executable bit, so debhelper runs it as a program and does not read it'
      return {message, fix: CLEAR_BIT, level: 'error', impact: 'regression'}
    }
    if (hasGainedBitByAccident(file)) {
      return {
        message: 'gained the executable bit in an edit, though it has no shebang',
        fix: CLEAR_BIT,
      }
    }
    const message = 'is executable but has no shebang, so Linux cannot run it'
    if (policy.settings.shebang === 'forbidden') {
      return {message, fix: {kind: 'edit', safety: 'unsafe', mode: 'plain'}}
    }
    const lead = `${kind === 'binary' ? '' : 'add a shebang, or '}remove the executable bit with`
    return {
      message,
      remedy: [{lead, commands: changeModeCommands(file, '-x')}],
      fix: shebangFix(file),
    }
  },
}

function shebangFix(file: RuleContext): Problem['fix'] {
  const interpreter = isText(file) && file.language && interpreterFor(file)
  return interpreter
    ? {kind: 'edit', safety: 'unsafe', ...insertShebang(file, interpreter)}
    : undefined
}

/** It holds whatever the file's mode, since the image may set the executable bit. */
function withoutShell(file: RuleContext): Problem | undefined {
  const was = file.baseline?.previous
  if (!isText(file) || was?.mode === 'symlink' || file.policy.settings.shebang === 'forbidden') {
    return undefined
  }
  const call = failingCall(file, 'shebang', !was || was.shebang !== undefined)
  if (!call) return undefined
  const message = `has no shebang, so ${call}, which starts it without a shell, gets "exec format error"`
  const remedy = 'add a shebang for an interpreter that the image has'
  return {message, remedy, level: 'error', impact: 'regression', fix: shebangFix(file)}
}

/** A shell runs a script that has no shebang, so there the executable bit may be of use. */
function hasGainedBitByAccident(file: RuleContext): boolean {
  const {path, extension, kind, baseline} = file
  const {callers} = file.evidence
  if (!baseline || !callers || callers.mayBeRun || callers.calls.length > 0) return false
  const isCode = kind === 'text' && extension !== '' && isCodeOrSetup(path, extension)
  return (
    isCode &&
    baseline.previous?.mode === 'plain' &&
    !baseline.previous.shebang &&
    isEditedInChange(file)
  )
}
