// Seeded input for the property tests and the oracles. PROPERTY_SCALE and PROPERTY_SEED make a longer run.
import fc from 'fast-check'
import {BOM, utf16be, utf16le} from './repo'

export const SEED = Number(process.env.PROPERTY_SEED ?? 20261221)
export const scaled = count => Math.ceil(count * Number(process.env.PROPERTY_SCALE ?? 1))
export const runs = count => ({seed: SEED, numRuns: scaled(count)})

export const joined = (pieces, maxLength, minLength = 0) =>
  fc.array(fc.constantFrom(...pieces), {minLength, maxLength}).map(parts => parts.join(''))

const OPENINGS = [
  '#!/bin/sh',
  '#!/usr/bin/env python',
  '#! /bin/env node',
  '#!/bin/bash -e -u',
  '#!perl',
  '!#/bin/sh',
  '#!/opt/python',
  '#!/bin/bsah',
  '#!/usr/bin/awk',
  '-#!/bin/sh',
  '#1/bin/sh',
  '//usr/bin/env go',
  '#!',
  '# note\n#!/bin/sh',
  '%PDF-',
]
const PIECES = [
  'a',
  'word ',
  '\n',
  '\n',
  '\r\n',
  '\r\n',
  '\r',
  '\r\r\n',
  '\t',
  '\xe9',
  '<<',
  '<',
  'END',
  '#!/bin/sh',
]

const narrow = fc
  .tuple(
    fc.constantFrom('', '', '', '', BOM, '\n', ' ', '\r\n'),
    fc.constantFrom('', '', '', '', ...OPENINGS),
    fc.constantFrom('', '\n', '\r\n'),
    joined(PIECES, 12),
    fc.constantFrom(...Array(18).fill(''), '\0', '\x01'),
  )
  .map(parts => parts.join(''))

/** File contents that lean towards the hard cases, one character per byte. */
export const contents = fc.oneof(
  {weight: 10, arbitrary: narrow},
  {weight: 1, arbitrary: narrow.map(utf16le)},
  {weight: 1, arbitrary: joined([...PIECES, '\u0d0a', '\u0a0d'], 8).map(utf16be)},
  {weight: 1, arbitrary: fc.uint8Array().map(bytes => Buffer.from(bytes).toString('latin1'))},
)

export const names = fc.constantFrom('a', 'a.txt', 'a.sh', 'a.py', 'a.js', 'a.bat', 'a.patch', 'a.md', 'a.in')

export const configurations = fc.record(
  {
    eol: fc.constantFrom('lf', 'crlf', 'keep', 'ignore'),
    'final-newline': fc.boolean(),
    'stray-cr': fc.constantFrom('report', 'delete', 'newline'),
    shebang: fc.constantFrom('optional', 'optional', 'required', 'forbidden'),
    interpreter: fc.constant('/bin/bash'),
    'replace-interpreters': fc.constant({python: 'python3'}),
    'shebang-style': fc.constantFrom('any', 'env', 'absolute'),
    rules: fc.constant({bom: 'error'}),
  },
  {requiredKeys: []},
)

export const attributeLines = fc.constantFrom(
  '',
  '',
  '* text=auto',
  'a* text',
  'a* -text',
  'a* eol=lf',
  'a* eol=crlf',
  'a* text=auto eol=crlf',
)
export const sections = fc.constantFrom(
  '',
  '',
  ...['lf', 'crlf', 'cr', 'unset'].map(value => `[a*]\nend_of_line = ${value}`),
)

export function pathSets(pieces, count) {
  const path = fc.array(joined(pieces, 3, 1), {minLength: 1, maxLength: 4}).map(parts => parts.join('/'))
  return fc.uniqueArray(path, {minLength: count, maxLength: count})
}
