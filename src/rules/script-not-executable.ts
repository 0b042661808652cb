import {languageOfExtension} from '../kinds/languages'
import {DOCUMENT_EXTENSIONS, isSourced, TYPESCRIPT_EXTENSIONS} from '../kinds/names'
import {isJudgedAsChange, type Evidence} from '../model/evidence'
import type {Rule} from './rule'
import {finalShebang, isExemptFromBit} from './shared'

export const scriptNotExecutable: Rule = {
  id: 'script-not-executable',
  level: 'warning',
  summary: 'A script with a shebang should have its executable bit set.',
  explanation: `Without the bit, running it gives "Permission denied". The bit is easily lost on Windows, where git
cannot see it. Exempt are shebangs without an absolute interpreter, templates, documents, TypeScript sources and the
\`bin\` targets of a \`package.json\`, which get the bit when they are built or installed. So are a shell's start-up and
completion files, which are sourced, Jenkinsfiles and Ansible modules. In a change, a file with a script's extension that loses its bit is reported
even without a shebang.`,
  fixes: 'Safe: sets the bit. Unsafe in a drop-in folder and for a Python test module.',
  check(file) {
    const {path, mode, extension, policy, isShell} = file
    const hasShebang = finalShebang(file)?.program.startsWith('/')
    if (mode !== 'plain' || !(hasShebang || hasLostBit(file))) return undefined
    if (policy.bin || DOCUMENT_EXTENSIONS.has(extension) || TYPESCRIPT_EXTENSIONS.has(extension))
      return undefined
    if ((isShell && isSourced(path)) || isExemptFromBit(file)) return undefined
    return {
      line: 1,
      message: `has ${hasShebang ? 'a shebang but no' : 'lost its'} executable bit, so running it gives "Permission denied"`,
      breaks: true,
      fix: {safety: 'safe', mode: 'executable'},
    }
  },
}

/** A file that gave up its shebang along with its bit has stopped being a script. */
function hasLostBit({past, extension, kind, shebang}: Evidence): boolean {
  const was = isJudgedAsChange(past) ? past.was : undefined
  if (was?.mode !== 'executable' || (was.shebang && !shebang)) return false
  return (kind === 'script' || kind === 'text') && languageOfExtension(extension) !== undefined
}
