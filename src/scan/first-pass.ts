// A glance that becomes a full scan if the first chunk calls for one, so that such a file is read only once.
import {Glance, type Look} from './glance'
import {Scanner, type Facts} from './scanner'

/** `Look.notable` is left for a file whose reason came too late: it has to be read again. */
export type Sight = Look | Facts

export class FirstPass {
  private readonly glance = new Glance()
  private scanner: Scanner | undefined
  private isFirstChunk = true

  /** The rules want the facts of every executable, however ordinary it looks. */
  constructor(private readonly isExecutable: boolean) {}

  /** Returns false once further bytes cannot change the result. */
  push(chunk: Buffer): boolean {
    if (this.isFirstChunk) {
      this.isFirstChunk = false
      if (!this.isExecutable && this.glance.push(chunk)) return true
      this.scanner = new Scanner()
    }
    if (!this.scanner) return this.glance.push(chunk)
    this.scanner.push(chunk)
    return true
  }

  finish(): Sight {
    return (this.scanner ?? this.glance).finish()
  }
}
