import {expect, test} from '@jest/globals'
import {several} from '../support/cases'
import {executable as x, Repo, SCRIPT, symlink, withoutAddedEolLines, withoutUnpinned} from '../support/repo'

const PY = '#!/usr/bin/env python3\npass\n'
const EDITED = `${SCRIPT}true\n`
const CONVENTION = several('ci/*.sh', SCRIPT)
const workflow = (...runs) => ({
  '.github/workflows/ci.yml': `jobs:\n  a:\n    runs-on: ubuntu-latest\n    steps:\n${runs.map(run => `      - run: ${run}\n`).join('')}`,
})
const image = (...lines) => ({Dockerfile: `FROM a\n${lines.join('\n')}\n`})
const STARTS = image('COPY go.sh /', 'ENTRYPOINT ["/go.sh"]')

const verdict = ({findings}) =>
  withoutUnpinned(findings)
    .filter(({level}) => level !== 'notice')
    .map(
      ({level, path, rule, fix}) =>
        `${level} ${path} ${rule === 'script-not-executable' ? 'bit' : rule} ${fix}`,
    )

/** Like `changes`, but with each finding's level, which is what a caller decides. */
function verdicts(table) {
  test.each<any>(Object.entries(table))(
    '%s',
    (_, {base, files, flags = [], found = [], fixed = {}, says}) => {
      const repo = Repo.withTopic({'README.md': 'a\n', ...base}, files)
      const stored = repo.tree()
      const report = repo.report('--base', 'main', ...flags)
      expect(verdict(report)).toEqual(found)
      if (says) expect(report.findings.map(({message}) => message).join('\n')).toMatch(says)

      repo.git('reset', '--quiet', '--soft', 'main')
      expect(verdict(repo.report('--staged', ...flags))).toEqual(found)
      repo.git('reset', '--quiet', '--soft', 'ORIG_HEAD')

      repo.eolint('fix', '--base', 'main', ...flags)
      expect(withoutAddedEolLines(repo.commitAll(), stored)).toEqual({...stored, ...fixed})
      expect(verdict(repo.report('--base', 'main', ...flags)).filter(text => / safe$/.test(text))).toEqual([])
    },
  )
}

