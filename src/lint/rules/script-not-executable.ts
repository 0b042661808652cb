import {isWellKnown} from '../../analyze/file-types/misspellings'
import {DOCUMENT_EXTENSIONS, isSourced, TYPESCRIPT_EXTENSIONS} from '../../analyze/file-types/names'
import {specialModeOf} from '../../analyze/file-types/protected'
import {isJudgedAsChange, type FileContext} from '../file-context'
import type {Problem} from '../finding'
import {failingCall, isEditedInChange} from './called'
import type {Rule} from './rule'
import {finalShebang, isExemptFromBit} from './shared'

export const scriptNotExecutable: Rule = {
  id: 'script-not-executable',
  level: 'warning',
  subject: 'mode',
  reads: 'first-bytes',
  summary: 'A script with a shebang should have its executable bit set.',
  explanation: `Without the bit, running it gives "Permission denied". The bit is easily lost on Windows, where git
cannot see it. Exempt are shebangs without an absolute interpreter, templates, documents, TypeScript sources and the
\`bin\` targets of a \`package.json\`, which get the bit when they are built or installed. So are a shell's start-up and
completion files, which are sourced, Jenkinsfiles, Ansible modules, \`__init__.py\` and files under \`#!/bin/false\`. In a change, a file with a script's extension that loses its bit is reported
even without a shebang. It is an error where the change is certain to break it: something in the tree calls it by its
path, its name is only ever executed, or it has a shebang, is a shell script or has no extension, and lost the bit in an edit.`,
  fixes: 'Safe: sets the bit. Unsafe in a drop-in folder and for a Python test module.',
  check(file): Problem | undefined {
    const {path, mode, extension, policy, isShell, callers} = file
    if (mode !== 'plain') return undefined
    const program = finalShebang(file)?.program ?? ''
    const hasShebang = program.startsWith('/') || isWellKnown(`/${program}`)
    const isNew = isNewlyWithoutBit(file)
    const call = failingCall(file, 'bit', isNew)
    if (!(call || hasShebang || hasLostBit(file))) return undefined
    const problem: Problem = {
      line: 1,
      message: `has ${hasShebang ? 'a shebang but no' : 'lost its'} executable bit, so running it gives "Permission denied"`,
      impact: 'may-break',
      // Without a shebang, only the file's past says that it is run.
      isAlwaysInferred: !file.shebang,
      fix: {safety: 'safe', mode: 'executable'},
    }
    const error: Problem = {...problem, level: 'error'}
    if (call) {
      const message = `has no executable bit, so ${call}, which runs it by its path, gets "Permission denied"`
      return {...error, message, impact: 'regression'}
    }

    if (policy.bin || DOCUMENT_EXTENSIONS.has(extension) || TYPESCRIPT_EXTENSIONS.has(extension))
      return undefined
    if ((isShell && isSourced(path)) || isExemptFromBit(file)) return undefined
    if (!callers || callers.isGivenBit || !isNew) return problem
    if (callers.onlyExecuted)
      return {...error, message: `has no executable bit, and ${callers.onlyExecuted}`, impact: 'regression'}
    const isAccident =
      (isShell || extension === '') && file.baseline!.was?.mode === 'executable' && isEditedInChange(file)
    // The loss may be meant where the bit says how a file is loaded. One without a shebang may be sourced.
    return isAccident && hasShebang && !specialModeOf(path, file.info) ? error : problem
  },
}

/** A symlink that was checked out as a file holds its target's name, and the bit would not fix that. */
function isNewlyWithoutBit({baseline, shebang}: FileContext): boolean {
  if (!isJudgedAsChange(baseline)) return false
  return baseline.was?.mode === 'symlink' ? shebang !== undefined : baseline.was?.mode !== 'plain'
}

/** A file that gave up its shebang along with its bit has stopped being a script. */
function hasLostBit({baseline, language, kind, shebang, callers}: FileContext): boolean {
  const was = isJudgedAsChange(baseline) ? baseline.was : undefined
  if (was?.mode !== 'executable' || (was.shebang && !shebang)) return false
  const hasScriptName = language !== undefined || callers?.onlyExecuted !== undefined
  return (kind === 'script' || kind === 'text') && hasScriptName
}
