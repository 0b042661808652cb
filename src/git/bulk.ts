// Runs git for a very large output. Node allocates a buffer for each read from a child's pipe, and only a socket
// of our own can be read into the same buffer every time.
import {once} from 'node:events'
import {mkdtempSync} from 'node:fs'
import {connect, createServer, type Socket} from 'node:net'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {newReadBuffer} from '../util/content'
import {errorCode} from '../util/errors'
import {removeTemporary} from '../util/locked-files'
import type {Git, GitCall} from './git'

// The kernel's limit. Node 20 cuts a longer path short, which would put the socket outside its private folder.
const LONGEST_SOCKET_PATH = 107

/** Like `git.run`, but a chunk is valid only until `take` returns. */
export async function runInBulk(
  git: Git,
  args: string[],
  call: GitCall,
  take: (chunk: Buffer) => void,
): Promise<void> {
  const ends = process.platform === 'linux' ? await socketPair(take) : undefined
  const running = git.run(args, {...call, onOutput: take, stdout: ends?.writer})
  // Git has its own copy by now, and the reader sees the end only when every copy is closed.
  ends?.writer.destroy()
  await Promise.all([running, ends && once(ends.reader, 'close')])
}

/** Nothing where the system allows no socket or no temporary folder; a pipe does the same job. */
async function socketPair(
  take: (chunk: Buffer) => void,
): Promise<{reader: Socket; writer: Socket} | undefined> {
  const server = createServer({pauseOnConnect: true})
  let folder: string | undefined
  try {
    folder = mkdtempSync(join(tmpdir(), 'eolint-'))
    const path = join(folder, 'git')
    if (Buffer.byteLength(path) > LONGEST_SOCKET_PATH) return undefined
    await once(server.listen({path, exclusive: true}), 'listening')
    const reader = connectReader(path, take)
    const [[writer]] = await Promise.all([once(server, 'connection'), once(reader, 'connect')])
    return {reader, writer: writer as Socket}
  } catch (error) {
    if (!errorCode(error)) throw error
    return undefined
  } finally {
    server.close()
    if (folder) removeTemporary(folder)
  }
}

function connectReader(path: string, take: (chunk: Buffer) => void): Socket {
  const buffer = newReadBuffer()
  const callback = (length: number): boolean => {
    try {
      take(buffer.subarray(0, length))
    } catch (error) {
      // Git stops at its next write.
      reader.destroy(error as Error)
    }
    return true
  }
  const reader = connect({path, onread: {buffer, callback}})
  return reader
}
