import {languageOfExtension, languageOfInterpreter} from '../../analyze/file-types/languages'
import {shown} from '../../util/text'
import type {Problem} from '../finding'
import type {Rule} from './rule'
import {finalShebang} from './shebangs'

export const shebangMismatch: Rule = {
  id: 'shebang-mismatch',
  level: 'off',
  subject: 'shebang',
  reads: 'first-bytes',
  summary: "A shebang should match the file's extension.",
  explanation: `A \`.py\` file that is run by \`ruby\` misleads readers, editors and linters. eolint reports it
only if it knows both the extension and the interpreter. Some scripts start in a shell on purpose and then
switch to another language, so the rule is off until you give it a level.`,
  fixes: 'None. Either the name or the shebang may be the wrong one.',
  check(file): Problem | undefined {
    const shebang = finalShebang(file)
    if (!shebang) return undefined

    const byName = languageOfExtension(file.extension)
    const byShebang = languageOfInterpreter(shebang.name)
    if (!byName || !byShebang || byName === byShebang) return undefined

    const article = /^[AEIOU]/.test(byName.name) ? 'an' : 'a'
    return {
      message: `is named as ${article} ${byName.name} script but is run by ${shown(shebang.name)}`,
      remedy: 'change the shebang or the extension',
    }
  },
}
