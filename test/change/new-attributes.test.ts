// A new attribute over files that are stored with CRLF.
import {changes} from '../support/cases'
import {CRLF_SCRIPT, executable, SCRIPT} from '../support/repo'

const OLD = {'a.cs': 'a\r\n', 'b.cs': 'a\nb\r\n', 'c.cs': 'a\n'}
const MODIFIED_EVERYWHERE = {
  base: OLD,
  found: ['a.cs:1 line-ending safe', 'b.cs:2 line-ending safe'],
  fixed: {'a.cs': 'a\n', 'b.cs': 'a\nb\n'},
}
const adding = line => ({'.gitattributes': `${line}\n`})

changes({
  'plain text makes them errors': {...MODIFIED_EVERYWHERE, files: adding('* text')},
  'so does eol alone, even under only-new': {
    ...MODIFIED_EVERYWHERE,
    files: adding('*.cs eol=lf'),
    flags: ['--only-new'],
  },
  'so does plain text in place of text=auto': {
    ...MODIFIED_EVERYWHERE,
    base: {...OLD, ...adding('*.cs text=auto eol=crlf')},
    files: adding('*.cs text eol=crlf'),
  },
  'a script is one of them': {
    base: {'a.sh': executable(CRLF_SCRIPT)},
    files: adding('*.sh text eol=lf'),
    found: ['a.sh:1 script-cr safe'],
    fixed: {'a.sh': executable(SCRIPT)},
  },
  'text=auto leaves them alone, with either eol, and in an edited file too': {
    base: {...OLD, 'a.bat': 'a\r\n', 'a.sh': executable(CRLF_SCRIPT)},
    files: {...adding('* text=auto eol=lf\n*.bat text=auto eol=crlf'), 'a.cs': 'a\r\nb\r\n'},
  },
})
