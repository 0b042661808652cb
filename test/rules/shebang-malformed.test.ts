import {cases, config} from '../support/cases'
import {BOM, CRLF_SCRIPT, executable as x, SCRIPT, utf16le} from '../support/repo'

const BODY = '/bin/sh\necho ok\n'

cases({
  'each typo, in an executable': {
    files: {
      a: x(` \t${SCRIPT}`),
      b: x(`#${BODY}`),
      c: x(`!${BODY}`),
      d: x(`${BOM}\n\n!#${BODY}`),
      e: x(`# !${BODY}`),
    },
    found: [...'abcde'].map(name => `${name}:1 shebang-malformed safe`),
    fixed: Object.fromEntries([...'abcde'].map(name => [name, x(SCRIPT)])),
  },
  'it is judged as it would be once fixed': {
    files: {'a.py': '\r\n#!/bin/env python3\r\n'},
    found: [
      'a.py:1 script-cr safe',
      'a.py:1 script-not-executable safe',
      'a.py:1 shebang-malformed safe',
      'a.py:1 shebang-unportable safe',
    ],
    fixed: {'a.py': x('#!/usr/bin/env python3\n')},
  },
  'below comments, only in an executable': {
    files: {...config(), 'lib.sh': `# Licence\n${SCRIPT}`, run: x(`# Licence\n\n${SCRIPT}`)},
    found: ['run:1 shebang-malformed unsafe'],
    unsafe: {run: x('#!/bin/sh\n# Licence\n\necho ok\n')},
  },
  'a stray CR starts no line that could hold one': {
    files: {'a.md': x('# a\r#!/bin/sh\n')},
    found: ['a.md:1 executable-not-script safe', 'a.md:1 stray-cr none'],
    fixed: {'a.md': '# a\r#!/bin/sh\n'},
  },
  'UTF-16 has no fix': {
    files: {run: x(utf16le(CRLF_SCRIPT))},
    found: ['run:1 shebang-malformed none'],
    says: /UTF-16/,
  },
  'these are no shebangs': {
    files: {
      'notes.txt': `\n${SCRIPT}`,
      'lib.rs': '#! [no_std]\n',
      'values.yml': '#! a comment\n',
      'comment.sh': '#/usr/bin/install is needed\n',
      'regex.js': '!/bin/.test(a)\n',
      'tool.ps1': '#!/usr/bin/env pwsh\n',
    },
  },
})
