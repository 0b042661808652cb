import {
  isCodeOrSetup,
  isNeverRun,
  mayNameCommand,
  RUN_WITHOUT_SHEBANG,
} from '../../analyze/file-types/names'
import {previousVersion, type RuleContext} from '../file-context'
import type {Problem} from '../finding'
import type {Fix} from '../fixes'
import {changeModeCommands} from './advice'
import {failingCall} from './calls'
import type {Rule} from './rule'
import {isEditedInChange, isExemptFromBit, isText} from './shared'
import {insertShebang, interpreterFor} from './shebangs'

const CLEAR_BIT: Fix = {kind: 'edit', safety: 'safe', mode: 'plain'}
const VERSIONED_LIBRARY = /\.so(\.\d+)+$/

export const executableNotScript: Rule = {
  id: 'executable-not-script',
  level: 'warning',
  subject: 'mode',
  reads: 'first-bytes',
  summary: 'An executable file should have a shebang.',
  applies: 'It is an error where that is certain to stop a Docker image or debhelper.',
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
    if (file.shebang || file.isTemplate) return undefined
    return startedWithoutShell(file) ?? needlessBit(file)
  },
}

/** It holds whatever the file's mode, since the image may set the executable bit. */
function startedWithoutShell(file: RuleContext): Problem | undefined {
  if (!file.evidence.callers || !isText(file)) return undefined
  // The kernel sees such a line, even if eolint does not take it for a shebang.
  if (file.info.shebangLine?.flaws.length === 0) return undefined

  const previous = previousVersion(file)
  if (previous?.mode === 'symlink' || file.policy.settings.shebang === 'forbidden') return undefined

  const call = failingCall(file, {
    need: 'shebang',
    isNewLack: !previous || previous.shebang !== undefined,
  })
  if (!call) return undefined
  return {
    message: `has no shebang, so ${call}, which starts it without a shell, gets "exec format error"`,
    remedy: 'add a shebang for an interpreter that the image has',
    level: 'error',
    impact: 'regression',
    fix: shebangFix(file),
  }
}

function needlessBit(file: RuleContext): Problem | undefined {
  if (file.mode !== 'executable' || runsWithoutShebang(file)) return undefined

  if (isNeverRunFile(file)) {
    return {
      message: 'has the executable bit, though files of its type are never run',
      fix: CLEAR_BIT,
    }
  }
  if (isNewlyExecutableDebhelperList(file)) {
    return {
      message: 'has the executable bit, so debhelper runs it as a program and does not read it',
      level: 'error',
      impact: 'regression',
      fix: CLEAR_BIT,
    }
  }
  if (hasGainedBitByAccident(file)) {
    return {
      message: 'gained the executable bit in an edit, though it has no shebang',
      fix: CLEAR_BIT,
    }
  }

  const message = 'is executable but has no shebang, so Linux cannot run it'
  if (file.policy.settings.shebang === 'forbidden') {
    return {message, fix: {...CLEAR_BIT, safety: 'unsafe'}}
  }
  if (file.evidence.callers?.calls.length) {
    const remedy = 'add a shebang. The file is run by its path, so it needs the executable bit'
    return {message, remedy, fix: shebangFix(file)}
  }

  const alternative = file.kind === 'binary' ? '' : 'add a shebang, or '
  const lead = `${alternative}remove the executable bit with`
  return {
    message,
    remedy: [{lead, commands: changeModeCommands(file, '-x')}],
    fix: shebangFix(file),
  }
}

function runsWithoutShebang(file: RuleContext): boolean {
  const {path, info, extension, kind} = file
  if (info.shebangLine && kind !== 'binary') return true
  if (info.signature === 'program' || RUN_WITHOUT_SHEBANG.has(extension)) return true
  return VERSIONED_LIBRARY.test(path) || isExemptFromBit(file)
}

function isNeverRunFile({path, extension, info}: RuleContext): boolean {
  const mayBeCommand = mayNameCommand(path) && info.resembles.includes('script')
  return isNeverRun(path, extension) && !mayBeCommand
}

function isNewlyExecutableDebhelperList({baseline, evidence}: RuleContext): boolean {
  if (!baseline || !evidence.callers?.isDebhelperList) return false
  return baseline.previous?.mode !== 'executable'
}

/** A shell runs a script that has no shebang, so there the executable bit may be of use. */
function hasGainedBitByAccident(file: RuleContext): boolean {
  const {path, extension, kind} = file
  const {callers} = file.evidence
  if (!callers || callers.mayBeRun || callers.calls.length > 0) return false
  if (kind !== 'text' || extension === '' || !isCodeOrSetup(path, extension)) return false

  const previous = file.baseline?.previous
  return previous?.mode === 'plain' && !previous.shebang && isEditedInChange(file)
}

function shebangFix(file: RuleContext): Fix | undefined {
  if (!isText(file) || !file.language) return undefined
  const interpreter = interpreterFor(file)
  if (!interpreter) return undefined
  return {kind: 'edit', safety: 'unsafe', splice: insertShebang(file, interpreter)}
}
