// Colour and line width. Five escape codes are too few to need a library.

export interface Terminal {
  hasColour: boolean
  /** Absent where the output is not a terminal, and so is not wrapped. */
  columns?: number
}

const CODES = {
  bold: '1',
  dim: '2',
  error: '1;31',
  good: '32',
  warning: '1;33',
  notice: '1;36',
  frame: '34',
}

export function paint({hasColour}: Terminal, style: keyof typeof CODES, text: string): string {
  return hasColour && text ? `\x1b[${CODES[style]}m${text}\x1b[0m` : text
}

/**
 * Breaks `text`, which starts at column `start`, at spaces outside backticks.
 * Further lines are indented by `indent`.
 */
export function wrap(
  {columns}: Terminal,
  text: string,
  start: number,
  indent: number = start,
): string {
  if (!columns) return text

  const words = text.match(/(?:`[^`]*`|[^ ])+/g) ?? []
  const lines: string[] = []
  let line = ''
  for (const word of words) {
    const room = columns - (lines.length > 0 ? indent : start)
    if (!line) {
      line = word
    } else if (line.length + 1 + word.length <= room) {
      line += ` ${word}`
    } else {
      lines.push(line)
      line = word
    }
  }
  lines.push(line)
  return lines.join(`\n${' '.repeat(indent)}`)
}
