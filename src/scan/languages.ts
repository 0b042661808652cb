import {words} from '../base/text'

export interface Language {
  name: string
  /** Matches the names of its interpreters, version and all. */
  interpreters: RegExp
  /** Each extension, with the interpreter that a new shebang names. */
  extensions: Record<string, string>
}

const sharing = (interpreter: string, extensions: string): Record<string, string> =>
  Object.fromEntries([...words(extensions)].map(extension => [extension, interpreter]))

export const SHELL: Language = {
  name: 'shell',
  interpreters: /^((a|ba|da|k|mk|pdk|ok|z|ya|po|c|tc|rba|fi)?sh[\d.]*|bats|busybox)$/,
  extensions: {
    ...sharing('bash', 'sh bash'),
    zsh: 'zsh',
    ksh: 'ksh',
    bats: 'bats',
    csh: 'csh',
    tcsh: 'tcsh',
    fish: 'fish',
  },
}

const LANGUAGES: Language[] = [
  SHELL,
  {
    name: 'Python',
    interpreters: /^(python|pypy|jython|ipython)[\d.w]*$/,
    extensions: sharing('python3', 'py'),
  },
  {
    name: 'JavaScript',
    interpreters: /^(node|nodejs|deno|bun|tsx|ts-node|zx)$/,
    extensions: sharing('node', 'js mjs cjs'),
  },
  {name: 'Perl', interpreters: /^perl[\d.]*$/, extensions: sharing('perl', 'pl')},
  {name: 'Ruby', interpreters: /^j?ruby[\d.]*$/, extensions: sharing('ruby', 'rb')},
  {name: 'PHP', interpreters: /^php[\d.]*$/, extensions: sharing('php', 'php')},
  {name: 'Lua', interpreters: /^lua(jit)?[\d.]*$/, extensions: sharing('lua', 'lua')},
  {name: 'Tcl', interpreters: /^(tclsh|wish|expect)[\d.]*$/, extensions: sharing('tclsh', 'tcl')},
  {name: 'AWK', interpreters: /^[gmn]?awk$/, extensions: sharing('-S awk -f', 'awk')},
  {name: 'PowerShell', interpreters: /^(pwsh|powershell)$/, extensions: {}},
]

const BY_EXTENSION = new Map(
  LANGUAGES.flatMap(language => Object.keys(language.extensions).map(name => [name, language] as const)),
)

export function languageOfExtension(extension: string): Language | undefined {
  return BY_EXTENSION.get(extension)
}

export function languageOfInterpreter(name: string): Language | undefined {
  return LANGUAGES.find(({interpreters}) => interpreters.test(name))
}

export function isKnownInterpreter(name: string): boolean {
  return languageOfInterpreter(name) !== undefined
}
