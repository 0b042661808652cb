import {isAbsolute} from 'node:path'
import {findRegular, type Snapshot} from '../git/snapshots/source'
import type {Finding} from '../lint/finding'
import {narrowed} from '../util/content'
import {decodeBytes, pathsOf} from '../util/paths'

/** The line with its ending. */
export type Excerpts = Map<Finding, string>
const MOST_FINDINGS = 200
const LARGEST_FILE = 4 * 1024 * 1024

export async function readExcerpts(findings: Finding[], snapshot: Snapshot): Promise<Excerpts> {
  const shown = findings.filter(({commit}) => !commit).slice(0, MOST_FINDINGS)
  const excerpts: Excerpts = new Map()
  const entries = await findRegular(snapshot, pathsOf(shown.filter(({path}) => !isAbsolute(path))))
  await snapshot.read(entries, LARGEST_FILE, ({path}, bytes) => {
    for (const finding of bytes ? shown.filter(item => item.path === path) : []) {
      const text = lineOf(bytes!, finding.line)
      if (text) excerpts.set(finding, text)
    }
  })
  return excerpts
}

/** Nothing for a line that is not text. */
export function lineOf(file: Buffer, line: number): string | undefined {
  const bytes = narrowed(file)
  const lineBreak = bytes.includes('\n') ? '\n' : '\r'
  let start = 0
  for (let passed = 1; passed < line; passed++) {
    start = bytes.indexOf(lineBreak, start) + 1
    if (start === 0) return undefined
  }
  const text = bytes.subarray(start, bytes.indexOf(lineBreak, start) + 1 || bytes.length)
  return text.includes(0) || text[0] === 0x89 ? undefined : decodeBytes(text)
}
