import {changes, several} from '../support/cases'
import {executable as x, SCRIPT} from '../support/repo'

const PY = '#!/usr/bin/env python3\npass\n'

changes({
  'pre-existing problems of modes, shebangs and policy files are not reported': {
    base: {
      'a.py': PY,
      'a.md': x('a\n'),
      b: x('#!/opt/sh\n'),
      'c.txt': x(''),
      '.gitattributes': '*.{a,b} text\n',
    },
    files: {
      'a.py': `${PY}a\n`,
      'a.md': x('b\n'),
      b: x('#!/opt/sh\nb\n'),
      'c.txt': x('c\n'),
      '.gitattributes': '# a\n*.{a,b} text\n',
    },
    letBe: 4,
  },
  'a new script needs its executable bit, unless the scripts around it go without': {
    base: {
      ...several('lib/*.py', PY),
      ...several('bin/*.py', x(PY)),
      ...several('bin/*-module.py', 'pass\n', 9),
    },
    files: {'lib/a.py': `${PY}a\n`, 'bin/a.py': `${PY}b\n`},
    found: ['bin/a.py:1 script-not-executable safe'],
    fixed: {'bin/a.py': x(`${PY}b\n`)},
    says: /3 of the 3 `.py` scripts in `bin\/` are executable.*`eolint allow --base main bin\/a.py`/,
  },
  'a plain file may have the executable bit where similar files have it': {
    base: {...several('src/*.c', x('a\n')), ...several('bin/*.py', x(PY))},
    files: {'src/a.c': x('b\n'), 'src/a.h': x('c\n'), 'bin/a.py': x('pass\n')},
    found: ['bin/a.py:1 executable-not-script unsafe', 'src/a.h:1 executable-not-script safe'],
    fixed: {'src/a.h': 'c\n'},
  },
  'a script that loses its executable bit gets it back, with or without a shebang': {
    base: {run: x(SCRIPT), 'build.sh': x('make\n'), 'a.md': x('a\n')},
    files: {run: `${SCRIPT}a\n`, 'build.sh': 'make all\n', 'a.md': 'b\n'},
    found: ['build.sh:1 script-not-executable safe', 'run:1 script-not-executable safe'],
    fixed: {run: x(`${SCRIPT}a\n`), 'build.sh': x('make all\n')},
    status: 1,
  },
  'unless it follows the convention, or gives up its shebang too': {
    base: {...several('lib/*.py', 'pass\n'), 'lib/a.py': x('a\n'), 'b.rb': x('#!/usr/bin/ruby\nb\n')},
    files: {'lib/a.py': 'aa\n', 'b.rb': 'b\n'},
  },
  'a change of modes alone is deliberate': {
    base: {run: x(SCRIPT), 'a.md': 'a\n'},
    files: {run: SCRIPT, 'a.md': x('a\n')},
    found: ['a.md:1 executable-not-script unsafe', 'run:1 script-not-executable unsafe'],
  },
  'a level under rules outranks the baseline and the convention': {
    base: {'.eolint.yml': 'rules: {script-not-executable: error}\n', ...several('*.py', PY)},
    files: {'n0.py': `${PY}a\n`},
    found: ['n0.py:1 script-not-executable safe'],
    fixed: {'n0.py': x(`${PY}a\n`)},
    status: 1,
  },
  '--no-only-new knows nothing of a lost executable bit without a shebang': {
    base: {'build.sh': x('make\n')},
    files: {'build.sh': 'make all\n'},
    flags: ['--no-only-new'],
  },
})
