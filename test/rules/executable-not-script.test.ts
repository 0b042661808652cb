import {cases, config} from '../support/cases'
import {executable as x} from '../support/repo'

cases({
  'cleared, given a shebang, or left to the reader': {
    files: {...config(), LICENSE: x('a\n'), 'a.png': x('\x89PNG\r\n\0'), 'b.sh': x('a\n'), tool: x('a\n')},
    found: [
      'LICENSE:1 executable-not-script safe',
      'a.png:1 executable-not-script safe',
      'b.sh:1 executable-not-script unsafe',
      'tool:1 executable-not-script none',
    ],
    fixed: {LICENSE: 'a\n', 'a.png': '\x89PNG\r\n\0'},
    unsafe: {'b.sh': x('#!/usr/bin/env bash\na\n')},
  },
  'programs need none': {
    files: {
      elf: x('\x7fELF\0'),
      macho: x('\xcf\xfa\xed\xfe\0'),
      pe: x('MZ\x90\0'),
      'a.jar': x('PK\x03\x04'),
      'a.so.1': x('\0'),
      'a.bat': x('a\r\n'),
      'a.ps1': x('a\n'),
      empty: x(''),
    },
  },
})
