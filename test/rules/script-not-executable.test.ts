import {cases} from '../support/cases'
import {executable as x, SCRIPT} from '../support/repo'

cases({
  'only a script that is run as it stands': {
    files: {
      run: SCRIPT,
      'run.tmpl': SCRIPT,
      'guide.md': SCRIPT,
      '.bashrc': SCRIPT,
      bash_completion: SCRIPT,
      'cli.mts': '#!/usr/bin/env node\n',
      hook: '#!${SHELL}\n',
      'basic.t': '#!perl\n',
    },
    found: ['run:1 script-not-executable safe'],
    fixed: {run: x(SCRIPT)},
  },
})
