import {changes, several} from '../support/cases'
import {dos, executable as x} from '../support/repo'

const CRLF_CS = several('src/*.cs', 'x\r\n')
const SPLIT = {...several('src/*a.cs', 'x\r\n', 2), ...several('src/*b.cs', 'x\n', 2)}
const EDITED = {base: {'a.c': 'a\r\nb\r\n'}, files: {'a.c': 'a\r\nc\r\n'}}
const CONVERTED = {found: ['a.c:1 line-ending safe'], fixed: {'a.c': 'a\nc\n'}}
const LONG = 'one line that is long enough for git to see the rename\n'.repeat(9)

changes({
  'an edited CRLF file is counted as pre-existing, and not reported': {...EDITED, letBe: 1},
  'added lines take the ending that the file had, however many they are': {
    base: {'a.c': 'a\r\n', 'b.c': 'a\n'},
    files: {'a.c': 'a\r\nb\nc\nd\n', 'b.c': 'a\nb\r\nc\r\n'},
    found: ['a.c:2 line-ending safe', 'b.c:2 line-ending safe'],
    fixed: {'a.c': 'a\r\nb\r\nc\r\nd\r\n', 'b.c': 'a\nb\nc\n'},
    says: /had CRLF before this change.*`eolint allow --base main a.c`.*eolint fix --base \w+ a.c/,
    letBe: 0,
  },
  'a rename keeps the ending': {
    base: {'a.c': dos(LONG), 'b.txt': LONG.toUpperCase()},
    files: {'a.c': null, 'lib/c.c': `${dos(LONG)}more\n`, 'b.txt': null, 'b.bat': LONG.toUpperCase()},
    found: ['lib/c.c:10 line-ending safe'],
    fixed: {'lib/c.c': dos(`${LONG}more\n`)},
  },
  'a mixed file that gets no worse is not reported': {
    base: {'a.c': 'a\r\nb\nc\r\n'},
    files: {'a.c': 'a\r\nB\nc\r\nd\r\n'},
    letBe: 1,
  },
  'in a mixed file, only the added lines are blamed and converted': {
    base: {'a.c': 'a\r\n}\nb\r\nc\r\n}\nd\r\ne\r\n'},
    files: {'a.c': 'a\r\n}\nb\r\nnew\n}\nc\r\n}\nd\r\ne\r\n'},
    found: ['a.c:4 line-ending safe'],
    fixed: {'a.c': 'a\r\n}\nb\r\nnew\r\n}\r\nc\r\n}\nd\r\ne\r\n'},
    says: /LF on 2 of 9 lines/,
  },
  'a mixed file may be cleaned up': {base: {'a.c': 'a\r\nb\nc\r\n'}, files: {'a.c': 'a\r\nb\r\nd\r\n'}},
  'a classic Mac file may stay so, or leave it': {
    base: {'a.c': 'a\rb\r', 'b.c': 'a\rb\r'},
    files: {'a.c': 'a\rc\r', 'b.c': 'a\nc\n'},
  },
  'an old stray CR is not reported, but a new one is': {
    base: {'a.c': 'a\rb\n', 'b.c': 'a\rb\n'},
    files: {'a.c': 'a\rb\nc\n', 'b.c': 'a\rb\nc\rd\n'},
    found: ['b.c:1 stray-cr none'],
    status: 0,
  },

  'a flip to CRLF goes back': {base: {'a.c': 'a\nb\n'}, files: EDITED.files, ...CONVERTED},
  'a flip to CRLF may follow the convention': {
    base: {...CRLF_CS, 'src/a.cs': 'a\n'},
    files: {'src/a.cs': 'b\r\n'},
  },
  'a flip to CRLF among split neighbours is a warning, and stays': {
    base: {...SPLIT, 'src/c.cs': 'a\n'},
    files: {'src/c.cs': 'b\r\n'},
    found: ['src/c.cs:1 line-ending unsafe'],
    says: /2 of the 4 `.cs` files in `src\/` have CRLF/,
    status: 0,
  },
  'a flip to LF goes back only if it was edited and CRLF is the convention': {
    base: {...CRLF_CS, 'src/a.cs': 'a\r\nb\r\n', 'src/b.cs': 'a\r\nb', 'c.txt': 'a\r\n'},
    files: {'src/a.cs': 'a\nc\n', 'src/b.cs': 'a\nb\n', 'c.txt': 'b\n'},
    found: ['src/a.cs:1 line-ending safe'],
    fixed: {'src/a.cs': 'a\r\nc\r\n'},
  },
  'so does one that was renamed too': {
    base: {...CRLF_CS, 'a.cs': dos(LONG)},
    files: {'a.cs': null, 'src/a.cs': `${LONG}more\n`},
    found: ['src/a.cs:1 line-ending safe'],
    fixed: {'src/a.cs': dos(`${LONG}more\n`)},
  },

  'a new file may have LF, or CRLF where that is the convention or the neighbours are split': {
    base: {...SPLIT, ...several('win/*.js', 'x\r\n'), ...several('web/*.js', 'x\n')},
    files: {'src/new.cs': 'a\r\n', 'win/a.js': 'a\r\n', 'win/b.js': 'b\n', 'web/a.js': 'a\r\n'},
    found: ['web/a.js:1 line-ending safe'],
    fixed: {'web/a.js': 'a\n'},
    letBe: 0,
  },
  'a new mixed file follows the convention': {
    base: CRLF_CS,
    files: {'src/a.cs': 'a\r\nb\n'},
    found: ['src/a.cs:2 line-ending safe'],
    fixed: {'src/a.cs': 'a\r\nb\r\n'},
  },
  'the convention is looked for up the folders, past files that have no ending': {
    base: {
      ...several('src/old/*.cs', 'x\r\n'),
      ...several('src/new/*.cs', ''),
      ...several('z/*.cs', 'x\n', 9),
    },
    files: {'src/new/a.cs': 'a\r\n', 'src/deep/er/b.cs': 'b\r\n'},
  },
  'two files set no convention': {
    base: several('src/*.h', 'x\r\n', 2),
    files: {'src/a.h': 'a\r\n'},
    found: ['src/a.h:1 line-ending safe'],
    fixed: {'src/a.h': 'a\n'},
  },
  "a change's own files set no convention": {
    base: {'README.md': 'a\n'},
    files: several('*.c', 'a\r\n', 4),
    found: [0, 1, 2, 3].map(index => `n${index}.c:1 line-ending safe`),
    fixed: several('*.c', 'a\n', 4),
  },

  'a new batch file with a label needs CRLF; an old one may keep LF or gain CRLF, but not lose it': {
    base: {...several('*.bat', 'x\n'), 'old.bat': 'a\n', 'to.bat': 'a\n', 'away.bat': ':a\r\n'},
    files: {'old.bat': 'b\n', 'to.bat': 'b\r\n', 'away.bat': ':a\n', 'new.bat': ':new\n'},
    found: ['away.bat:1 line-ending safe', 'new.bat:1 line-ending safe'],
    fixed: {'away.bat': ':a\r\n', 'new.bat': ':new\r\n'},
  },
  'an old CRLF script is always reported, and only a shell script is converted whole': {
    base: {'a.sh': x('#!/bin/sh\r\na\r\n'), 'a.py': x('#!/usr/bin/python3\r\na\r\n')},
    files: {'a.sh': x('#!/bin/sh\r\nb\r\n'), 'a.py': x('#!/usr/bin/python3\r\nb\r\n')},
    found: ['a.py:1 script-cr safe', 'a.sh:1 script-cr safe'],
    fixed: {'a.sh': x('#!/bin/sh\nb\n'), 'a.py': x('#!/usr/bin/python3\nb\r\n')},
  },

  'a change that only converts gets a warning and no safe fix': {
    base: {'a.c': 'a\n', 'b.bat': 'b\r\n'},
    files: {'a.c': 'a\r\n', 'b.bat': 'b\n'},
    found: ['a.c:1 line-ending unsafe', 'b.bat:1 line-ending unsafe'],
    status: 0,
  },
  'unless it breaks a script': {
    base: {run: x('#!/bin/sh\n')},
    files: {run: x('#!/bin/sh\r\n')},
    found: ['run:1 script-cr safe'],
    fixed: {run: x('#!/bin/sh\n')},
  },
  'an edit to an excluded file still makes it more than a conversion': {
    base: {'a.c': 'a\nc\n', 'z.md': 'a\n'},
    files: {...EDITED.files, 'z.md': 'b\n'},
    flags: ['--exclude', 'z.md'],
    ...CONVERTED,
  },
  'dropping a policy line blames no file for what it asked': {
    base: {
      '.editorconfig': '[*.c]\nend_of_line = crlf\n',
      '.gitattributes': '*.h binary\n',
      'a.c': 'a\r\n',
      'a.h': 'a\r\n',
    },
    files: {'.editorconfig': null, '.gitattributes': null},
  },
})

