import {isWellKnown} from '../../analyze/file-types/misspellings'
import {DOCUMENT_EXTENSIONS, isSourced, TYPESCRIPT_EXTENSIONS} from '../../analyze/file-types/names'
import {specialModeOf} from '../../analyze/file-types/special-modes'
import {code} from '../../util/text'
import {previousVersion, type RuleContext} from '../file-context'
import type {Problem} from '../finding'
import {failingCall} from './calls'
import type {Rule} from './rule'
import {isEditOfExecutable, isExemptFromBit, isText} from './shared'
import {finalShebang} from './shebangs'

export const scriptNotExecutable: Rule = {
  id: 'script-not-executable',
  level: 'warning',
  subject: 'mode',
  reads: 'first-bytes',
  summary: 'A script with a shebang should be executable.',
  applies: 'It is an error where that is certain to break a call, or an edit drops the bit.',
  explanation: `Without the executable bit, running the script gives "Permission denied". The bit is easily lost
on Windows, where git cannot see it. The rule skips files that are not run directly: templates, documents,
TypeScript sources, a shell's start-up and completion files, and shebangs without an absolute path. It also
skips a package's \`bin\` files, which npm makes executable when it installs them. A shell library
that a script loads with \`source\` or \`.\`, and that nothing is known to run, gets only a notice.

It is an error if a change is certain to break the script. That is so if a workflow, makefile or Dockerfile runs
it by its path, or if it is \`gradlew\`, \`mvnw\`, \`debian/rules\` or a git hook. It is also so if an edit
drops the executable bit from a file with a shebang that is a shell script or has no extension.`,
  fixes: `Safe: sets the executable bit. It is unsafe for such a library, in a drop-in folder such as
\`initdb.d\`, and for a Python test module.`,
  check(file): Problem | undefined {
    if (file.mode !== 'plain') return undefined

    const isNewLack = isNewlyWithoutBit(file)
    const call = failingCall(file, {need: 'bit', isNewLack})
    if (call) {
      return regression(
        file,
        `has no executable bit, so ${call}, which runs it by its path, gets "Permission denied"`,
      )
    }

    const hasShebang = hasRunnableShebang(file)
    if (!hasShebang && !hasLostBit(file)) return undefined
    if (isNotRunDirectly(file)) return undefined

    const {callers, sourcedBy} = file.evidence
    if (sourcedBy) return libraryNotice(sourcedBy)

    const lack = hasShebang ? 'a shebang but no' : 'lost its'
    const warning = missingBit(
      file,
      `has ${lack} executable bit, so running it gives "Permission denied"`,
    )
    if (!callers || callers.hasChmod || !isNewLack) return warning
    if (callers.onlyExecuted) {
      return regression(file, `has no executable bit, and ${callers.onlyExecuted}`)
    }
    return hasShebang && hasLostBitByAccident(file) ? {...warning, level: 'error'} : warning
  },
}

function missingBit({shebang}: RuleContext, message: string): Problem {
  return {
    message,
    impact: 'may-break',
    // Without a shebang, only the file's past says that it is run.
    isAlwaysInferred: !shebang,
    fix: {kind: 'edit', safety: 'safe', mode: 'executable'},
  }
}

function libraryNotice(sourcedBy: string): Problem {
  return {
    message: `has a shebang but no executable bit, which it needs only if it is run as well as loaded by ${code(sourcedBy)}`,
    remedy: 'it works as it is when it is sourced, so set the bit only if something runs it',
    level: 'notice',
    fix: {kind: 'edit', safety: 'unsafe', mode: 'executable'},
  }
}

function regression(file: RuleContext, message: string): Problem {
  return {...missingBit(file, message), level: 'error', impact: 'regression'}
}

/** `#!perl` only tells editors the language, while `#!bin/bash` is a typo. */
function hasRunnableShebang(file: RuleContext): boolean {
  const program = finalShebang(file)?.program
  if (program === undefined) return false
  return program.startsWith('/') || isWellKnown(`/${program}`)
}

function isNotRunDirectly(file: RuleContext): boolean {
  const {path, extension, policy, isShell} = file
  // npm gives a package's commands the executable bit when it installs them.
  if (policy.bin) return true
  if (DOCUMENT_EXTENSIONS.has(extension) || TYPESCRIPT_EXTENSIONS.has(extension)) return true
  return (isShell && isSourced(path)) || isExemptFromBit(file)
}

function isNewlyWithoutBit(file: RuleContext): boolean {
  const oldMode = previousVersion(file)?.mode
  // A symlink that was checked out as a file holds its target's name, and the executable bit would not fix that.
  if (oldMode === 'symlink') return file.shebang !== undefined
  return oldMode !== 'plain'
}

function hasLostBit(file: RuleContext): boolean {
  const previous = previousVersion(file)
  if (previous?.mode !== 'executable' || !isText(file)) return false
  // A file that gave up its shebang along with its executable bit has stopped being a script.
  if (previous.shebang && !file.shebang) return false
  return file.language !== undefined || file.evidence.callers?.onlyExecuted !== undefined
}

function hasLostBitByAccident(file: RuleContext): boolean {
  if (!file.isShell && file.extension !== '') return false
  if (!isEditOfExecutable(file)) return false
  // Dropping the executable bit may be deliberate where it decides how a file is loaded.
  return !specialModeOf(file.path, file.info)
}
