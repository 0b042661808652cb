// A shell library needs no executable bit.
import {expect, test} from '@jest/globals'
import {changes} from '../support/cases'
import {executable as x, levels, Repo, SCRIPT, UNPINNED_OFF} from '../support/repo'

const LIBRARY = {'lib/common.sh': '#!/bin/sh\nMODE=fast\n'}
const loader = line => x(`#!/bin/sh\n${line}\n`)
const LOADS = loader('. "$(dirname "$0")/lib/common.sh"')
const WORKFLOW =
  'on: push\njobs:\n  a:\n    runs-on: ubuntu-latest\n    steps:\n      - uses: actions/checkout@v4\n      - run: lib/common.sh\n'

test.each<[string, any, string]>([
  ['a script loads it', {'build.sh': LOADS}, 'notice unsafe'],
  [
    'a script without an extension loads it',
    {'bin/build': loader('source "$ROOT/lib/common.sh"')},
    'notice unsafe',
  ],
  [
    'a script with CRLF and a byte-order mark loads it',
    {'a/b.zsh': '\xef\xbb\xbf. lib/common.sh\r\n'},
    'notice unsafe',
  ],
  ['nothing loads it', {'build.sh': x(SCRIPT)}, 'warning safe'],
  ['only a comment loads it', {'build.sh': loader('# . lib/common.sh')}, 'warning safe'],
  ['a script loads a file with a longer name', {'build.sh': loader('. lib/uncommon.sh')}, 'warning safe'],
  ['only a document loads it', {'README.md': '. lib/common.sh\n'}, 'warning safe'],
  ['only it loads itself', {'lib/common.sh': '#!/bin/sh\n. ../common.sh\n'}, 'warning safe'],
  ['another script runs it', {'build.sh': LOADS, 'run.sh': loader('"$ROOT/lib/common.sh"')}, 'warning safe'],
  ['a workflow runs it', {'build.sh': LOADS, '.github/workflows/a.yml': WORKFLOW}, 'warning safe'],
  ['a makefile runs it', {'build.sh': LOADS, Makefile: 'a:\n\t./lib/common.sh\n'}, 'warning safe'],
])('when %s', (_, files, verdict) => {
  const repo = Repo.with({...UNPINNED_OFF, ...LIBRARY, ...files})
  for (const flags of [[], ['--rev', 'HEAD']])
    expect(levels(repo.report(...flags, 'lib/common.sh'))).toEqual([`lib/common.sh ${verdict}`])
})

test('only an unsafe fix gives a library the bit', () => {
  const repo = Repo.with({...UNPINNED_OFF, ...LIBRARY, 'build.sh': LOADS})
  expect(repo.eolint('fix').stdout).toContain('loaded by `build.sh`')
  expect(repo.git('status', '--porcelain')).toBe('')
  repo.eolint('fix', '--unsafe')
  expect(repo.read('lib/common.sh')).toEqual(x(LIBRARY['lib/common.sh']))
})

changes({
  'a new library': {base: {...UNPINNED_OFF, 'build.sh': LOADS}, files: LIBRARY},
  'a library whose bit is cleared on purpose': {
    base: {...UNPINNED_OFF, 'build.sh': LOADS, 'lib/common.sh': x(LIBRARY['lib/common.sh'])},
    files: LIBRARY,
  },
  'a sourced script that loses its bit in an edit': {
    base: {...UNPINNED_OFF, 'build.sh': LOADS, 'lib/common.sh': x(SCRIPT)},
    files: LIBRARY,
    found: ['lib/common.sh:1 script-not-executable safe'],
    status: 1,
    fixed: {'lib/common.sh': x(LIBRARY['lib/common.sh'])},
  },
})
