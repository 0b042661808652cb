/** The names of each language's interpreters, version and all. */
export const INTERPRETERS = {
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
