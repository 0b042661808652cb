import {cases, config} from '../support/cases'
import {BOM, executable as x, symlink, utf16be, utf16le} from '../support/repo'

cases({
  'each kind of wrong ending, at its first line': {
    files: {all: 'a\r\nb\r\n', mac: 'a\r\rb', mixed: 'a\nb\nc\r\n', twice: 'a\nb\r\r\n', fine: 'a\nb'},
    found: [
      'all:1 line-ending safe',
      'mac:1 line-ending safe',
      'mixed:3 line-ending safe',
      'twice:2 line-ending safe',
    ],
    fixed: {all: 'a\nb\n', mac: 'a\n\nb', mixed: 'a\nb\nc\n', twice: 'a\nb\n'},
    says: /CRLF on 1 of 3 lines where it should have LF.*Why: text files use LF/,
  },
  'other bytes are untouched': {
    files: {'a.txt': `${BOM}\xe9\xff\x85\r\nend`},
    found: ['a.txt:1 line-ending safe'],
    fixed: {'a.txt': `${BOM}\xe9\xff\x85\nend`},
  },
  'batch files want CRLF, in any letter case': {
    files: {'a.BAT': 'a\r\nb\n', 'b.cmd': 'a\r\n', 'both.cmd': '#!/bin/sh\nexit\r\n'},
    found: ['a.BAT:2 line-ending safe'],
    fixed: {'a.BAT': 'a\r\nb\r\n'},
  },
  'what is not plain text is left alone': {
    files: {
      'late-nul': `${'a\r\n'.repeat(100_000)}\0`,
      controls: '\x01\x02\x03\r\n',
      pdf: '%PDF-1.7\r\n',
      'a.PNG': 'a\r\n',
      'a.diff': '+a\r\n',
      'utf16.txt': utf16be('a\r\n'),
      'lfs.psd2': 'version https://git-lfs.github.com/spec/v1\r\noid sha256:0\r\nsize 1\r\n',
      'filtered.txt': 'a\r\n',
      link: symlink('a.diff'),
      module: {mode: '160000', text: 'f'.repeat(40)},
      '.gitattributes': 'filtered.txt filter=none\n',
    },
  },
  'UTF-16 and UTF-32 are converted in code units': {
    files: {
      '.editorconfig': '[*.rc]\nend_of_line = lf\n',
      'be.rc': utf16be('\u0d0a\r\n'),
      'le.rc': utf16le('\u0a0d\r\nb'),
      'utf32.rc': '\xff\xfe\0\0\r\0\0\0\n\0\0\0',
    },
    found: ['be.rc:1 line-ending safe', 'le.rc:1 line-ending safe', 'utf32.rc:1 line-ending safe'],
    fixed: {'be.rc': utf16be('\u0d0a\n'), 'le.rc': utf16le('\u0a0d\nb'), 'utf32.rc': '\xff\xfe\0\0\n\0\0\0'},
  },
  'a normalised path is stored as LF, whatever it wants': {
    files: {
      '.gitattributes': '*.bat eol=crlf\n*.txt text=auto\n',
      'a.bat': 'a\r\nb\n',
      'b.bat': 'a\n',
      'c.txt': 'c\r\n',
    },
    found: ['a.bat:1 line-ending safe', 'c.txt:1 line-ending safe'],
    fixed: {'a.bat': 'a\nb\n', 'c.txt': 'c\n'},
    says: /git must store LF.*\.gitattributes:1/,
  },
  'a stray CR stops git from converting, so the CRLF that a file wants must stay in its blob': {
    files: {'.gitattributes': '*.cs text=auto eol=crlf\n', 'a.cs': 'a\rb\r\n'},
    found: ['a.cs:1 stray-cr none'],
  },
  'a script that wants CRLF keeps LF on its shebang': {
    files: {'.editorconfig': '[*.py]\nend_of_line = crlf\n', 'a.py': x('#!/usr/bin/python3\na\r\nb\n')},
    found: ['a.py:3 line-ending safe'],
    fixed: {'a.py': x('#!/usr/bin/python3\na\r\nb\r\n')},
  },
  'keep takes the commonest ending, and LF on a tie': {
    files: {...config('eol: keep'), most: 'a\r\nb\nc\r\n', tie: 'a\r\nb\n', whole: 'a\r\n'},
    found: ['most:2 line-ending safe', 'tie:1 line-ending safe'],
    fixed: {most: 'a\r\nb\r\nc\r\n', tie: 'a\nb\n'},
  },
  'cr is honoured': {
    files: {'.editorconfig': '[*.mac]\nend_of_line = cr\n', 'a.mac': 'a\nb\r\n', 'b.mac': 'a\r'},
    found: ['a.mac:1 line-ending safe'],
    fixed: {'a.mac': 'a\rb\r'},
  },
  'test data is held back, and told how to be exempt': {
    files: {
      'a/__fixtures__/x': 'a\r\n',
      'test/data/x': 'a\r\n',
      'tests/WithBOM.cs': 'a\r\n',
      'tests/bomb.py': 'a\r\n',
      'data/x': 'a\r\n',
    },
    found: [
      'a/__fixtures__/x:1 line-ending unsafe',
      'data/x:1 line-ending safe',
      'test/data/x:1 line-ending unsafe',
      'tests/WithBOM.cs:1 line-ending unsafe',
      'tests/bomb.py:1 line-ending safe',
    ],
    fixed: {'data/x': 'a\n', 'tests/bomb.py': 'a\n'},
    unsafe: {'a/__fixtures__/x': 'a\n', 'test/data/x': 'a\n', 'tests/WithBOM.cs': 'a\n'},
    says: /if this is deliberate, run `eolint allow test\/data\/x`/,
  },
  'in a test folder, text that is not code is input for a test': {
    files: {
      'test/README.md': 'a\r\n',
      'test/a_test.go': 'a\r\n',
      'test/mime/upload': '--x\r\n',
      'test/reply.xml': 'a\r\n',
    },
    found: [
      'test/README.md:1 line-ending safe',
      'test/a_test.go:1 line-ending safe',
      'test/mime/upload:1 line-ending unsafe',
      'test/reply.xml:1 line-ending unsafe',
    ],
    fixed: {'test/README.md': 'a\n', 'test/a_test.go': 'a\n'},
  },
  'a Java package named data holds ordinary tests': {
    files: {'src/test/java/org/data/ATest.java': 'a\r\n'},
    found: ['src/test/java/org/data/ATest.java:1 line-ending safe'],
    fixed: {'src/test/java/org/data/ATest.java': 'a\n'},
  },
  'test data whose ending is configured is fixed; generated and vendored files never by default': {
    files: {
      '.gitattributes': '*.in eol=lf\ngen linguist-generated\nlib linguist-vendored=true\n',
      'testdata/a.in': 'a\r\n',
      gen: 'a\r\n',
      lib: 'a\r\n',
    },
    found: ['gen:1 line-ending unsafe', 'lib:1 line-ending unsafe', 'testdata/a.in:1 line-ending safe'],
    fixed: {'testdata/a.in': 'a\n'},
  },
})
