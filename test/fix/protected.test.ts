import {expect, test} from '@jest/globals'
import {cases, changes, config, several} from '../support/cases'
import {
  DATA,
  LAUNCHERS,
  LOOKALIKES,
  patchOf,
  PROTECTED,
  DEPENDENTS,
  SIGNED,
  SIGNED_SCRIPT,
} from '../support/dependents'
import {CRLF_SCRIPT, executable, Folder, Repo, SCRIPT, symlink} from '../support/repo'
import {bash} from '../support/shell'

const ALL_CRLF = {'.editorconfig': '[*]\r\nend_of_line = crlf\r\n'}
const PYTHON = '#!/usr/bin/python3\n'
const converted = files => Object.fromEntries(Object.keys(files).map(name => [name, 'a\nb\n']))
const each = (files, what) => Object.keys(files).map(name => `${name}:1 ${what}`)

cases({
  'protected files have only unsafe fixes, and a mere word in a path protects nothing': {
    files: {...PROTECTED, ...DEPENDENTS, ...LOOKALIKES, ...config()},
    found: [...each(PROTECTED, 'line-ending unsafe'), ...each(LOOKALIKES, 'line-ending safe')].sort(),
    says: /checksum is in `crate\/.cargo-checksum.json`/,
    fixed: converted(LOOKALIKES),
    unsafe: converted(PROTECTED),
  },
  'a configured ending lifts the protection, and a checksum list does not protect itself': {
    files: {
      '.editorconfig': '[*.c]\nend_of_line = lf\n',
      'vendor/a.c': 'a\r\n',
      'd/MD5SUMS': 'a\r\n',
      'vendor/run': SCRIPT,
    },
    found: [
      'd/MD5SUMS:1 line-ending safe',
      'vendor/a.c:1 line-ending safe',
      'vendor/run:1 script-not-executable unsafe',
    ],
    fixed: {'vendor/a.c': 'a\n', 'd/MD5SUMS': 'a\n'},
  },
  'a catch-all -text holds back line-ending alone': {
    files: {'.gitattributes': '* -text\n', 'a.c': 'a\r\n', run: executable(CRLF_SCRIPT)},
    found: ['a.c:1 line-ending unsafe', 'run:1 script-cr safe'],
    fixed: {run: executable(SCRIPT)},
  },
  'signed files are never changed, whatever is configured': {
    files: {
      ...SIGNED,
      run: SIGNED_SCRIPT,
      'talk.md': 'a\n# SIG # End signature block\r\nis how it ends\n',
      ...config('overrides: [{files: ["*"], eol: lf, final-newline: true}]', 'bom: error'),
    },
    found: ['run:1 script-cr none', 'talk.md:2 line-ending safe'],
    fixed: {'talk.md': 'a\n# SIG # End signature block\nis how it ends\n'},
    unsafe: {},
  },
  'HL7, VB and the folder icon keep their CRs': {files: DATA},
  'VB is known by content where the extension is shared': {
    files: {
      'a.bas': 'Attribute VB_Name = "a"\n',
      'b.cls': 'public class B {}\r\n',
      'c.cls': 'class C\n',
      'd.txt': 'VERSION 5.00\n',
    },
    found: ['a.bas:1 line-ending safe', 'b.cls:1 line-ending safe'],
    fixed: {'a.bas': 'Attribute VB_Name = "a"\r\n', 'b.cls': 'public class B {}\n'},
  },
  'the other lines of a gitignore file are judged as usual': {
    files: {'.gitignore': '*.o\r\nIcon\r\r\n*.a\r\n', 'a.txt': 'a\nIcon\r\r\n'},
    found: ['.gitignore:1 line-ending safe', 'a.txt:2 line-ending safe'],
    fixed: {'.gitignore': '*.o\nIcon\r\r\n*.a\n', 'a.txt': 'a\nIcon\n'},
  },
  'plain text would strip a CR from the folder icon': {
    files: {'.gitattributes': '* text\n', '.gitignore': 'a\nIcon\r\r\n'},
    found: ['.gitattributes:1 policy-conflict none'],
  },
  'the executable bit is no finding for Jenkins and Ansible, and unsafe to set where it decides something': {
    files: {
      'ci/Jenkinsfile.release': '#!/usr/bin/env groovy\n',
      'a.jenkinsfile': executable('node {}\n'),
      'library/a.py': `${PYTHON}${'#\n'.repeat(131_057)}m = AnsibleModule()\n`,
      'library/tool.py': PYTHON,
      'plugins/modules/b.py': PYTHON,
      'initdb.d/a.sh': SCRIPT,
      'pkg/io_test.py': PYTHON,
      'pkg/latest.py': PYTHON,
    },
    found: [
      'initdb.d/a.sh:1 script-not-executable unsafe',
      'library/tool.py:1 script-not-executable safe',
      'pkg/io_test.py:1 script-not-executable unsafe',
      'pkg/latest.py:1 script-not-executable safe',
    ],
    fixed: {'library/tool.py': executable(PYTHON), 'pkg/latest.py': executable(PYTHON)},
  },
  'hooks, crontabs and .env files want LF against a catch-all, and their namesakes do not': {
    files: {
      ...ALL_CRLF,
      // Among files that are stored with LF, `a.local` could keep it.
      ...several('*.local', 'a\r\n'),
      '.env.local': 'A=1\n',
      '.husky/commit-msg': executable('a\r\n'),
      '.husky/pre-push': 'a\n',
      'a.local': 'a\n',
      'b.cron': '@daily a\r\n',
      'cron.d/README.md': 'a\r\n',
      'cron.d/backup': '@daily a\r\n',
      'docs/pre-push': 'a\n',
      'prod.env': 'A=1\r\n',
      'src/.env.ts': 'a\r\n',
    },
    found: [
      '.husky/commit-msg:1 script-cr safe',
      'a.local:1 line-ending safe',
      'b.cron:1 script-cr safe',
      'cron.d/backup:1 script-cr safe',
      'docs/pre-push:1 line-ending safe',
      'prod.env:1 line-ending safe',
    ],
    fixed: {
      '.husky/commit-msg': executable('a\n'),
      'a.local': 'a\r\n',
      'b.cron': '@daily a\n',
      'cron.d/backup': '@daily a\n',
      'docs/pre-push': 'a\r\n',
      'prod.env': 'A=1\n',
    },
  },
  'Developer Studio is known by its first line, and Faust is not': {
    files: {
      'a.dsp': '# Microsoft Developer Studio Project File - Name="a"\n',
      'b.dsp': 'process = _;\r\n',
      'c.dsp': 'process = _;\n',
    },
    found: ['a.dsp:1 line-ending safe', 'b.dsp:1 line-ending safe'],
    fixed: {'a.dsp': '# Microsoft Developer Studio Project File - Name="a"\r\n', 'b.dsp': 'process = _;\n'},
  },
  'a comment that a shell runs keeps its executable bit and its LF, and gets no shebang': {
    files: {
      ...ALL_CRLF,
      '.eolint.yml': 'shebang: required\r\n',
      ...Object.fromEntries(Object.entries(LAUNCHERS).map(([name, text]) => [name, executable(text)])),
    },
  },
  'such a comment needs no executable bit, and other comments excuse none': {
    files: {
      'a.go': LAUNCHERS['a.go'],
      'b.go': executable('// /usr/bin/env is read\n'),
      'c.c': executable('/* costs $0.50 */\n'),
      'd.c': executable('#if 0\nint a;\n#endif\nchar *s = "$0";\n'),
      'e.go': executable(LAUNCHERS['a.go'].replaceAll('\n', '\r\n')),
    },
    found: [
      ...['b.go', 'c.c', 'd.c'].map(name => `${name}:1 executable-not-script safe`),
      'e.go:1 line-ending safe',
    ],
    fixed: {
      'b.go': '// /usr/bin/env is read\n',
      'c.c': '/* costs $0.50 */\n',
      'd.c': '#if 0\nint a;\n#endif\nchar *s = "$0";\n',
      'e.go': executable(LAUNCHERS['a.go']),
    },
  },
  'a symlink whose target holds a line ending': {
    files: {a: 'a\n', b: symlink('a\n'), c: symlink('a\r'), d: symlink('a')},
    found: ['b:1 filename-cr none', 'c:1 filename-cr none'],
  },
})

