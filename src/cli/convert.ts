// `eolint convert`: converts files or standard input, whatever the policy says.
import {mkdtempSync, openSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {convertContent, convertWork, type Outcome} from '../fix/convert'
import {changedMeanwhile, writeAll} from '../fix/write-file'
import {FileContent} from '../git/snapshots/file-content'
import {walk} from '../git/snapshots/files'
import {choose} from '../util/choice'
import {unique} from '../util/collections'
import type {Content} from '../util/content'
import {systemFailure, type FailureInfo} from '../util/errors'
import {removeTemporary} from '../util/locked-files'
import {compareText, pathsOf} from '../util/paths'
import {counted} from '../util/text'
import {runOnFiles} from '../util/threads'
import type {Flags} from './flags'
import {print, printFailures, printNote} from './output'
import {readPathArguments} from './path-arguments'
import {showProgress} from './progress'
import {noMatchText, selectionFilter} from './selection'
import {existsOnDisk, findWorkspace, missingPath} from './workspace'

const IN_MEMORY_BYTES = 16 * 1024 * 1024

export async function runConvert(
  ending: string,
  operands: string[],
  flags: Flags,
): Promise<number> {
  const to = choose('the ending to convert to', ending, ['lf', 'crlf'] as const)
  const paths = await readPathArguments(operands, flags)
  if (!paths || paths.join() === '-') return convertStream(to)

  const missing = paths.find(path => !existsOnDisk(path))
  if (missing !== undefined) throw missingPath(missing)

  const {root, pathArguments} = await findWorkspace(paths, {usesGit: false})
  const selects = selectionFilter(flags)
  const found = unique(pathsOf(pathArguments).flatMap(path => walk(root, path)))
  const files = selects ? found.filter(path => selects(path)) : found
  if (files.length === 0) printNote(noMatchText(operands, flags))

  const outcomes: Outcome[] = []
  const failures: FailureInfo[] = []
  const take = (outcome: Outcome | FailureInfo, path: string): void => {
    if (outcome === 'moving') failures.push(changedMeanwhile(path))
    else if (typeof outcome === 'string') outcomes.push(outcome)
    else failures.push(outcome)
  }
  await runOnFiles(convertWork, {root, to}, files, take, showProgress)

  await print(summaryOf(outcomes, to))
  failures.sort((a, b) => compareText(a.problem, b.problem))
  return printFailures(failures) ?? 0
}

function summaryOf(outcomes: Outcome[], to: 'lf' | 'crlf'): string {
  const count = (kind: Outcome): number => outcomes.filter(outcome => outcome === kind).length
  const converted = count('converted')
  const unchanged = count('unchanged')
  const skipped = count('binary') + count('symlink') + count('absent')
  const signed = count('signed')

  const parts = [`Converted ${counted(converted, 'file')} to ${to.toUpperCase()}`]
  if (unchanged > 0) parts.push(`${counted(unchanged, 'file')} needed no change`)
  if (skipped > 0) {
    parts.push(`skipped ${counted(skipped, 'binary or symlink', 'binaries or symlinks')}`)
  }
  if (signed > 0) parts.push(`left ${counted(signed, 'signed file')} alone`)
  return `${parts.join('; ')}.\n`
}

async function convertStream(to: 'lf' | 'crlf'): Promise<number> {
  await withInput(async content => {
    const converted = convertContent('', content, to)
    if (converted === 'binary' || converted === 'signed') {
      printNote(
        `The input is ${converted}, so converting could break it. It was passed on unchanged.`,
      )
    }

    const output = typeof converted === 'string' ? content : converted
    for (const chunk of output) await print(chunk)
  })
  return 0
}

/** Whether the input is binary or CR-only is known only at its end, so large input is kept in a temporary file. */
async function withInput(use: (content: Content) => Promise<void>): Promise<void> {
  const held: Buffer[] = []
  let size = 0
  let spool: {folder: string; file: FileContent} | undefined
  try {
    for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
      held.push(chunk)
      size += chunk.length
      if (size <= IN_MEMORY_BYTES) continue

      if (!spool) {
        const folder = mkdtempSync(join(tmpdir(), 'eolint-'))
        const descriptor = openSync(join(folder, 'input'), 'w+')
        spool = {folder, file: new FileContent(descriptor)}
      }
      for (const part of held.splice(0)) writeAll(spool.file.descriptor, part)
      spool.file.size = size
    }
    await use(spool?.file ?? held)
  } catch (error) {
    throw systemFailure('convert standard input', error)
  } finally {
    if (spool) {
      spool.file.close()
      removeTemporary(spool.folder)
    }
  }
}
