import {cases, config} from '../support/cases'

cases({
  'it is reported and kept, beside a wrong ending': {
    files: {a: 'one\r\ntwo\rthree\r\n', end: 'a\nb\r', 'a.patch': 'a\rb\n'},
    found: ['a:1 line-ending safe', 'a:2 stray-cr none', 'end:2 stray-cr none'],
    fixed: {a: 'one\ntwo\rthree\n'},
  },
  delete: {
    files: {...config('stray-cr: delete'), a: 'a\r\rb\n'},
    found: ['a:1 stray-cr safe'],
    fixed: {a: 'ab\n'},
  },
  "newline, in the file's ending": {
    files: {...config('stray-cr: newline'), 'a.bat': 'a\rb\r\n'},
    found: ['a.bat:1 stray-cr safe'],
    fixed: {'a.bat': 'a\r\nb\r\n'},
  },
})
