// `eolint convert`: converts files or standard input, whatever the policy says.
import {mkdtempSync, openSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {convertContent, convertJob, type Outcome} from '../fix/convert'
import {changedMeanwhile, writeAll} from '../fix/write-file'
import {FileContent, walk} from '../git/snapshots/files'
import {choose} from '../util/choice'
import {compact, unique} from '../util/collections'
import type {Content} from '../util/content'
import {systemFailure, type FailureInfo} from '../util/errors'
import {removeTemporary} from '../util/locked-files'
import {compareText} from '../util/paths'
import {counted} from '../util/text'
import {runJob} from '../util/threads'
import type {Flags} from './flags'
import {print, printFailures, printNote, showProgress} from './output'
import {noMatchText, readPathArguments, selectionFilter} from './selection'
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

  const workspace = await findWorkspace(paths, false)
  const selects = selectionFilter({...workspace, named: undefined}, flags) ?? ((): boolean => true)
  const files = unique(workspace.named!.flatMap(name => walk(workspace.root, name))).filter(selects)
  if (files.length === 0) printNote(noMatchText(operands, flags))
  const [outcomes, failures]: [Outcome[], FailureInfo[]] = [[], []]
  const take = (outcome: Outcome | FailureInfo, at: number): void => {
    if (outcome === 'moving') failures.push(changedMeanwhile(files[at]!))
    else if (typeof outcome === 'string') outcomes.push(outcome)
    else failures.push(outcome)
  }
  await runJob(convertJob, {root: workspace.root, to}, files, take, showProgress)

  const count = (...kinds: Outcome[]): number =>
    outcomes.filter(outcome => kinds.includes(outcome)).length
  const skipped = count('binary', 'symlink', 'absent')
  const parts = [
    `Converted ${counted(count('converted'), 'file')} to ${to.toUpperCase()}`,
    count('unchanged') > 0 && `${counted(count('unchanged'), 'file')} needed no change`,
    skipped > 0 && `skipped ${counted(skipped, 'binary or symlink', 'binaries or symlinks')}`,
    count('signed') > 0 && `left ${counted(count('signed'), 'signed file')} alone`,
  ]
  await print(`${compact(parts).join('; ')}.\n`)
  return printFailures(failures.sort((one, other) => compareText(one.problem, other.problem))) ?? 0
}

async function convertStream(to: 'lf' | 'crlf'): Promise<number> {
  await withInput(async content => {
    const converted = convertContent('', content, to)
    if (converted === 'binary' || converted === 'signed') {
      printNote(
        `The input is ${converted}, so converting could break it. It was passed on unchanged.`,
      )
    }
    for (const chunk of typeof converted === 'string' ? content : converted) await print(chunk)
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
        spool = {folder, file: new FileContent(openSync(join(folder, 'input'), 'w+'))}
      }
      for (const part of held.splice(0)) writeAll(spool.file.descriptor, part)
      spool.file.size = size
    }
    await use(spool?.file ?? held)
  } catch (error) {
    throw systemFailure('convert standard input', error)
  } finally {
    spool?.file.close()
    if (spool) removeTemporary(spool.folder)
  }
}
