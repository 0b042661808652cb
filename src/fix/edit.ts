import type {Edit} from '../lint/edit'
import {ENDING_TEXT, type Content} from '../util/content'
import {writeUnits, type WideEncoding} from '../util/encoding'
import {rewriteEndings} from './rewrite-endings'

/** The edited bytes, worked out chunk by chunk each time they are read. */
export function applyEdit(
  content: Content,
  {splice, endings, append}: Edit,
  wideEncoding: WideEncoding | undefined,
): Content {
  if (!splice && !endings && !append) return content
  return {
    *[Symbol.iterator](): Iterator<Buffer> {
      const spliced = splice ? spliceBytes(content, splice) : content
      yield* endings ? rewriteEndings(spliced, endings, wideEncoding) : spliced
      if (!append) return
      const ending = Buffer.from(ENDING_TEXT[append])
      yield wideEncoding ? writeUnits(ending, wideEncoding) : ending
    },
  }
}

function* spliceBytes(content: Content, {start, end, text}: NonNullable<Edit['splice']>): Content {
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
