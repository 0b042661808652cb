// Reads the lines that findings are about.
import {isAbsolute} from 'node:path'
import {findRegular, type Snapshot} from '../git/snapshots/source'
import type {Finding} from '../lint/finding'
import {groupBy} from '../util/collections'
import {toUtf8} from '../util/content'
import {decodeBytes} from '../util/paths'

/** The line with its ending. */
export type Excerpts = Map<Finding, string>

const PNG_FIRST_BYTE = 0x89
const MOST_FINDINGS = 200
const LARGEST_FILE = 4 * 1024 * 1024

export async function readExcerpts(findings: Finding[], snapshot: Snapshot): Promise<Excerpts> {
  const shown = findings.filter(({commit}) => !commit).slice(0, MOST_FINDINGS)
  const inSnapshot = shown.filter(({path}) => !isAbsolute(path))
  const byPath = groupBy(inSnapshot, ({path}) => path)
  const entries = await findRegular(snapshot, [...byPath.keys()])

  const excerpts: Excerpts = new Map()
  await snapshot.read(entries, LARGEST_FILE, ({path}, bytes) => {
    if (!bytes) return
    for (const finding of byPath.get(path) ?? []) {
      const text = lineOf(bytes, finding.line)
      if (text) excerpts.set(finding, text)
    }
  })
  return excerpts
}

/** Nothing for a line that is not text. */
export function lineOf(file: Buffer, line: number): string | undefined {
  const bytes = toUtf8(file)
  const lineBreak = bytes.includes('\n') ? '\n' : '\r'
  let start = 0
  for (let passed = 1; passed < line; passed++) {
    start = bytes.indexOf(lineBreak, start) + 1
    if (start === 0) return undefined
  }

  const breakIndex = bytes.indexOf(lineBreak, start)
  const text = bytes.subarray(start, breakIndex < 0 ? bytes.length : breakIndex + 1)
  const isBinary = text.includes(0) || text[0] === PNG_FIRST_BYTE
  return isBinary ? undefined : decodeBytes(text)
}