changes(
  Object.fromEntries(
    Object.entries<any>({
      'a pattern': {'.editorconfig': '[*]\nend_of_line = lf\n'},
      'plain text': {'.gitattributes': '* text\n'},
      'a level under rules': {'.eolint.yml': 'rules: {line-ending: error}\n'},
      'a flag': ['--eol', 'lf'],
      '--no-only-new': ['--no-only-new'],
    }).map(([name, how]) => [
      `a pre-existing problem is reported under ${name}`,
      {
        ...EDITED,
        ...CONVERTED,
        ...(Array.isArray(how) ? {flags: how} : {base: {...EDITED.base, ...how}}),
        letBe: 0,
      },
    ]),
  ),
)

changes({
  'text=auto accepts an old CRLF file, as git does, but not a new one': {
    base: {'.gitattributes': '* text=auto\n', ...several('*.c', 'x\r\n'), 'a.c': 'a\r\n', 'b.c': 'a\r\n'},
    files: {'a.c': 'b\r\n', 'b.c': 'a\r\nb\n', 'c.c': 'c\r\n', 'n0.c': 'y\n'},
    found: ['b.c:2 line-ending safe', 'c.c:1 line-ending safe'],
    fixed: {'b.c': 'a\r\nb\r\n', 'c.c': 'c\n'},
  },
  "a catch-all makes a batch file's ending explicit, if it agrees with the file type": {
    base: {'.eolint.yml': 'eol: crlf\n', 'a.bat': 'a\n'},
    files: {'a.bat': 'b\n'},
    found: ['a.bat:1 line-ending safe'],
    fixed: {'a.bat': 'b\r\n'},
  },
  '--only-new is auto, and also drops pre-existing findings that are explicit or fatal': {
    base: {
      '.editorconfig': '[*.h]\nend_of_line = lf\n',
      'a.h': 'a\r\n',
      'a.sh': 'a\r\n',
      'a.c': 'a\r\nb\r\n',
    },
    files: {'a.h': 'b\r\n', 'a.sh': 'b\r\n', 'a.c': 'a\r\nb\r\nc\n'},
    flags: ['--only-new'],
    found: ['a.c:3 line-ending safe'],
    fixed: {'a.c': 'a\r\nb\r\nc\r\n'},
    letBe: 2,
  },
})