changes({
  'an inferred finding on a protected file is a warning, even a fatal one': {
    base: {a: 'a\n'},
    files: {'vendor/a.c': 'a\r\n', 'vendor/run': executable(CRLF_SCRIPT)},
    found: ['vendor/a.c:1 line-ending unsafe', 'vendor/run:1 script-cr unsafe'],
    status: 0,
  },
  'an explicit finding on a protected file stays an error': {
    base: {'.eolint.yml': 'eol: lf\n'},
    files: {'vendor/a.c': 'a\r\n'},
    found: ['vendor/a.c:1 line-ending unsafe'],
  },
  'a migration is fixed if it is new, or gets its old bytes back': {
    base: {'migrations/1.sql': 'a\n', 'migrations/2.sql': 'b\n', 'migrations/3.sql': 'c'},
    files: {'migrations/1.sql': 'a\r\n', 'migrations/2.sql': 'B\r\n', 'migrations/4.sql': 'd\r\n'},
    found: [
      'migrations/1.sql:1 line-ending safe',
      'migrations/2.sql:1 line-ending unsafe',
      'migrations/4.sql:1 line-ending safe',
    ],
    fixed: {'migrations/1.sql': 'a\n', 'migrations/4.sql': 'd\n'},
  },
  "vendored files set no convention for the project's own": {
    base: {'vendor/a.c': 'a\r\n', 'vendor/b.c': 'b\r\n', 'vendor/c.c': 'c\r\n'},
    files: {'src/a.c': 'new\r\n'},
    found: ['src/a.c:1 line-ending safe'],
    fixed: {'src/a.c': 'new\n'},
  },
  'a line added to a gitignore file spares the icon': {
    base: {'.gitignore': 'a\nIcon\r\r\nb\n'},
    files: {'.gitignore': 'a\nIcon\r\r\nb\nc\r\n'},
    found: ['.gitignore:4 line-ending safe'],
    fixed: {'.gitignore': 'a\nIcon\r\r\nb\nc\n'},
  },
})

