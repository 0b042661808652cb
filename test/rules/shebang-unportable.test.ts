import {cases, config} from '../support/cases'
import {executable as x} from '../support/repo'

cases({
  'paths that only some machines have': {
    files: {
      ...config(),
      a: x('#!/bin/env sh\n'),
      b: x('#!/usr/local/bin/perl -w\n'),
      c: x('#!/srv/app/.venv/bin/python\n'),
      d: x('#!C:\\Python\\python.exe\n'),
      fine: x('#!/usr/bin/perl\n'),
    },
    found: [
      'a:1 shebang-unportable safe',
      'b:1 shebang-unportable unsafe',
      'c:1 shebang-unportable unsafe',
      'd:1 shebang-unportable unsafe',
    ],
    fixed: {a: x('#!/usr/bin/env sh\n')},
    unsafe: {
      b: x('#!/usr/bin/env -S perl -w\n'),
      c: x('#!/usr/bin/env python\n'),
      d: x('#!/usr/bin/env python\n'),
    },
  },
})
