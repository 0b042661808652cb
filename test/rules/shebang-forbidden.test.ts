import {cases, config} from '../support/cases'
import {executable as x, SCRIPT} from '../support/repo'

cases({
  'the line and the executable bit go, with no word on the line that goes': {
    files: {
      ...config('overrides: [{files: [lib], shebang: forbidden}]'),
      'lib/a.py': x('#!/opt/python -a -b\r\npass\n'),
      'lib/b.sh': SCRIPT,
      'lib/c.run': x('#!/bin/sh\n\0'),
      run: x(SCRIPT),
    },
    found: [
      'lib/a.py:1 shebang-forbidden safe',
      'lib/b.sh:1 shebang-forbidden safe',
      'lib/c.run:1 shebang-forbidden none',
    ],
    fixed: {'lib/a.py': 'pass\n', 'lib/b.sh': 'echo ok\n'},
  },
})
