// An open file's bytes, read through one buffer that all files share.
import {close, closeSync, readSync} from 'node:fs'
import {newReadBuffer} from '../base/content'

const MOST_OPEN = 128

const buffer = newReadBuffer()
let wholeInBuffer: FileContent | undefined

export class FileContent {
  /** Set once the file has lost its name. */
  isReplaced = false

  constructor(
    public descriptor: number,
    public size: number = 0,
  ) {}

  close(): void {
    const {descriptor} = this
    if (descriptor < 0) return
    this.descriptor = -1
    // Closing a replaced file frees its blocks, which waits on the disk, so Node's own threads do it. Descriptors
    // are given out from the lowest, so a high one means that they are falling behind.
    if (this.isReplaced && descriptor < MOST_OPEN) close(descriptor, () => undefined)
    else closeSync(descriptor)
  }

  [Symbol.iterator](): Iterator<Buffer> {
    return new FileChunks(this)
  }
}

// Not a generator, which costs as much to start as a small file does to read.
class FileChunks {
  private position = 0

  constructor(private readonly file: FileContent) {}

  next(): IteratorResult<Buffer> {
    const {file, position} = this
    if (position >= file.size) return {done: true, value: undefined}
    // A file that fits in the buffer is read once, however many passes it takes.
    const length =
      wholeInBuffer === file ? file.size : readSync(file.descriptor, buffer, 0, buffer.length, position)
    wholeInBuffer = position === 0 && length === file.size ? file : undefined
    this.position += length
    return length > 0 ? {done: false, value: buffer.subarray(0, length)} : {done: true, value: undefined}
  }
}
