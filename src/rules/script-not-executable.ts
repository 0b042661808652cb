import {DOCUMENT_EXTENSIONS, isSourced, TYPESCRIPT_EXTENSIONS} from '../scan/names'
import type {Rule} from './rule'
import {finalShebang} from './shared'

export const scriptNotExecutable: Rule = {
  id: 'script-not-executable',
  level: 'warning',
  summary: 'A script with a shebang should have its executable bit set.',
  explanation: `Without the bit, running it gives "Permission denied". The bit is easily lost on Windows, where git
cannot see it. Exempt are shebangs without an absolute interpreter, templates, documents, TypeScript sources and the
\`bin\` targets of a \`package.json\`, which get the bit when they are built or installed. So are a shell's start-up and
completion files, which are sourced.`,
  fixes: 'Safe: sets the bit.',
  check(file) {
    const {path, mode, extension, policy, isShell} = file
    if (mode !== 'plain' || !finalShebang(file)?.program.startsWith('/')) return undefined
    if (policy.bin || DOCUMENT_EXTENSIONS.has(extension) || TYPESCRIPT_EXTENSIONS.has(extension))
      return undefined
    if (isShell && isSourced(path)) return undefined
    return {
      line: 1,
      message: 'has a shebang but no executable bit, so running it gives "Permission denied"',
      breaks: true,
      fix: {safety: 'safe', mode: 'executable'},
    }
  },
}
