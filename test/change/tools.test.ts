// What editors, git and Visual Studio do by themselves is not blamed on a change.
import {changes, several} from '../support/cases'
import {executable as x} from '../support/repo'

const ASKS_FOR_NEWLINE = {'.editorconfig': '[*]\ninsert_final_newline = true\n'}
const NO_NEWLINE = {base: {...ASKS_FOR_NEWLINE, 'a.json': '1'}, files: {'a.json': '2'}}
const NEWLINE_ADDED = {found: ['a.json:1 final-newline safe'], fixed: {'a.json': '2\n'}, status: 1}
const configured = text => ({
  ...NO_NEWLINE,
  base: {...NO_NEWLINE.base, '.eolint.yml': text},
  ...NEWLINE_ADDED,
})

changes({
  'under .editorconfig, a file that already lacked its final newline is not reported': {
    ...NO_NEWLINE,
    letBe: 1,
  },
  'a fix for something else does not add that final newline': {
    base: {...ASKS_FOR_NEWLINE, 'a.c': 'a\nb'},
    files: {'a.c': 'a\r\nc'},
    found: ['a.c:1 line-ending safe'],
    fixed: {'a.c': 'a\nc'},
  },
  'a new file without a final newline is reported': {...NO_NEWLINE, base: ASKS_FOR_NEWLINE, ...NEWLINE_ADDED},
  'a file that loses its final newline is reported': {
    ...NO_NEWLINE,
    base: {...ASKS_FOR_NEWLINE, 'a.json': '1\n'},
    ...NEWLINE_ADDED,
  },
  'a missing final newline is reported if the change adds the setting': {
    base: {'a.json': '2'},
    files: ASKS_FOR_NEWLINE,
    ...NEWLINE_ADDED,
  },
  'a pre-existing missing final newline is reported under final-newline: true':
    configured('final-newline: true\n'),
  'a pre-existing missing final newline is reported under an override': configured(
    "overrides: [{files: ['*.json'], final-newline: true}]\n",
  ),
  'a pre-existing missing final newline is reported under a level': configured(
    'rules: {final-newline: error}\n',
  ),
  'a pre-existing missing final newline is reported with --no-only-new': {
    ...NO_NEWLINE,
    flags: ['--no-only-new'],
    ...NEWLINE_ADDED,
  },
})

const crlfFor = pattern => ({'.editorconfig': `[${pattern}]\nend_of_line = crlf\n`})
const AUTOCRLF = {...crlfFor('*.cs'), ...several('src/*.cs', 'x\n')}
const toCrlf = path => ({found: [`${path}:1 line-ending safe`], fixed: {[path]: 'a\r\n'}})
const EDIT = {files: {'src/n0.cs': 'a\n'}, ...toCrlf('src/n0.cs')}

changes({
  'under end_of_line = crlf, a file that git stores with LF may stay so, and a new one may join it': {
    base: AUTOCRLF,
    files: {'src/n0.cs': 'a\n', 'src/new.cs': 'b\n', 'lib/new.cs': 'c\n', 'src/dos.cs': 'd\r\n'},
    letBe: 0,
  },
  'that holds while the change edits the policy elsewhere': {
    base: AUTOCRLF,
    files: {
      '.editorconfig': `root = true\n${AUTOCRLF['.editorconfig']}`,
      'src/n0.cs': 'a\n',
      'lib/new.cs': 'c\n',
    },
  },
  'CRLF lines that such a file gains go back': {
    base: AUTOCRLF,
    files: {'src/n0.cs': 'x\na\r\nb\r\n'},
    found: ['src/n0.cs:2 line-ending safe'],
    fixed: {'src/n0.cs': 'x\na\nb\n'},
    says: /core.autocrlf/,
  },
  'a flip to what the line asks is a warning, and stays': {
    base: AUTOCRLF,
    files: {'src/n0.cs': 'a\r\n'},
    found: ['src/n0.cs:1 line-ending unsafe'],
    status: 0,
  },
  'and is fine among CRLF neighbours': {
    base: {...crlfFor('*.cs'), ...several('*.cs', 'x\r\n'), 'a.cs': 'x\n'},
    files: {'a.cs': 'a\r\n'},
  },
  'under a catch-all, other types show how git stores a new one': {
    base: {...crlfFor('*'), ...several('*.cs', 'x\n'), 'old.bat': 'x\n'},
    files: {'a.md': 'a\n', 'old.bat': 'b\n', 'new.bat': 'a\n'},
    ...toCrlf('new.bat'),
  },
  'files that the line does not reach show nothing': {
    base: {...crlfFor('win/**'), ...several('*.cs', 'x\n')},
    files: {'win/a.cs': 'a\n'},
    ...toCrlf('win/a.cs'),
  },
  'nor do those under a policy file of their own': {
    base: {...crlfFor('*.cs'), 'web/.editorconfig': '[*]\nend_of_line = lf\n', ...several('web/*.cs', 'x\n')},
    files: {'win/a.cs': 'a\n'},
    ...toCrlf('win/a.cs'),
  },
  'one file under the line is enough, however many are not': {
    base: {...crlfFor('*.{sln,csproj}'), 'z.sln': 'x\n', ...several('*.cs', 'x\r\n', 40)},
    files: {'lib/a.csproj': 'a\n'},
  },
  'for either ending': {
    base: {...crlfFor('*.{sln,csproj}'), 'z.sln': 'x\r\n', ...several('*.cs', 'x\n', 40)},
    files: {'lib/a.csproj': 'a\n'},
    ...toCrlf('lib/a.csproj'),
  },
  'a first newline is the one that git stores': {
    base: {...AUTOCRLF, '.editorconfig': '[*.cs]\nend_of_line = crlf\ninsert_final_newline = true\n'},
    files: {'src/a.cs': 'a'},
    found: ['src/a.cs:1 final-newline safe'],
    fixed: {'src/a.cs': 'a\n'},
    status: 1,
  },
  'over CRLF blobs the line holds for an old file': {...EDIT, base: {...AUTOCRLF, 'src/n0.cs': 'a\r\n'}},
  'and for a new one': {
    base: {...crlfFor('*.cs'), ...several('*.cs', 'x\r\n')},
    files: {'a.cs': 'a\n'},
    ...toCrlf('a.cs'),
  },
  'a line that the change adds holds too': {
    base: several('*.cs', 'a\n'),
    files: {...crlfFor('*.cs'), 'n3.cs': 'a\n'},
    found: [0, 1, 2, 3].map(index => `n${index}.cs:1 line-ending safe`),
    fixed: several('*.cs', 'a\r\n', 4),
  },
  'as does one under -text, where git converts nothing': {
    ...EDIT,
    base: {...AUTOCRLF, '.gitattributes': '* -text\n'},
  },
  'and one that eolint is told as well': {...EDIT, base: AUTOCRLF, flags: ['--eol', 'crlf']},
  'or given a level for': {...EDIT, base: {...AUTOCRLF, '.eolint.yml': 'rules: {line-ending: error}\n'}},
})

