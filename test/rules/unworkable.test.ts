// Files that cannot work, across the rules that report them.
import {expect, test} from '@jest/globals'
import {parseCommand} from '../../src/analyze/content/shebang'
import {misspellingIn} from '../../src/analyze/file-types/misspellings'
import {cases, changes, config, several} from '../support/cases'
import {BOM, dos, executable as x, Repo, SCRIPT, symlink, utf16le} from '../support/repo'
import {bash} from '../support/shell'
import {BROKEN_BY_BOM, MARKER_TYPOS, NEEDS_FINAL_NEWLINE, NEEDS_LF, TYPOS} from '../support/unworkable'

const mapped = (files, change) =>
  Object.fromEntries(Object.entries(files).map(([name, file]) => [name, change(file)]))
const each = (files, what) =>
  Object.keys(files)
    .sort()
    .map(name => `${name}:1 ${what}`)
const numbered = (texts, change) => Object.fromEntries(texts.map((text, at) => [`s${at + 10}`, change(text)]))
const shebangs = lines => numbered(lines, line => x(`#!${line}\n`))
const PLAIN_DOCKERFILE = 'FROM a\n# RUN <<END\nRUN echo "1 << b"\nEND\n'

cases({
  'a byte-order mark, where the first line is a command': {
    files: {
      ...mapped(BROKEN_BY_BOM, text => BOM + text),
      ...mapped({'a.ps1': 0, 'a.cs': 0, 'a.fish': 0}, () => `${BOM}a\n`),
    },
    found: each(BROKEN_BY_BOM, 'bom safe'),
    fixed: BROKEN_BY_BOM,
  },
  'UTF-16 there has no fix': {
    files: mapped({...BROKEN_BY_BOM, 'a.ps1': 'a\n'}, utf16le),
    found: each(BROKEN_BY_BOM, 'bom none'),
  },
  'only a named charset excuses the BOM': {
    files: {
      '.editorconfig': '[*]\ncharset = utf-8-bom\n[*.cmd]\ncharset = utf-8-bom\n',
      'a.cmd': `${BOM}a\r\n`,
      'a.sh': `${BOM}a\n`,
    },
    found: ['a.sh:1 bom safe'],
    fixed: {'a.sh': 'a\n'},
  },
  'formats that need their final newline, after namesakes that do not': {
    files: {
      ...NEEDS_FINAL_NEWLINE,
      ...mapped({'a.cfg': 0, 'a.mf': 0, 'a/control': 0, 'a/job': 0, 'cron.d/README': 0}, () => 'a'),
      'b.cron': '@daily a\n # end',
    },
    found: each(NEEDS_FINAL_NEWLINE, 'final-newline safe'),
    fixed: mapped(NEEDS_FINAL_NEWLINE, text => `${text}\n`),
  },
  'only a named pattern waives it': {
    files: {
      '.editorconfig': '[*]\ninsert_final_newline = false\n[a.cron]\ninsert_final_newline = false\n',
      'a.cron': '@daily a',
      'b.cron': '@daily a',
    },
    found: ['b.cron:1 final-newline safe'],
    fixed: {'b.cron': '@daily a\n'},
  },
  'obvious typos in a shebang': {
    files: shebangs(Object.keys(TYPOS)),
    found: each(shebangs(Object.keys(TYPOS)), 'shebang-unrunnable safe'),
    fixed: shebangs(Object.values(TYPOS)),
  },
  'typos whose fix is a guess, or takes env -S': {
    files: {...config(), ...shebangs(['/usr/bin/pyton3', '/usr/bin/env awk', '/usr/bin/evn bash -e'])},
    found: each(shebangs([0, 0, 0]), 'shebang-unrunnable unsafe'),
    unsafe: shebangs(['/usr/bin/python3', '/usr/bin/env -S awk -f', '/usr/bin/env -S bash -e']),
  },
  'a typo is fixed before the style is': {
    files: {...config('shebang-style: env'), a: x('#!/usr/bin/env/bash\n')},
    found: ['a:1 shebang-interpreter none', 'a:1 shebang-unrunnable safe'],
    fixed: {a: x('#!/usr/bin/env bash\n')},
  },
  'these need no -f, or are not run by their shebang': {
    files: {
      ...config('', 'script-not-executable: off'),
      ...shebangs(['/usr/bin/mawk -We', '/usr/bin/gawk -E', '/bin/sed 1d', '/usr/bin/env -S make -sf']),
      Makefile: '#!/usr/bin/make\n',
      'gen-types': '#!/bin/awk\n',
    },
    // These two get only a notice, which `fix` acts on too.
    fixed: {Makefile: '#!/usr/bin/make -f\n', 'gen-types': '#!/bin/awk -f\n'},
  },
  'a stray character in the marker': {
    files: {...numbered(MARKER_TYPOS, marker => x(SCRIPT.replace('#!', () => marker))), 't.sh': `i${SCRIPT}`},
    found: [
      ...each(numbered(MARKER_TYPOS, String), 'shebang-malformed safe'),
      't.sh:1 script-not-executable safe',
      't.sh:1 shebang-malformed safe',
    ],
    fixed: {...numbered(MARKER_TYPOS, () => x(SCRIPT)), 't.sh': x(SCRIPT)},
  },
  'a shebang that is switched off or quoted is not a typo': {
    files: {'a.sh': `#${SCRIPT}`, 'b.txt': `-${SCRIPT}`, 'c.py': "'#!/bin/sh'\n", d: x(`#${SCRIPT}`)},
    found: ['d:1 shebang-malformed unsafe'],
  },
  'Unix tools get LF against a catch-all, and their namesakes do not': {
    files: {
      '.editorconfig': '[*]\r\nend_of_line = crlf\r\n',
      ...NEEDS_LF,
      ...mapped({'a.ac': 0, 'a.m4': 0}, () => 'a\n'),
      // Among files that are stored with LF, `a/Dockerfile` could keep it.
      ...several('a/*', 'a\r\n'),
      'a/Dockerfile': PLAIN_DOCKERFILE,
      'b/configure.ac': 'a\r\n',
    },
    found: each({'a.ac': 0, 'a.m4': 0, 'a/Dockerfile': 0, 'b/configure.ac': 0}, 'line-ending safe'),
    fixed: {'a.ac': 'a\r\n', 'a.m4': 'a\r\n', 'a/Dockerfile': dos(PLAIN_DOCKERFILE), 'b/configure.ac': 'a\n'},
  },
  'eol=crlf on them is a conflict, named or not': {
    files: {
      '.gitattributes': `* text eol=crlf\n*.ac eol=crlf\n*.am eol=lf\n`,
      ...NEEDS_LF,
      'a/Dockerfile': PLAIN_DOCKERFILE,
    },
    found: ['.gitattributes:1 policy-conflict none', '.gitattributes:2 policy-conflict none'],
    says: /the same goes for 4 other files/,
  },
  'the level off silences each': {
    files: {
      ...config(
        '',
        'bom: off, final-newline: off, shebang-unrunnable: off, shebang-malformed: off, line-ending: off',
      ),
      ...NEEDS_FINAL_NEWLINE,
      ...mapped(NEEDS_LF, dos),
      'a.sh': `${BOM}a\n`,
      b: x('#!/bin/bsah\n'),
      c: x(`-${SCRIPT}`),
    },
  },
})

