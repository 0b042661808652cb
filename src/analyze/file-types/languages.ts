// The languages of scripts, by extension and by interpreter.
import {words} from '../../util/text'

/** The names of each language's interpreters, version and all. */
const INTERPRETERS = {
  shell: /^((a|ba|da|k|mk|pdk|ok|z|ya|po|c|tc|rba|fi)?sh[\d.]*|bats|busybox)$/,
  Python: /^(python|pypy|jython|ipython)[\d.w]*$/,
  JavaScript: /^(node|nodejs|deno|bun|tsx|ts-node|zx)$/,
  Perl: /^perl[\d.]*$/,
  Ruby: /^j?ruby[\d.]*$/,
  PHP: /^php[\d.]*$/,
  Lua: /^lua(jit)?[\d.]*$/,
  Tcl: /^(tclsh|wish|expect)[\d.]*$/,
  AWK: /^[gmn]?awk$/,
  PowerShell: /^(pwsh|powershell)$/,
}

export function isKnownInterpreter(name: string): boolean {
  return Object.values(INTERPRETERS).some(names => names.test(name))
}

export interface Language {
  name: keyof typeof INTERPRETERS
  /** Each extension, with the interpreter that a new shebang names. */
  extensions: Record<string, string>
}

const sharing = (interpreter: string, extensions: string): Record<string, string> =>
  Object.fromEntries([...words(extensions)].map(extension => [extension, interpreter]))

const OTHER_SHELLS = {zsh: 'zsh', ksh: 'ksh', bats: 'bats', csh: 'csh', tcsh: 'tcsh', fish: 'fish'}

export const SHELL: Language = {
  name: 'shell',
  extensions: {...sharing('bash', 'sh bash'), ...OTHER_SHELLS},
}

const LANGUAGES: Language[] = [
  SHELL,
  {name: 'Python', extensions: sharing('python3', 'py')},
  {name: 'JavaScript', extensions: sharing('node', 'js mjs cjs')},
  {name: 'Perl', extensions: sharing('perl', 'pl')},
  {name: 'Ruby', extensions: sharing('ruby', 'rb')},
  {name: 'PHP', extensions: sharing('php', 'php')},
  {name: 'Lua', extensions: sharing('lua', 'lua')},
  {name: 'Tcl', extensions: sharing('tclsh', 'tcl')},
  {name: 'AWK', extensions: sharing('-S awk -f', 'awk')},
  {name: 'PowerShell', extensions: {}},
]

const BY_EXTENSION = new Map(
  LANGUAGES.flatMap(language =>
    Object.keys(language.extensions).map(name => [name, language] as const),
  ),
)

export function languageOfExtension(extension: string): Language | undefined {
  return BY_EXTENSION.get(extension)
}

export function languageOfInterpreter(name: string): Language | undefined {
  return LANGUAGES.find(language => INTERPRETERS[language.name].test(name))
}