verdicts({
  'a shell script or one with no extension fails for losing its executable bit in an edit': {
    base: {'a.sh': x(SCRIPT), b: x(PY), 'c.py': x(PY), 'd.sh': x(`${SCRIPT}#d\n`)},
    files: {'a.sh': EDITED, b: `${PY}b\n`, 'c.py': `${PY}c\n`, 'd.sh': `${SCRIPT}#d\n`},
    found: ['error a.sh bit safe', 'error b bit safe', 'warning c.py bit safe', 'warning d.sh bit safe'],
    fixed: {'a.sh': x(EDITED), b: x(`${PY}b\n`), 'c.py': x(`${PY}c\n`), 'd.sh': x(`${SCRIPT}#d\n`)},
  },
  'one without a shebang may be sourced, and only warns': {
    base: {'lib.sh': x('a() { :; }\n')},
    files: {'lib.sh': 'b() { :; }\n'},
    found: ['warning lib.sh bit safe'],
    fixed: {'lib.sh': x('b() { :; }\n')},
  },
  'a lost executable bit is no error if it follows the convention, or a caller sets the bit': {
    base: {...CONVENTION, ...several('*.sh', x(SCRIPT)), 'ci/a.sh': x(SCRIPT), 'go.sh': x(SCRIPT)},
    files: {'ci/a.sh': EDITED, 'go.sh': EDITED, ...image('COPY --chmod=755 go.sh /')},
    found: ['warning go.sh bit safe'],
    fixed: {'go.sh': x(EDITED)},
  },
  "an image's chmod of another folder excuses nothing": {
    base: {'a.sh': x(SCRIPT), ...image('ENV BIN /opt/bin', 'COPY . /src', 'RUN chmod +x $BIN/*')},
    files: {'a.sh': EDITED},
    found: ['error a.sh bit safe'],
    fixed: {'a.sh': x(EDITED)},
  },
  'a call to a vendored script fails too, though the fix is held back': {
    base: {'.gitattributes': 'ci/* linguist-vendored\n', 'ci/a.sh': SCRIPT},
    files: {...workflow('ci/a.sh', 'vendor/b.py'), 'vendor/b.py': PY, 'vendor/c/gradlew': EDITED},
    found: [
      'error ci/a.sh bit unsafe',
      'error vendor/b.py bit unsafe',
      'warning vendor/c/gradlew bit unsafe',
    ],
  },
  'a name that is only executed fails against the convention, but not for a pre-existing problem': {
    base: {...several('*', SCRIPT), mvnw: PY},
    files: {gradlew: SCRIPT, 'hooks/pre-push': SCRIPT, mvnw: `${PY}a\n`, '.husky/pre-push': SCRIPT},
    found: ['error gradlew bit safe', 'error hooks/pre-push bit safe'],
    fixed: {gradlew: x(SCRIPT), 'hooks/pre-push': x(SCRIPT)},
  },
  'git runs a hook without a shebang too': {
    base: {'.githooks/pre-push': x('true\n')},
    files: {'.githooks/pre-push': 'false\n'},
    found: ['error .githooks/pre-push bit safe'],
    fixed: {'.githooks/pre-push': x('false\n')},
  },
  'a change of modes alone does not count as deliberate where it breaks a call': {
    base: {...workflow('make', './a.py', 'bin/tool'), 'a.py': x(PY), 'bin/tool': x('\x7fELF\0')},
    files: {'a.py': PY, 'bin/tool': '\x7fELF\0'},
    found: ['error a.py bit safe', 'error bin/tool bit safe'],
    fixed: {'a.py': x(PY), 'bin/tool': x('\x7fELF\0')},
    says: /`\.github\/workflows\/ci\.yml:6`, which runs it/,
  },
  'a new script for an old call needs the executable bit, even without a shebang': {
    base: {...CONVENTION, Makefile: 'all:\n\tci/a.sh\n\tci/b.sh\n'},
    files: {'ci/a.sh': EDITED, 'ci/b.sh': 'true\n', 'ci/c.sh': 'false\n'},
    found: ['error ci/a.sh bit safe', 'error ci/b.sh bit safe'],
    fixed: {'ci/a.sh': x(EDITED), 'ci/b.sh': x('true\n')},
  },
  'a new call answers for the executable bit of an old script, and for nothing else in it': {
    base: {'.eolint.yml': 'final-newline: true\n', 'a.sh': '#!/bin/sh\na', ...workflow('sh a.sh')},
    files: workflow('./a.sh'),
    flags: ['--only-new'],
    found: ['error a.sh bit safe'],
    fixed: {'a.sh': x('#!/bin/sh\na')},
  },
  'it also answers for whatever else stops the script from running, with or without the bit': {
    base: {'a.sh': '#!/bin/sh\r\ntrue\r\n', 'b.sh': x('#!/bin/sh\r\nb\r\n'), 'c.sh': x('#!/bin/bsah\nc\n')},
    files: workflow('./a.sh', 'chmod +x b.sh; ./b.sh', './c.sh'),
    found: [
      'error a.sh script-cr safe',
      'error a.sh bit safe',
      'error b.sh script-cr safe',
      'error c.sh shebang-unrunnable safe',
    ],
    fixed: {'a.sh': x('#!/bin/sh\ntrue\n'), 'b.sh': x('#!/bin/sh\nb\n'), 'c.sh': x('#!/bin/bash\nc\n')},
    says: /This change adds a call to it at `\.github\/workflows\/ci\.yml:6`/,
  },
  'unless the caller converts the script first, or the call is old': {
    base: {'a.sh': x('#!/bin/sh\r\na\r\n'), 'b.sh': x('#!/bin/sh\r\nb\r\n'), ...workflow('./b.sh')},
    files: workflow('./b.sh', 'dos2unix a.sh', './a.sh'),
  },
  'a call that was in doubt before is not new': {
    base: {
      'a.sh': SCRIPT,
      'b.py': PY,
      Makefile: 'include a.mk\nall:\n\t./a.sh\n',
      ...workflow('. env; ./b.py'),
    },
    files: {Makefile: 'all:\n\t./a.sh\n', ...workflow('./b.py')},
  },
  "a package's own script needs the bit of its `bin`, unless a workspace links the package": {
    files: {
      'package.json': '{"bin": "a.py", "scripts": {"a": "./a.py"}}\n',
      'a.py': PY,
      'b/package.json': '{"bin": "b.py", "scripts": {"a": "./b.py"}}\n',
      'b/b.py': `${PY}b\n`,
    },
    found: ['error a.py bit safe'],
    fixed: {'a.py': x(PY)},
  },
  '`CMD` counts for a shell script of any name, and for no other script': {
    files: {...image('COPY . /', 'CMD ["/a"]', 'FROM b', 'COPY . /', 'CMD ["/b"]'), a: SCRIPT, b: PY},
    found: ['error a bit safe', 'warning b bit safe'],
    fixed: {a: x(SCRIPT), b: x(PY)},
  },
  'a hook only warns if an installer copies it or husky runs it': {
    base: {
      'tools/init.sh': 'cp git-hooks/* .git/hooks/\n',
      'package.json': '{"scripts": {"prepare": "husky .hooks"}}\n',
      Makefile: 'all:\n\tln -s ../../.githooks/pre-push .git/hooks/\n',
    },
    files: {'git-hooks/pre-push': SCRIPT, '.hooks/pre-push': EDITED, '.githooks/pre-push': PY},
    found: [
      'error .githooks/pre-push bit safe',
      'warning .hooks/pre-push bit safe',
      'warning git-hooks/pre-push bit safe',
    ],
    fixed: {'git-hooks/pre-push': x(SCRIPT), '.hooks/pre-push': x(EDITED), '.githooks/pre-push': x(PY)},
  },
  'a change that takes the chmod away answers for the bit too': {
    base: {'a.sh': SCRIPT, ...workflow('chmod +x a.sh', './a.sh')},
    files: workflow('./a.sh'),
    found: ['error a.sh bit safe'],
    fixed: {'a.sh': x(SCRIPT)},
  },
  'an old call to an old script is not reported, though both are edited or moved': {
    base: {'a.sh': SCRIPT, 'b.py': PY, ...workflow('./a.sh', './b.py')},
    files: {
      'a.sh': EDITED,
      'b.py': null,
      'ci/b.py': PY,
      '.github/workflows/ci.yml': null,
      '.travis.yml': 'script: [./a.sh --all, ci/b.py]\n',
    },
  },
  'a caller that could not be parsed before makes no call new': {
    base: {'a.sh': SCRIPT, '.travis.yml': 'script: [./a.sh\n'},
    files: {'.travis.yml': 'script: [./a.sh]\n'},
  },
  'a script that the caller runs may set the executable bit': {
    base: {'a.sh': SCRIPT, 'setup.sh': 'for f in *.sh; do chmod +x "$f"; done\n'},
    files: workflow('sh setup.sh', './a.sh'),
  },
  'callers among test data, and scripts that are not checked, fail nothing': {
    base: {'.eolint.yml': 'exclude: [b.sh]\n', 'test/fixtures/a.sh': SCRIPT, 'b.sh': SCRIPT},
    files: {'test/fixtures/Makefile': 'all:\n\t./a.sh\n', ...workflow('./b.sh')},
  },
  'among more callers than are read, those a step away count, and those two steps away all or none': {
    base: {
      ...several('apps/*/Makefile', 'all:\n\t../../tools/b.sh\n', 200),
      'tools/z/Makefile': 'all:\n\t../a.sh\n',
    },
    files: {'tools/a.sh': SCRIPT, 'tools/b.sh': EDITED},
    found: ['error tools/a.sh bit safe', 'warning tools/b.sh bit safe'],
    fixed: {'tools/a.sh': x(SCRIPT), 'tools/b.sh': x(EDITED)},
  },
  'as many callers as the limit are all read': {
    base: several('apps/*/Makefile', 'all:\n\t../../tools/b.sh\n', 200),
    files: {'tools/b.sh': SCRIPT},
    found: ['error tools/b.sh bit safe'],
    fixed: {'tools/b.sh': x(SCRIPT)},
  },
  'a symlink that is called stays as it is': {
    base: {'a.sh': x(SCRIPT), 'b.sh': symlink('a.sh')},
    files: workflow('./b.sh'),
  },
  'a level under rules wins': {
    base: {'.eolint.yml': 'rules: {script-not-executable: warning}\n', 'a.sh': SCRIPT},
    files: {...workflow('./a.sh'), gradlew: PY},
    found: ['warning a.sh bit safe', 'warning gradlew bit safe'],
    fixed: {'a.sh': x(SCRIPT), gradlew: x(PY)},
  },
  '--no-only-new keeps the levels of a whole tree': {
    base: {'a.sh': SCRIPT},
    files: {...workflow('./a.sh', './gradlew'), gradlew: PY},
    flags: ['--no-only-new'],
    found: ['warning gradlew bit safe'],
    fixed: {gradlew: x(PY)},
  },
  'an entry point needs a shebang, whoever sets its executable bit': {
    base: {'go.sh': 'true\n'},
    files: image('COPY --chmod=755 go.sh /', 'ENTRYPOINT ["/go.sh"]'),
    found: ['error go.sh executable-not-script unsafe'],
    says: /`Dockerfile:3`, which starts it without a shell/,
  },
  "an entry point's shebang does not count below a comment": {
    files: {...image('COPY --chmod=755 go.sh /', 'ENTRYPOINT ["/go.sh"]'), 'go.sh': `# A notice\n${SCRIPT}`},
    found: ['error go.sh executable-not-script unsafe'],
  },
  'an entry point fails for losing its shebang': {
    base: {...STARTS, 'go.sh': x(SCRIPT)},
    files: {'go.sh': x('true\n')},
    found: ['error go.sh executable-not-script unsafe'],
  },
  'an entry point that never had a shebang is not reported': {
    base: {...STARTS, 'go.sh': x('true\n')},
    files: {Dockerfile: `${STARTS.Dockerfile}USER a\n`, 'go.sh': x('false\n')},
  },
  "one of debhelper's lists must not gain the executable bit, unless it is a program": {
    base: {'debian/docs': 'a\n', 'debian/dirs': x('b\n'), ...several('debian/*', x('c\n'))},
    files: {
      'debian/docs': x('a\n'),
      'debian/dirs': x('bb\n'),
      'debian/lib-1.0.install': x('usr/lib\n'),
      'debian/links': x('#!/usr/bin/dh-exec\na b\n'),
      'setup/debian/install': x('apt-get update\n'),
    },
    found: [
      'error debian/docs executable-not-script safe',
      'error debian/lib-1.0.install executable-not-script safe',
    ],
    fixed: {'debian/docs': 'a\n', 'debian/lib-1.0.install': 'usr/lib\n'},
  },
  'code that gains the executable bit in an edit loses it again, unless it is shell or may be called': {
    base: {'a.rb': 'a\n', 'b.ts': 'b\n', 'c.sh': 'c\n', 'd.py': 'd\n', Makefile: 'all:\n\t$(TOP)/d.py\n'},
    files: {'a.rb': x('aa\n'), 'b.ts': x('bb\n'), 'c.sh': x('cc\n'), 'd.py': x('dd\n')},
    found: ['a.rb safe', 'b.ts safe', 'c.sh unsafe', 'd.py unsafe'].map(
      text => `warning ${text.replace(' ', ' executable-not-script ')}`,
    ),
    fixed: {'a.rb': 'aa\n', 'b.ts': 'bb\n'},
  },
})

test('a call that a merge brings from the base is not the doing of the branch', () => {
  const repo = Repo.withTopic({'a.sh': SCRIPT}, {b: 'b\n'})
  const before = repo.git('rev-parse', 'topic')
  repo.commit('topic', workflow('./a.sh'), [before, repo.commit('main', workflow('./a.sh'))])
  expect(verdict(repo.report('--base', 'main'))).toEqual([])
  expect(verdict(repo.report('--base', 'main', '--each-commit'))).toEqual([])
})

test('a whole tree keeps its levels, and explain says who calls a file', () => {
  const repo = Repo.with({...STARTS, ...workflow('./go.sh'), 'go.sh': SCRIPT})
  expect(verdict(repo.report())).toEqual(['warning go.sh bit safe'])
  expect(repo.eolint('explain', 'go.sh').stdout).toMatch(
    /called by +`?\.github\/workflows\/ci\.yml:5`?, which needs the executable bit\n +`?Dockerfile:3`?, which needs the executable bit and a shebang/,
  )
})
