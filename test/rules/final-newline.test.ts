import {expect, test} from '@jest/globals'
import {cases, config} from '../support/cases'
import {BOM, Repo, utf16le} from '../support/repo'

const ASKS = {'.editorconfig': '[*]\ninsert_final_newline = true\n'}
const INLINED = {
  '_includes/icon.html': '<i>\n</i>',
  'app/views/_link.html.erb': '<a>\n</a>',
  'layouts/_default/_markup/render-link.html': '<a>\n</a>',
  'layouts/shortcodes/year.md': '{{ now.Year }}',
  'subject.txt.j2': 'Hello',
  'templates/title.txt': 'Hello',
}

cases({
  'not asked for by default': {files: {a: 'a'}},
  "added in the file's ending, but not to files that want ignore": {
    files: {
      ...config('final-newline: true'),
      a: 'a\nb',
      'b.bat': 'b',
      'c.csv': 'c',
      'd.txt': 'a\r\nb',
      empty: '',
      mark: BOM,
    },
    found: [
      'a:2 final-newline safe',
      'b.bat:1 final-newline safe',
      'd.txt:1 line-ending safe',
      'd.txt:2 final-newline safe',
    ],
    fixed: {a: 'a\nb\n', 'b.bat': 'b\r\n', 'd.txt': 'a\nb\n'},
  },
  'asked for by .editorconfig and .hgeol, in UTF-16 too': {
    files: {
      '.editorconfig': '[*.rc]\nend_of_line = crlf\ninsert_final_newline = true\n',
      '.hgeol': '[patterns]\n**.c = LF\n[eol]\nfix-trailing-newline = True\n',
      'a.c': 'a',
      'a.rc': utf16le('a'),
      other: 'a',
    },
    found: ['a.c:1 final-newline safe', 'a.rc:1 final-newline safe'],
    fixed: {'a.c': 'a\n', 'a.rc': utf16le('a\r\n')},
  },
  'under a catch-all it could show in a template that is put inside a line': {
    files: {
      ...ASKS,
      ...INLINED,
      'layouts/index.html': '<p>\n</p>',
      'partials/_a.scss': 'a {}',
      'z.conf.j2': 'a\nb',
    },
    found: [
      ...Object.entries(INLINED).map(
        ([name, text]) => `${name}:${text.split('\n').length} final-newline unsafe`,
      ),
      'layouts/index.html:2 final-newline safe',
      'partials/_a.scss:1 final-newline safe',
      'z.conf.j2:2 final-newline safe',
    ].sort(),
    fixed: {'layouts/index.html': '<p>\n</p>\n', 'partials/_a.scss': 'a {}\n', 'z.conf.j2': 'a\nb\n'},
  },
  'the setting for all files is a catch-all too, and a named pattern is not': {
    files: {
      ...config('final-newline: true'),
      '.editorconfig': '[*.html]\ninsert_final_newline = true\n',
      '_includes/a.html': 'a',
      '_includes/b.md': 'b',
    },
    found: ['_includes/a.html:1 final-newline safe', '_includes/b.md:1 final-newline unsafe'],
    fixed: {'_includes/a.html': 'a\n'},
  },
  'it would swallow a stray CR': {
    files: {...config('final-newline: true'), a: 'a\nb\r'},
    found: ['a:2 final-newline unsafe', 'a:2 stray-cr none'],
  },
})

test('init exempts such templates', () => {
  const repo = Repo.with({...ASKS, ...INLINED, 'page.html': 'a'})
  repo.eolint('init', '--write')
  expect(repo.found()).toEqual(['page.html:1 final-newline'])
})
