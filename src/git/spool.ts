// Runs git for an output that is wanted later. A pipe holds so little that git would wait whenever Node is busy.
import {closeSync, fstatSync, openSync, readSync, unlinkSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {errorCode} from '../base/errors'
import type {Git} from './git'

/** Like `git.run`. Where no temporary file can be had or filled, a pipe does the same job. */
export async function runAside(git: Git, args: string[]): Promise<Buffer> {
  const file = namelessFile()
  if (file === undefined) return git.run(args)
  try {
    if ((await git.attempt(args, {stdout: file})).status !== 0) return await git.run(args)
    const bytes = Buffer.allocUnsafe(fstatSync(file).size)
    for (let at = 0; at < bytes.length;) at += readSync(file, bytes, at, bytes.length - at, at)
    return bytes
  } finally {
    closeSync(file)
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
