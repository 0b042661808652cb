// An open file's bytes, read through one buffer that all files share.
import {close, closeSync, readSync} from 'node:fs'

const MOST_OPEN = 128

const buffer = Buffer.allocUnsafeSlow(256 * 1024)
/** The file whose whole content is in the buffer, if any. */
const buffered: {file?: FileContent} = {}

export class FileContent {
  /** Set once another file has been renamed over this one. */
  isReplaced = false

  constructor(
    public descriptor: number,
    public size: number = 0,
  ) {}

  close(): void {
    const {descriptor} = this
    if (descriptor < 0) return
    this.descriptor = -1

    // Closing a replaced file frees its blocks, which waits on the disk, so Node's threads do it. Descriptors
    // are given out from the lowest, so a high one means that those threads are falling behind.
    if (this.isReplaced && descriptor < MOST_OPEN) close(descriptor, () => undefined)
    else closeSync(descriptor)
  }

  *[Symbol.iterator](): Iterator<Buffer> {
    let position = 0
    while (position < this.size) {
      const length = this.fillBuffer(position)
      if (length === 0) return
      yield buffer.subarray(0, length)
      position += length
    }
  }

  /** Returns how many bytes the buffer holds. A file that fits in it is read once, however many passes it takes. */
  private fillBuffer(position: number): number {
    if (buffered.file === this) return this.size

    const length = readSync(this.descriptor, buffer, 0, buffer.length, position)
    const isWhole = position === 0 && length === this.size
    buffered.file = isWhole ? this : undefined
    return length
  }
}
