import {expect, test} from '@jest/globals'
import fc from 'fast-check'
import {joined, runs} from '../support/random'
import {Folder, utf16be, utf16le} from '../support/repo'
import {run} from '../support/shell'

// docs/reference/other-tools.md lists where convert differs on purpose: `\r\r\n`, and a lone CR in a file that has LFs.
const withLfs = joined(['a', '\xe9', ' ', '\t', '\n', '\r\n', '\r\n'], 20)
const crOnly = joined(['a', '\xe9', '\r'], 20)

test.each<any>([
  [
    'dos2unix',
    'lf',
    fc.oneof(
      withLfs,
      withLfs.map(text => `a\rb\n${text}`),
      withLfs.map(text => `\0${text}`),
    ),
  ],
  ['dos2unix', 'lf', fc.oneof(withLfs.map(utf16le), withLfs.map(utf16be))],
  ['mac2unix', 'lf', crOnly],
  ['unix2dos', 'crlf', fc.oneof(withLfs, withLfs.map(utf16le))],
])('convert writes what %s writes (%#)', (tool, to, texts) =>
  fc.assert(
    fc.property(fc.array(texts, {minLength: 300, maxLength: 300}), all => {
      const files = Object.fromEntries(all.map((text, index) => [index, text]))
      const [ours, theirs] = [new Folder().write(files), new Folder().write(files)]
      ours.eolint('convert', to, '.')
      run(tool, ['--quiet', '--keep-bom', '--keep-utf16', ...Object.keys(files)], {cwd: theirs.dir})
      const written = all.map((_, index) => theirs.read(index))
      expect(all.map((_, index) => ours.read(index))).toEqual(written)
      expect(written).not.toEqual(all)
    }),
    {...runs(2), endOnFailure: true},
  ),
)