test('a link that git checked out as a file is judged by what was saved in it', () => {
  const repo = Repo.with({a: 'a\n', b: symlink('a')}, {'core.symlinks': 'false'})
  expect([repo.found(), repo.write({b: 'a\r\n'}).found()]).toEqual([[], ['b:1 filename-cr']])
})

test('convert leaves signed files alone, and explain says why a file is protected', () => {
  const folder = new Folder().write({...SIGNED, 'vendor/a.c': 'a\n'})
  expect(folder.eolint('convert', 'lf', '.').stdout).toContain('left 8 signed files alone')
  expect(Object.keys(SIGNED).map(name => folder.read(name))).toEqual(Object.values(SIGNED))
  expect(folder.eolint('explain', 'vendor/a.c').stdout).toMatch(/protected +it is vendored/)
})

test.each(['false', 'true'])(
  'adopting eolint keeps every such file byte for byte, under autocrlf=%s',
  autocrlf => {
    const kept = {
      ...PROTECTED,
      ...SIGNED,
      ...DATA,
      'vendor/run.sh': CRLF_SCRIPT,
      'my app/migrations/1.sql': 'a\n',
      '.env': 'A=1\n',
      'debian/patches/change': DEPENDENTS['debian/patches/change'],
      'unix.c': 'a\nb\n',
      'unix.diff': patchOf('unix.c', '\n'),
      'hi.go': executable(LAUNCHERS['a.go']),
      Dockerfile: 'FROM a\nRUN <<END\ntrue\nEND\n',
      'configure.ac': 'AC_INIT\n',
      '.husky/pre-push': 'a\n',
    }
    const repo = Repo.with({...kept, ...DEPENDENTS, 'own.c': 'a\r\n', 'own.sh': 'a\n', 'own.cls': 'a\r\n'})
    bash(repo.dir, 'eolint init --write && eolint fix; git add --renormalize . && git add --all')
    expect(repo.commitAll()).toMatchObject({'own.c': 'a\n', 'own.cls': 'a\n'})
    const clone = repo.clone('--config', `core.autocrlf=${autocrlf}`)
    expect(Object.fromEntries(Object.keys(kept).map(name => [name, clone.read(name)]))).toEqual(kept)
  },
)
