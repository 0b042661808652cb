// The work of `eolint convert`: converts line endings, whatever the policy says.
import {ByteScanner} from '../analyze/content/byte-scanner'
import {endingCount} from '../analyze/content/endings'
import {BINARY_EXTENSIONS} from '../analyze/file-types/names'
import {withFile} from '../git/snapshots/files'
import {convertTo} from '../lint/fixes'
import type {Content, Ending} from '../util/content'
import {extensionOf} from '../util/paths'
import type {FileWork} from '../util/threads'
import {applyEdit} from './edit'
import {replaceFile} from './write-file'

type LeftAlone = 'unchanged' | 'binary' | 'signed'
export type Outcome = LeftAlone | 'converted' | 'symlink' | 'absent' | 'moving'

interface Conversion {
  root: string
  to: 'lf' | 'crlf'
}

export const convertWork: FileWork<Conversion, Outcome> = {
  name: 'convert',
  threadsFrom: 500,
  run: convertFile,
}

function convertFile(path: string, {root, to}: Conversion): Outcome {
  return withFile(root, path, (file): Outcome => {
    const content = convertContent(path, file.content, to)
    if (typeof content === 'string') return content
    return replaceFile(root, path, file, {content}) ? 'converted' : 'moving'
  })
}

/** `path` is only for its extension. */
export function convertContent(path: string, content: Content, to: Ending): Content | LeftAlone {
  const scanner = new ByteScanner()
  for (const chunk of content) scanner.push(chunk)

  const {isBinary, isSigned, signature, wideEncoding, endings} = scanner.finish()
  if (isSigned) return 'signed'
  if (isBinary || signature === 'lfs-pointer') return 'binary'
  if (!wideEncoding && BINARY_EXTENSIONS.has(extensionOf(path))) return 'binary'
  if (endings[to].count === endingCount(endings)) return 'unchanged'

  const conversion = convertTo(to, {isCrOnly: endings.cr.count > 0})
  return applyEdit(content, {endings: conversion}, wideEncoding)
}
