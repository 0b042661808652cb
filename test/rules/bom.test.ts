import {cases, config} from '../support/cases'
import {BOM, executable as x, SCRIPT} from '../support/repo'

cases({
  'off by default': {files: {a: `${BOM}a\n`}},
  'removed unless the charset asks for it, and reported once before a shebang': {
    files: {
      ...config('', 'bom: error'),
      '.editorconfig': '[*.cs]\ncharset = utf-8-bom\n',
      a: `${BOM}a\n`,
      'b.cs': `${BOM}b\n`,
      run: x(BOM + SCRIPT),
      twice: `${BOM}${BOM}a\n`,
    },
    found: ['a:1 bom safe', 'run:1 shebang-malformed safe', 'twice:1 bom safe'],
    fixed: {a: 'a\n', run: x(SCRIPT), twice: 'a\n'},
  },
})
