// Applies an edit to a file's bytes, one chunk at a time.
import type {Edit, EndingsEdit, Splice} from '../lint/fixes'
import {
  CR,
  ENDING_TEXT,
  LF,
  UnitReader,
  writeUnits,
  type Content,
  type Ending,
  type WideEncoding,
} from '../util/content'

/** The edited bytes, worked out chunk by chunk each time they are read. */
export function applyEdit(
  content: Content,
  {splice, endings, append}: Edit,
  wide?: WideEncoding,
): Content {
  if (!splice && !endings && !append) return content
  return {
    *[Symbol.iterator](): Iterator<Buffer> {
      const spliced = splice ? spliceBytes(content, splice) : content
      yield* endings ? rewriteEndings(spliced, endings, wide) : spliced
      if (!append) return
      const ending = Buffer.from(ENDING_TEXT[append])
      yield wide ? writeUnits(ending, wide) : ending
    },
  }
}

function* spliceBytes(content: Content, {start, end, text}: Splice): Content {
  let offset = 0
  let isInserted = false
  for (const chunk of content) {
    if (offset < start) yield chunk.subarray(0, start - offset)
    if (!isInserted && offset + chunk.length >= start) {
      isInserted = true
      yield Buffer.from(text, 'latin1')
    }
    if (offset + chunk.length > end) yield chunk.subarray(Math.max(0, end - offset))
    offset += chunk.length
  }
}

/** Bytes, or the code units of UTF-16 or UTF-32. */
type Units = Uint8Array | Uint32Array

/** The last output buffer, kept for the next file. Allocating one per file adds 12 MB to a large `convert`. */
let spareOutput: Buffer | undefined

function* rewriteEndings(content: Content, edit: EndingsEdit, wide?: WideEncoding): Content {
  const rewriter = new Rewriter(edit)
  const reader = wide && new UnitReader(wide)
  let output: Units = (wide ? undefined : spareOutput) ?? Buffer.alloc(0)
  spareOutput = undefined
  const reserve = (inputLength: number): Units => {
    // At worst, every unit is an ending that becomes CRLF.
    const needed = 2 * (inputLength + rewriter.pendingCrs)
    if (output.length < needed) output = wide ? new Uint32Array(needed) : Buffer.allocUnsafe(needed)
    return output
  }
  const written = (length: number): Buffer =>
    wide ? writeUnits(output.subarray(0, length), wide) : (output.subarray(0, length) as Buffer)

  for (const chunk of content) {
    const units = reader ? reader.read(chunk) : chunk
    yield written(rewriter.push(units, reserve(units.length)))
  }
  if (rewriter.pendingCrs > 0 && !edit.dropTrailingCrs) {
    yield written(rewriter.writeLoneCrs(reserve(0), 0))
  }
  if (Buffer.isBuffer(output)) spareOutput = output
}

/** Each method that writes returns the new length of `output`. */
class Rewriter {
  /** CRs that were read but not yet written, because the next unit decides whether they end a line. */
  pendingCrs = 0
  private inputLine = 1
  private outputLine = 1

  constructor(private readonly edit: EndingsEdit) {}

  push(input: Units, output: Units): number {
    let length = 0
    let index = 0
    const end = input.length
    while (index < end) {
      const unit = input[index++] ?? 0
      if (unit === CR) {
        this.pendingCrs++
      } else if (unit === LF) {
        length = this.endLine(output, length)
      } else {
        if (this.pendingCrs > 0) length = this.writeLoneCrs(output, length)
        output[length++] = unit
        // Most of the time goes here, in copying the rest of a line.
        for (; index < end; index++) {
          const next = input[index] ?? 0
          if (next <= CR) break
          output[length++] = next
        }
      }
    }
    return length
  }

  private endLine(output: Units, length: number): number {
    const to = this.edit.ignored?.has(this.inputLine) ? undefined : this.edit.to
    this.inputLine++

    if (to) this.pendingCrs = 0
    for (; this.pendingCrs > 0; this.pendingCrs--) output[length++] = CR
    return this.writeEnding(to ?? 'lf', output, length)
  }

  writeLoneCrs(output: Units, length: number): number {
    const loneCr = this.edit.ignored?.has(this.inputLine) ? undefined : this.edit.loneCr
    for (; this.pendingCrs > 0; this.pendingCrs--) {
      if (!loneCr) output[length++] = CR
      else if (loneCr !== 'delete') length = this.writeEnding(loneCr, output, length)
    }
    return length
  }

  private writeEnding(to: Ending, output: Units, length: number): number {
    const ending = this.outputLine === this.edit.lfOnLine ? 'lf' : to
    this.outputLine++

    if (ending !== 'lf') output[length++] = CR
    if (ending !== 'cr') output[length++] = LF
    return length
  }
}
