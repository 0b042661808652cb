// Carries out an `EndingsEdit`, a chunk at a time.
import type {EndingsEdit} from '../lint/edit'
import {CR, firstMarked, LF, type Content, type Ending} from '../util/content'
import {UnitReader, writeUnits, type WideEncoding} from '../util/encoding'

type Units = Uint8Array | Uint32Array

const SMALLEST_OUTPUT = 1 << 16

let narrowOutput = Buffer.alloc(0)
let isNarrowOutputLent = false

export function* rewriteEndings(
  content: Content,
  edit: EndingsEdit,
  wideEncoding: WideEncoding | undefined,
): Content {
  const rewriter = new Rewriter(edit)
  const reader = wideEncoding && new UnitReader(wideEncoding)
  const toBytes = (units: Units): Buffer =>
    wideEncoding ? writeUnits(units, wideEncoding) : Buffer.from(units.buffer, units.byteOffset, units.length)

  // One buffer serves file after file, unless two rewrites are chained.
  const borrows = !wideEncoding && !isNarrowOutputLent
  let output: Units = borrows ? narrowOutput : new Uint8Array(0)
  if (borrows) isNarrowOutputLent = true
  const reserve = (count: number): Units => {
    const needed = 2 * (count + rewriter.heldCrs)
    if (output.length < needed)
      output = wideEncoding
        ? new Uint32Array(needed)
        : Buffer.allocUnsafeSlow(Math.max(needed, SMALLEST_OUTPUT))
    if (borrows) narrowOutput = output as Buffer<ArrayBuffer>
    return output
  }

  try {
    for (const chunk of content) {
      const units = reader ? reader.read(chunk) : chunk
      const length = rewriter.push(units, reserve(units.length))
      yield toBytes(output.subarray(0, length))
    }
    if (edit.dropTrailingCrs) return
    const length = rewriter.releaseLoneCrs(reserve(0), 0)
    yield toBytes(output.subarray(0, length))
  } finally {
    if (borrows) isNarrowOutputLent = false
  }
}

/** Sets the top bit of each of four bytes that is from LF to CR. */
function markEndings(word: number): number {
  const low = word & 0x7f7f7f7f
  return ~word & 0x80808080 & (low + 0x76767676) & ~(low + 0x72727272)
}

class Rewriter {
  heldCrs = 0
  private line = 1
  /** Counts the input's lines, where `line` counts the output's. */
  private lineRead = 1

  constructor(private readonly edit: EndingsEdit) {}

  /** Returns how many units it wrote. */
  push(input: Units, output: Units): number {
    const {length} = input
    const from =
      input.BYTES_PER_ELEMENT === 1 ? new DataView(input.buffer, input.byteOffset, length) : undefined
    const to = new DataView(output.buffer, output.byteOffset, output.byteLength)
    let written = 0
    for (let at = 0; at < length; at++) {
      const unit = input[at]!
      if (unit === CR) {
        this.heldCrs++
      } else if (unit === LF) {
        written = this.endLine(output, written)
      } else {
        if (this.heldCrs > 0) written = this.releaseLoneCrs(output, written)
        output[written++] = unit
        // The rest of the line goes four bytes at a time. What is copied past its end is overwritten.
        for (let marks = 0; from && marks === 0 && at + 5 <= length;) {
          const word = from.getInt32(at + 1, true)
          to.setInt32(written, word, true)
          marks = markEndings(word)
          const plain = marks === 0 ? 4 : firstMarked(marks)
          at += plain
          written += plain
        }
      }
    }
    return written
  }

  private endLine(output: Units, written: number): number {
    const to = this.edit.ignored?.has(this.lineRead++) ? undefined : this.edit.to
    if (to) {
      this.heldCrs = 0
      return this.writeEnding(to, output, written)
    }
    for (; this.heldCrs > 0; this.heldCrs--) output[written++] = CR
    return this.writeEnding('lf', output, written)
  }

  releaseLoneCrs(output: Units, written: number): number {
    const loneCr = this.edit.ignored?.has(this.lineRead) ? undefined : this.edit.loneCr
    for (; this.heldCrs > 0; this.heldCrs--) {
      if (!loneCr) output[written++] = CR
      else if (loneCr !== 'delete') written = this.writeEnding(loneCr, output, written)
    }
    return written
  }

  private writeEnding(wanted: Ending, output: Units, written: number): number {
    const ending = this.line++ === this.edit.lfOnLine ? 'lf' : wanted
    if (ending !== 'lf') output[written++] = CR
    if (ending !== 'cr') output[written++] = LF
    return written
  }
}
