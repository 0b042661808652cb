// The languages of scripts, by extension and by interpreter.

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
  return languageOfInterpreter(name) !== undefined
}

export interface Language {
  name: keyof typeof INTERPRETERS
  /** Each extension, with the interpreter that a new shebang names. */
  extensions: Record<string, string>
}

export const SHELL: Language = {
  name: 'shell',
  extensions: {
    sh: 'bash',
    bash: 'bash',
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
  {name: 'Python', extensions: {py: 'python3'}},
  {name: 'JavaScript', extensions: {js: 'node', mjs: 'node', cjs: 'node'}},
  {name: 'Perl', extensions: {pl: 'perl'}},
  {name: 'Ruby', extensions: {rb: 'ruby'}},
  {name: 'PHP', extensions: {php: 'php'}},
  {name: 'Lua', extensions: {lua: 'lua'}},
  {name: 'Tcl', extensions: {tcl: 'tclsh'}},
  {name: 'AWK', extensions: {awk: '-S awk -f'}},
  {name: 'PowerShell', extensions: {}},
]

const BY_EXTENSION = new Map<string, Language>()
for (const language of LANGUAGES) {
  for (const extension of Object.keys(language.extensions)) {
    BY_EXTENSION.set(extension, language)
  }
}

export function languageOfExtension(extension: string): Language | undefined {
  return BY_EXTENSION.get(extension)
}

export function languageOfInterpreter(name: string): Language | undefined {
  return LANGUAGES.find(language => INTERPRETERS[language.name].test(name))
}
