import {cases, config} from '../support/cases'
import {executable as x} from '../support/repo'

const files = {
  'a.py': x('#!/usr/bin/env ruby\n'),
  'b.py': x('#!/usr/bin/python3.12\n'),
  'c.py': x('#!/usr/bin/env nix-shell\n'),
}

cases({
  'off by default': {files},
  'only where both are known': {
    files: {...files, ...config('', 'shebang-mismatch: warning')},
    found: ['a.py:1 shebang-mismatch none'],
  },
  'names the language with its article': {
    files: {'a.awk': x('#!/bin/sh\n'), ...config('', 'shebang-mismatch: warning')},
    found: ['a.awk:1 shebang-mismatch none'],
    says: /an AWK script/,
  },
})
