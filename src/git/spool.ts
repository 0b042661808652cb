// Runs git for an output that is wanted later. A pipe holds so little that git would wait whenever Node is busy.
import {closeSync, openSync, readSync, unlinkSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {newReadBuffer} from '../util/content'
import {errorCode} from '../util/errors'
import type {Git} from './git'

/**
 * Like `git.run`, but a chunk is valid only until `take` returns. Where no temporary file can be had or filled,
 * a pipe does the same job.
 */
export async function runAside(git: Git, args: string[], take: (chunk: Buffer) => void): Promise<void> {
  const file = namelessFile()
  try {
    if (file === undefined || (await git.attempt(args, {stdout: file})).status !== 0)
      return void (await git.run(args, {onOutput: take}))
    const chunk = newReadBuffer()
    for (let at = 0, length; (length = readSync(file, chunk, 0, chunk.length, at)) > 0; at += length)
      take(chunk.subarray(0, length))
  } finally {
    if (file !== undefined) closeSync(file)
  }
}

function namelessFile(): number | undefined {
  const path = join(tmpdir(), `eolint-${process.pid}-${Math.random().toString(36).slice(2)}`)
  try {
    const file = openSync(path, 'wx+', 0o600)
    unlinkSync(path)
    return file
  } catch (error) {
    if (!errorCode(error)) throw error
    return undefined
  }
}
