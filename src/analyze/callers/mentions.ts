// Searches of a caller's text that tell whether it is worth parsing. They may say yes wrongly, but not no.

const PART_OF_NAME = /[\w.]/
const PART_OF_PATH = /[\w./-]/
/** `source` or `.` as a word, and the rest of its line. A backslash joins a line to the next. */
const SOURCE_COMMAND = /(?<![\w./-])(?:source|\.)["']?[ \t\\][^]*?(?:(?<!\\)\n|$)/g

/** Whether the text has one of these file names, other than as part of a longer name, as `config` is in `defconfig`. */
export function mentionsAny(text: string, names: string[]): boolean {
  return hasAny(text, names, (before, after) => !PART_OF_NAME.test(before + after))
}

/** Whether a word of a shell command may be a path that ends in one of these names. */
export function hasPathTo(text: string, names: string[]): boolean {
  return hasAny(text, names, (before, after) => /["'/]/.test(before) && !PART_OF_PATH.test(after))
}

/** Whether a script may load a file with one of these names. */
export function maySource(text: string, names: string[]): boolean {
  const commands = text.match(SOURCE_COMMAND)?.join('') ?? ''
  if (hasAny(commands, names, (_, after) => !PART_OF_PATH.test(after))) return true

  // The folder may come from a command substitution that takes several lines.
  return /\$\(|`/.test(commands) && hasPathTo(text, names)
}

/** Whether one of the names stands between two characters that fit. At either end of the text, that character is empty. */
function hasAny(
  text: string,
  names: string[],
  fits: (before: string, after: string) => boolean,
): boolean {
  for (const name of names) {
    for (let start = text.indexOf(name); start >= 0; start = text.indexOf(name, start + 1)) {
      if (fits(text.charAt(start - 1), text.charAt(start + name.length))) return true
    }
  }
  return false
}
