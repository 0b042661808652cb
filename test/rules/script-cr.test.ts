import {cases, config} from '../support/cases'
import {CRLF_SCRIPT, executable as x, SCRIPT} from '../support/repo'

const HERE = '#!/bin/sh\ncat <<END\nHTTP/1.1 200 OK\r\nEND\n'

cases({
  'on a shebang, or anywhere in a shell script by shebang or by name': {
    files: {
      '.envrc': 'a=1\nb=2\r\n',
      body: x('#!/usr/bin/env -S A=1 bash\na\r\n'),
      last: x('#!/bin/sh\r\necho\r'),
      mac: x('#!/bin/sh\recho ok\r'),
      'run.sh.in': 'a\r\n',
    },
    found: [
      '.envrc:2 script-cr safe',
      'body:2 script-cr safe',
      'last:1 script-cr safe',
      'mac:1 script-cr safe',
      'run.sh.in:1 script-cr safe',
    ],
    fixed: {
      '.envrc': 'a=1\nb=2\n',
      body: x('#!/usr/bin/env -S A=1 bash\na\n'),
      last: x('#!/bin/sh\necho'),
      mac: x(SCRIPT),
      'run.sh.in': 'a\n',
    },
  },
  "another language's body is only a wrong ending": {
    files: {tool: x('#!/usr/bin/env node\na\r\n')},
    found: ['tool:2 line-ending safe'],
    fixed: {tool: x('#!/usr/bin/env node\na\n')},
  },
  'no policy lets a shell script have CRLF; another script gets LF on line 1 alone': {
    files: {
      '.gitattributes': 'raw* -text\n',
      '.editorconfig': '[*.sh]\nend_of_line = crlf\n',
      'a.sh': x(CRLF_SCRIPT),
      'raw.pl': x('#!/usr/bin/perl\r\na\r\n'),
      raw: x(CRLF_SCRIPT),
    },
    found: ['a.sh:1 script-cr safe', 'raw:1 script-cr safe', 'raw.pl:1 script-cr safe'],
    fixed: {'a.sh': x(SCRIPT), raw: x(SCRIPT), 'raw.pl': x('#!/usr/bin/perl\na\r\n')},
  },
  'the CRs of a here-document may be deliberate, if the script is mixed': {
    files: {
      ...config(),
      mixed: x(HERE),
      string: x('#!/bin/bash\ncat <<<a $((1 << 2))\r\n'),
      whole: x(HERE.replace(/\r?\n/g, '\r\n')),
    },
    found: ['mixed:3 script-cr unsafe', 'string:2 script-cr safe', 'whole:1 script-cr safe'],
    fixed: {string: x('#!/bin/bash\ncat <<<a $((1 << 2))\n'), whole: x(HERE.replace('\r', ''))},
    unsafe: {mixed: x(HERE.replace('\r', ''))},
  },
  'a script with a payload has only its mode fixed': {
    files: {'setup.sh': '#!/bin/sh\r\nexit\r\n\0\r\n'},
    found: ['setup.sh:1 script-cr none', 'setup.sh:1 script-not-executable safe'],
    fixed: {'setup.sh': x('#!/bin/sh\r\nexit\r\n\0\r\n')},
  },
  'with the rule off, line-ending takes over': {
    files: {...config('', 'script-cr: off'), run: x(CRLF_SCRIPT)},
    found: ['run:1 line-ending safe'],
    fixed: {run: x(SCRIPT)},
  },
})
