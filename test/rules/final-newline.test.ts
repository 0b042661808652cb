import {cases, config} from '../support/cases'
import {BOM, utf16le} from '../support/repo'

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
  'asked for by .editorconfig and .hgeol, in wide text too': {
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
  'it would swallow a stray CR': {
    files: {...config('final-newline: true'), a: 'a\nb\r'},
    found: ['a:2 final-newline unsafe', 'a:2 stray-cr none'],
  },
})
