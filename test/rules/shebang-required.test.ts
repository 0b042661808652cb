import {cases, config} from '../support/cases'
import {BOM, executable as x, SCRIPT} from '../support/repo'

cases({
  "the configured interpreter for its language and no extension, else the extension's": {
    files: {
      ...config('shebang: required\ninterpreter: /bin/sh'),
      'a.sh': x('echo ok\n'),
      'b.py': 'pass\r\n',
      c: `${BOM}echo ok\r\n`,
      'd.md': 'a\n',
      Makefile: 'a\n',
      '.profile': 'a\n',
    },
    found: [
      'a.sh:1 shebang-required safe',
      'b.py:1 line-ending safe',
      'b.py:1 shebang-required safe',
      'c:1 line-ending safe',
      'c:1 shebang-required safe',
    ],
    fixed: {'a.sh': x(SCRIPT), 'b.py': x('#!/usr/bin/env python3\npass\n'), c: x(SCRIPT)},
  },
  'no guess at an unknown interpreter, and care for an encoding comment': {
    files: {...config('shebang: required'), 'a.py': '# Title\n# coding: latin-1\n', tool: 'a\n'},
    found: ['a.py:1 shebang-required unsafe', 'tool:1 shebang-required none'],
  },
  "a package's commands need one, and no executable bit": {
    files: {
      'pkg/package.json': '{"bin": {"a": "./a.js", "b": "b.js"}}\n',
      'pkg/a.js': 'go()\n',
      'pkg/b.js': '#!/usr/bin/env node\n',
      'pkg/c.js': 'go()\n',
      'other/package.json': '{"bin": \n',
    },
    found: ['pkg/a.js:1 shebang-required safe'],
    fixed: {'pkg/a.js': '#!/usr/bin/env node\ngo()\n'},
  },
})
