import {cases, config} from '../support/cases'
import {executable as x, SCRIPT} from '../support/repo'

cases({
  'allowed, behind env and its options': {
    files: {
      ...config('allowed-interpreters: [sh]'),
      a: x('#!/usr/bin/env -S -u zsh A=1 sh\n'),
      b: x('#!/usr/bin/env -S -u sh zsh\n'),
    },
    found: ['b:1 shebang-interpreter none'],
    says: /run by `zsh`.*\.eolint\.yml:1/,
  },
  'a replacement and a style are both met by one fix': {
    files: {
      ...config('replace-interpreters: {python2: python3}\nshebang-style: env'),
      a: x('#!/usr/bin/python2\n'),
      b: x('#!/bin/bash -e\n'),
      c: x('#!/opt/bin/node\n'),
      d: x(SCRIPT),
    },
    found: ['a:1 shebang-interpreter safe', 'b:1 shebang-interpreter unsafe', 'c:1 shebang-interpreter safe'],
    fixed: {a: x('#!/usr/bin/env python3\n'), c: x('#!/usr/bin/env node\n')},
    unsafe: {b: x('#!/usr/bin/env -S bash -e\n')},
  },
  'the absolute style has no fix': {
    files: {...config('shebang-style: absolute'), a: x('#!/usr/bin/env sh\n')},
    found: ['a:1 shebang-interpreter none'],
  },
})
