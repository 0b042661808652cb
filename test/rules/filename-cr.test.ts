import {cases} from '../support/cases'
import {symlink} from '../support/repo'

cases({
  'in any part of the path, for any kind of file': {
    files: {'dir\r/a': 'a\n', 'empty\n': '', 'link\r': symlink('x')},
    found: ['dir\r/a:1 filename-cr none', 'empty\n:1 filename-cr none', 'link\r:1 filename-cr none'],
    says: /git mv \$'link\\015' link/,
  },
})
