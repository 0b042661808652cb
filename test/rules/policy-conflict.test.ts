import {cases} from '../support/cases'
import {executable as x, utf16le} from '../support/repo'

const CONFLICT = ['.gitattributes:1 policy-conflict none']

cases({
  'eol against what files want: one finding for the line, and the files are left alone': {
    files: {'.gitattributes': '* text=auto eol=lf\n', 'a.bat': 'a\r\n', 'b.cmd': '@b\n'},
    found: CONFLICT,
    says: /1 other file.*`\*\.bat text=auto eol=crlf`, `\*\.cmd text=auto eol=crlf`/,
  },
  'a pattern of the same rank in another file': {
    files: {
      '.gitattributes': '*.cs eol=lf\n',
      '.editorconfig': '[*.cs]\nend_of_line = crlf\n',
      'a.cs': 'a\n',
    },
    found: CONFLICT,
    says: /disagrees with `\.editorconfig:2`/,
  },
  'a named attribute simply outranks a catch-all': {
    files: {'.gitattributes': '*.cs eol=crlf\n', '.editorconfig': '[*]\nend_of_line = lf\n', 'a.cs': 'a\n'},
  },
  'CRLF for a script': {
    files: {'.gitattributes': '*.py eol=crlf\n', 'a.py': x('#!/usr/bin/python3\n')},
    found: CONFLICT,
    says: /cannot run/,
  },
  'plain text on data': {
    files: {'.gitattributes': '* text\n', 'a.csv': 'a\r\n'},
    found: CONFLICT,
    says: /`\/a\.csv -text`/,
  },
  'plain text on a binary': {
    files: {'.gitattributes': '* eol=lf\n', 'a.png': '\x89PNG\r\n'},
    found: CONFLICT,
    says: /`\*\.png binary`/,
  },
  'plain text on UTF-16': {
    files: {'.gitattributes': '*.rc text\n', 'a.rc': utf16le('a\r\n')},
    found: CONFLICT,
  },
  'text=auto spares all three': {
    files: {
      '.gitattributes': '* text=auto\n',
      'a.csv': 'a\r\n',
      'a.png': '\x89PNG\r\n',
      'a.rc': utf16le('a\r\n'),
    },
  },
})