const BROKEN = {
  '.env': `${BOM}A=1\n`,
  'a.cron': '@daily a',
  b: x('#!/bin/bsah\n'),
  c: x(`-${SCRIPT}`),
  'configure.ac': 'a\r\n',
  d: x('#!/usr/bin/awk\n'),
}
const FIXED = {
  '.env': 'A=1\n',
  'a.cron': '@daily a\n',
  b: x('#!/bin/bash\n'),
  c: x(SCRIPT),
  'configure.ac': 'a\n',
  d: x('#!/usr/bin/awk -f\n'),
}
const REPORTED = [
  '.env:1 bom safe',
  'a.cron:1 final-newline safe',
  'b:1 shebang-unrunnable safe',
  'c:1 shebang-malformed safe',
  'configure.ac:1 line-ending safe',
  'd:1 shebang-unrunnable safe',
]
const doubled = file => (file.mode ? x(`${file.text}z\n`) : file + file)
const LINKED = {'real.sh': x(SCRIPT), 'run.sh': symlink('real.sh')}

changes({
  'each fails the change that brings it': {
    base: FIXED,
    files: BROKEN,
    found: REPORTED,
    fixed: FIXED,
    status: 1,
  },
  'a pre-existing one is not reported': {base: BROKEN, files: mapped(BROKEN, doubled), letBe: 6},
  'a pre-existing problem of the same rule excuses no new one': {
    base: {a: x('#!/bin/sh -e -u\n'), b: x('#!/bin/bsah\n')},
    files: {a: x('#!/bin/bsah\n'), b: x('#!/bin/Bash\n')},
    found: ['a:1 shebang-unrunnable safe', 'b:1 shebang-unrunnable safe'],
    fixed: {a: FIXED.b, b: FIXED.b},
    status: 1,
  },
  'neither the convention nor a change that only converts makes it deliberate': {
    base: {...several('*.ac', 'a\r\n'), 'a.cron': '@daily a\n', 'configure.ac': 'a\n'},
    files: {'a.cron': '@daily a', 'configure.ac': 'a\r\n'},
    found: ['a.cron:1 final-newline safe', 'configure.ac:1 line-ending safe'],
    fixed: {'a.cron': '@daily a\n', 'configure.ac': 'a\n'},
  },
  'a CRLF Dockerfile is not reported until it gains a here-document': {
    base: {Dockerfile: dos('FROM a\n#\n#\n#\n#\n'), 'a/Dockerfile': dos(NEEDS_LF.Dockerfile)},
    files: {Dockerfile: dos(NEEDS_LF.Dockerfile), 'a/Dockerfile': dos(`${NEEDS_LF.Dockerfile}USER a\n`)},
    found: ['Dockerfile:1 line-ending safe'],
    fixed: {Dockerfile: NEEDS_LF.Dockerfile},
  },
  'a symlink that became its target as text, under a configured policy too, gets no other fix': {
    base: {...LINKED, ...config('eol: lf\nfinal-newline: true'), 'b.md': symlink('c.md')},
    files: {'run.sh': 'real.sh', 'b.md': 'c.md\n'},
    found: ['b.md:1 filename-cr none', 'run.sh:1 filename-cr none'],
  },
  'a symlink may become a copy': {base: LINKED, files: {'run.sh': x(SCRIPT)}},
  'the level off silences that too': {
    base: {...LINKED, ...config('', 'filename-cr: off')},
    files: {'run.sh': 'real.sh'},
  },
})

