import {cases, config} from '../support/cases'
import {executable as x} from '../support/repo'

const scripts = lines =>
  Object.fromEntries(Object.entries(lines).map(([name, line]) => [name, x(`#!${line}\n`)]))
const HOPELESS = {
  a: '',
  b: '"/bin/sh"',
  c: '/bin/sh/',
  d: '\xc2\xa0/bin/sh',
  e: `/${'a'.repeat(260)}`,
  f: '/usr/env sh',
  g: '/usr/bin/env',
  h: '/bin/sh # note',
  i: '$HOME/bin/sh',
}

cases({
  'where the intent is plain': {
    files: {
      ...config(),
      ...scripts({
        a: '/usr/bin/env bash -e',
        b: '/bin/bash -eo pipefail',
        c: 'bash',
        d: 'bin/sh',
        e: '/usr/bin/env A=1 sh',
      }),
    },
    found: [...'abcde'].map(name => `${name}:1 shebang-unrunnable unsafe`),
    unsafe: scripts({
      a: '/usr/bin/env -S bash -e',
      b: '/usr/bin/env -S /bin/bash -eo pipefail',
      c: '/usr/bin/env bash',
      d: '/bin/sh',
      e: '/usr/bin/env -S A=1 sh',
    }),
  },
  'where it is not': {
    files: scripts(HOPELESS),
    found: Object.keys(HOPELESS).map(name => `${name}:1 shebang-unrunnable none`),
  },
  'these run, or are not run': {
    files: {
      ...scripts({
        a: '\t/bin/sh -e  ',
        b: '/usr/bin/ruby -w -W2',
        c: '/usr/bin/env -vS sh -e',
        d: '/usr/bin/python3 -W ignore',
        e: '@PERL@ -w',
        'f.j2': 'sh -e -u',
        g: '{{ python }} -u',
      }),
      'basic.t': '#!perl -T\n',
    },
  },
})
