import {isWellKnown} from '../../analyze/file-types/misspellings'
import {DOCUMENT_EXTENSIONS, isSourced, TYPESCRIPT_EXTENSIONS} from '../../analyze/file-types/names'
import {specialModeOf} from '../../analyze/file-types/protected'
import {isJudgedAsChange, previousVersion, type RuleContext} from '../file-context'
import type {Problem} from '../finding'
import {failingCall} from './calls'
import type {Rule} from './rule'
import {finalShebang, isEditedInChange, isExemptFromBit, isText} from './shared'

export const scriptNotExecutable: Rule = {
  id: 'script-not-executable',
  level: 'warning',
  subject: 'mode',
  reads: 'first-bytes',
  summary: 'A script with a shebang should be executable.',
  explanation: `Without the executable bit, running the script gives "Permission denied". The bit is easily lost
on Windows, where git cannot see it. The rule skips files that are not run directly: templates, documents,
TypeScript sources, a shell's start-up and completion files, and shebangs without an absolute path. It also
skips a package's \`bin\` files, which npm makes executable when it installs them.

It is an error if a change is certain to break the script. That is so if a workflow, makefile or Dockerfile runs
it by its path, or if it is \`gradlew\`, \`mvnw\`, \`debian/rules\` or a git hook. It is also so if an edit
drops the executable bit from a file with a shebang that is a shell script or has no extension.`,
  fixes: `Safe: sets the executable bit. It is unsafe in a drop-in folder such as \`initdb.d\`, and for a Python
test module.`,
  check(file): Problem | undefined {
    const {path, mode, extension, policy, isShell} = file
    const {callers} = file.evidence
    if (mode !== 'plain') return undefined
    const program = finalShebang(file)?.program ?? ''
    const hasShebang = program.startsWith('/') || isWellKnown(`/${program}`)
    const isNew = isNewlyWithoutBit(file)
    const call = failingCall(file, 'bit', isNew)
    if (!(call || hasShebang || hasLostBit(file))) return undefined
    const problem: Problem = {
      message: `has ${hasShebang ? 'a shebang but no' : 'lost its'} executable bit, so running it gives "Permission denied"`,
      impact: 'may-break',
      // Without a shebang, only the file's past says that it is run.
      isAlwaysInferred: !file.shebang,
      fix: {kind: 'edit', safety: 'safe', mode: 'executable'},
    }
    const error: Problem = {...problem, level: 'error'}
    if (call) {
      const message = `has no executable bit, so ${call}, which runs it by its path, gets "Permission denied"`
      return {...error, message, impact: 'regression'}
    }

    if (policy.bin || DOCUMENT_EXTENSIONS.has(extension) || TYPESCRIPT_EXTENSIONS.has(extension)) {
      return undefined
    }
    if ((isShell && isSourced(path)) || isExemptFromBit(file)) return undefined
    if (!callers || callers.hasChmod || !isNew) return problem
    if (callers.onlyExecuted) {
      return {
        ...error,
        message: `has no executable bit, and ${callers.onlyExecuted}`,
        impact: 'regression',
      }
    }
    const isAccident =
      (isShell || extension === '') &&
      file.baseline!.previous?.mode === 'executable' &&
      isEditedInChange(file)
    // Dropping the executable bit may be deliberate where it decides how a file is loaded, or there is no shebang.
    return isAccident && hasShebang && !specialModeOf(path, file.info) ? error : problem
  },
}

/** A symlink that was checked out as a file holds its target's name, and the executable bit would not fix that. */
function isNewlyWithoutBit(file: RuleContext): boolean {
  if (!isJudgedAsChange(file)) return false
  const {baseline, shebang} = file
  return baseline.previous?.mode === 'symlink'
    ? shebang !== undefined
    : baseline.previous?.mode !== 'plain'
}

/** A file that gave up its shebang along with its executable bit has stopped being a script. */
function hasLostBit(file: RuleContext): boolean {
  const {language, shebang} = file
  const {callers} = file.evidence
  const was = previousVersion(file)
  if (was?.mode !== 'executable' || (was.shebang && !shebang)) return false
  return isText(file) && (language !== undefined || callers?.onlyExecuted !== undefined)
}
