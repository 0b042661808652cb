// The summary's section on where the problems usually come from.
import {isSerious} from '../lint/finding'
import type {EditFix} from '../lint/fixes'
import type {Result} from '../lint/result'
import {pathsOf} from '../util/paths'
import {bullets, inline} from './markdown'

interface Cause {
  /** Whether this fix points to the cause. `isNormalised` says that git stores the file with LF. */
  explains(fix: EditFix, file: {isNormalised: boolean}): boolean
  text: string
}

const CAUSES: Cause[] = [
  {
    explains: ({store}, {isNormalised}) => store === 'lf' && !isNormalised,
    text: 'CRLF usually comes from an editor on Windows. Set your editor to save with LF. If `git config core.autocrlf` prints `false` or nothing, run `git config core.autocrlf input`, and git stores new files with LF whatever the editor does.',
  },
  {
    explains: ({store}, {isNormalised}) => store === 'lf' && isNormalised,
    text: '`.gitattributes` has git store LF, but git converts a file only when it is added. This one was probably uploaded in a browser, or committed before that attribute. Add files with `git add`. After you change an attribute, commit your work, and then run `git add --renormalize .`.',
  },
  {
    explains: ({store}) => store === 'crlf',
    text: 'Where a file should have CRLF, LF comes from an editor or a formatter, or from `core.autocrlf`, which converts new files when you add them. Set your editor to keep CRLF, and add such a file with `git -c core.autocrlf=false add FILE`.',
  },
  {
    explains: ({mode}) => mode === 'executable',
    text: 'A clone on Windows cannot see the executable bit, so a script that is created or moved there is committed without it. Add scripts with `git add --chmod=+x FILE`.',
  },
  {
    explains: ({mode, splice}) => mode === 'plain' && !splice,
    text: 'On a Windows drive under WSL, and on network shares, every file can look executable. Run `git config core.fileMode false` in such a clone.',
  },
  {
    explains: ({splice}) => splice?.start === 0 && splice.end === 3,
    text: 'Some Windows editors, and Windows PowerShell, start a file with a byte-order mark. Choose the encoding "UTF-8", not "UTF-8 with BOM".',
  },
  {
    explains: ({append}) => append !== undefined,
    text: 'Many editors leave the last line without a line break. Turn on the setting for it, such as "Insert Final Newline" in VS Code.',
  },
]

const NO_ATTRIBUTE =
  'Git for Windows gives a file CRLF on checkout unless `.gitattributes` says otherwise. One `eol=lf` line there prevents that in every clone.'

export function likelyCauses({findings, faulty}: Result): string {
  const normalised = new Set(pathsOf(faulty.filter(({isNormalised}) => isNormalised)))
  const serious = findings.filter(isSerious)
  const applies = (cause: Cause): boolean =>
    serious.some(
      ({fix, path}) =>
        fix?.kind === 'edit' && cause.explains(fix, {isNormalised: normalised.has(path)}),
    )

  const texts = CAUSES.filter(applies).map(({text}) => text)
  if (serious.some(({addition}) => addition?.purpose === 'scripts')) texts.push(NO_ATTRIBUTE)
  if (texts.length === 0) return ''

  return `#### Why it happens, and how to prevent it\n\n${bullets(texts.map(inline))}`
}
