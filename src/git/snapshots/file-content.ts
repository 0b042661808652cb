// An open file's bytes, read through one buffer that all files share.
import {close, closeSync, readSync} from 'node:fs'

const MOST_OPEN = 128

const buffer = Buffer.allocUnsafeSlow(256 * 1024)
/** The file that the buffer holds all of. */
const held: {file?: FileContent} = {}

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

  /** Nothing at the end. A file that fits in the buffer is read once, however many passes it takes. */
  chunkAt(position: number): Buffer | undefined {
    const {size, descriptor} = this
    if (position >= size) return undefined
    const length = held.file === this ? size : readSync(descriptor, buffer, 0, buffer.length, position)
    held.file = position === 0 && length === size ? this : undefined
    return length > 0 ? buffer.subarray(0, length) : undefined
  }

  *[Symbol.iterator](): Iterator<Buffer> {
    for (let at = 0, chunk; (chunk = this.chunkAt(at)); at += chunk.length) yield chunk
  }
}