changes({
  "Visual Studio's files may have either ending": {
    base: {...several('*.csproj', 'x\n'), ...several('*.vcxproj', 'x\r\n')},
    files: {
      'n0.csproj': 'a\r\n',
      'n0.vcxproj': 'b\n',
      'A.sln': 'c\r\n',
      'a.vcxproj.filters': 'd\r\n',
      'b.csproj': 'e\n',
    },
  },
  "Visual Studio's files may not mix endings": {
    base: {'a.csproj': 'a\n'},
    files: {'a.csproj': 'a\nb\r\n', 'b.csproj': 'c\r\nd\r\ne\n'},
    found: ['a.csproj:2 line-ending safe', 'b.csproj:3 line-ending safe'],
    fixed: {'a.csproj': 'a\nb\n', 'b.csproj': 'c\r\nd\r\ne\r\n'},
  },
  "Visual Studio's files must have an ending that is configured": {
    base: {'.eolint.yml': 'eol: lf\n'},
    files: {'a.sln': 'a\r\n'},
    found: ['a.sln:1 line-ending safe'],
    fixed: {'a.sln': 'a\n'},
  },
})

const DOS_TREE = {...several('src/*.cs', 'x\r\n'), 'a.md': 'x\n', 'b.md': 'x\r\n'}
const TO_LF = {files: {'new.md': 'a\r\n'}, found: ['new.md:1 line-ending safe'], fixed: {'new.md': 'a\n'}}

changes({
  'with too few of its type, a file may follow the nearest text files': {
    base: {...several('win/*.cs', 'x\r\n'), ...several('web/*.js', 'x\n', 9)},
    files: {'win/doc/a.md': 'a\r\n', 'web/a.md': 'a\r\n'},
    found: ['web/a.md:1 line-ending safe'],
    fixed: {'web/a.md': 'a\n'},
    says: /9 of the 9 text files in `web\/` have LF/,
  },
  'a flip may join them too': {base: DOS_TREE, files: {'a.md': 'a\r\n'}},
  'they ask for no CRLF': {
    base: DOS_TREE,
    files: {'b.md': 'a\n', Makefile: 'b\nc\nd\r\n'},
    found: ['Makefile:3 line-ending safe'],
    fixed: {Makefile: 'b\nc\nd\n'},
  },
  'enough of its own type outrank them, however far away': {
    ...TO_LF,
    base: {...several('*.cs', 'x\r\n'), ...several('docs/*.md', 'x\n')},
  },
  'files that have CRLF everywhere have no say': {
    ...TO_LF,
    base: Object.assign({}, ...['bat', 'sln', 'csproj', 'csv'].map(type => several(`*.${type}`, 'x\r\n'))),
  },
  'nor have scripts, which have LF everywhere': {
    base: {...several('src/*.cs', 'x\r\n'), ...several('*.sh', 'x\n'), ...several('*', x('#!/bin/sh\n'))},
    files: TO_LF.files,
  },
})