test('the advice for such a symlink brings it back', () => {
  const repo = Repo.withTopic({'my link': symlink('a'), a: 'a\n'}, {'my link': 'a'})
  const [{remedy}] = JSON.parse(repo.eolint('fix', '--base', 'main', '--format', 'json').stdout).findings
  const commands = remedy.match(/(?<=`)git [^`]+/g).join(' && ')
  expect(bash(repo.dir, `${commands} && git diff --exit-code main && readlink 'my link'`).stdout).toBe('a\n')
})

test('a BOM that breaks a file is an error by default, and has the level that is set', () => {
  const levels = files =>
    Repo.with({'a.sh': `${BOM}a\n`, ...files})
      .report()
      .findings.find(({rule}) => rule === 'bom').level
  expect([levels({}), levels(config('', 'bom: warning'))]).toEqual(['error', 'warning'])
})

test('no real interpreter or folder is taken for a typo', async () => {
  const ofLinguist = Object.values<any>(await import('linguist-languages')).flatMap(
    ({interpreters = []}) => interpreters,
  )
  const rare =
    'bosh bsh bas hush lash nash oksh posh rash sash ssh bashdb bpython cython pythonw pythonz python3m python3-dbg rpython erl perl5.36-x86_64-linux-gnu miniperl mruby nodemon php-cgi pp bmake cmake remake makepp envsubst envdir venv script'
  const folders =
    '/sbin /usr/sbin /usr/5bin /usr/xpg4/bin /usr/pkg/bin /usr/ucb /usr2/bin /system/bin /usr/lib //bin /usr/bin/X11 /usr/bin/env/bin'
  const texts = [
    ...[...ofLinguist, ...rare.split(' ')].flatMap(name => [
      `/bin/${name}`,
      `/usr/bin/${name}`,
      `/usr/bin/env ${name}`,
    ]),
    ...folders.split(' ').map(folder => `${folder}/sh`),
  ]
  expect(ofLinguist.length).toBeGreaterThan(100)
  expect(texts.filter(text => misspellingIn({...parseCommand(text), text}))).toEqual([])
})
