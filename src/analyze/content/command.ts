// Reads the text of a shebang the way the kernel and `env` do.

export interface Command {
  /** What the kernel starts. */
  program: string
  /** The rest of the line, which the kernel passes as one argument. */
  argument: string
  usesEnv: boolean
  /** Whether `env -S` splits the argument. */
  isSplit: boolean
  /** The program, or what `env` would start. Empty if there is none. */
  interpreter: string
  /** The offset of the interpreter in the text. */
  interpreterAt: number
  /** The interpreter without folder or quotes. */
  name: string
}

const ENV_OPTION_WITH_VALUE = /^(-[iv0]*[uCPa]|--unset|--chdir|--argv0)$/
const ENV_SPLIT = /^(-[iv0]*S|--split-string=?)/
const PLACEHOLDER = /@[\w.-]+@|\{\{|\{%|\{\w+\}|\$(?!HOME\b)[{(\w]|%\w+%|%[({]\w|<%|<\w+>|__[A-Z]\w*__|\[%/

export function parseCommand(text: string): Command {
  const [first, ...rest] = text.matchAll(/[^ \t]+/g)
  const program = first?.[0] ?? ''
  const argument = rest[0] ? text.slice(rest[0].index, rest.at(-1)!.index + rest.at(-1)![0].length) : ''
  const usesEnv = programName(program) === 'env'
  const {word, at} = usesEnv
    ? programAfterEnv(text, first!.index + program.length)
    : {word: program, at: first?.index ?? 0}
  return {
    program,
    argument,
    usesEnv,
    isSplit: usesEnv && ENV_SPLIT.test(argument),
    interpreter: word,
    interpreterAt: at,
    name: programName(word),
  }
}

function programAfterEnv(text: string, from: number): {word: string; at: number} {
  let isValue = false
  for (const match of text.slice(from).matchAll(/(?:"[^"]*"|'[^']*'|[^ \t])+/g)) {
    const skipped = ENV_SPLIT.exec(match[0])?.[0].length ?? 0
    const word = match[0].slice(skipped)
    if (!isValue && word && !word.startsWith('-') && !word.includes('=')) {
      return {word, at: from + match.index + skipped}
    }
    isValue = !isValue && ENV_OPTION_WITH_VALUE.test(word)
  }
  return {word: '', at: text.length}
}

function programName(path: string): string {
  const parts = path.replace(/["']|\xc2?\xa0/g, '').split(/[/\\]/)
  return (parts.findLast(part => part !== '') ?? '').replace(/\.exe$/i, '')
}

/** Whether a build step is meant to fill the interpreter in. */
export function hasPlaceholder({program, interpreter}: Command): boolean {
  return PLACEHOLDER.test(program) || PLACEHOLDER.test(interpreter)
}
