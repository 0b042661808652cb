import {describe, expect, test} from '@jest/globals'
import {scan} from '../../src/analyze/content/scanner'
import {fileTypeOf} from '../../src/analyze/file-types/file-type'
import {cases, changes, config, several} from '../support/cases'
import {bytesOf, CRLF_SCRIPT, dos, executable, SCRIPT} from '../support/repo'

const NO_LABEL = '@echo off\n:: Builds it.\nmsbuild app.sln\n'
const WITH_LABEL = '@echo off\n  :retry\nping host || goto retry\n'
const REQUIRED = config('shebang: required\ninterpreter: bash')

test.each([
  ['jobs.cron', '# Nightly\nMAILTO=root\n\n0 3 * * * backup\n', 'script'],
  ['cron.d/boot', '@reboot root start\n', 'script'],
  ['crontab.j2', '{{ schedule }} backup\n', 'script'],
  ['Dockerfile.cron', 'ARG TAG=1\nFROM debian\n', 'text'],
  ['cron.d/notes', 'Ask before adding a job.\n', 'text'],
  ['config.h.in', '/* Define if you have it. */\n#undef HAVE_IT\n', 'unix'],
  ['config.h.in', '#undef OLD\n#cmakedefine HAVE_IT\n', 'text'],
  ['config.h.in', '#define VERSION "@PROJECT_VERSION@"\n', 'text'],
  ['Makefile.am', 'include a.am\n', 'unix'],
  ['lib/rules.am', '# Shared\nnoinst_HEADERS += a.h\n', 'unix'],
  ['strings.am', 'greeting=selam\n', 'text'],
  ['m4/check.m4', 'AC_DEFUN([CHECK], [])\n', 'unix'],
  ['m4/page.m4', "define(`TITLE', `Home')\n", 'text'],
  ['configure.in', 'AC_INIT(a)\n', 'unix'],
  ['.env.local', '# Secrets\nexport KEY=1\n', 'env'],
  ['.env-cmdrc', '{"test": {"A": 1}}\n', 'text'],
  ['Dockerfile.env', 'FROM debian\n', 'text'],
  ['a.bat', 'make\n', 'batch'],
  ['a.cmd', 'node "%~dp0\\a.js" %*\n', 'batch'],
  ['a.cmd', 'make\n', 'verbatim'],
  ['a.cmd', `${'make\n'.repeat(60)}:end\n`, 'batch'],
  ['a.cmd', ':; exec sh a.sh\n@echo off\n', 'verbatim'],
  ['a.bat', 'echo >/dev/null # >nul & goto windows\nexit\n:windows\n', 'verbatim'],
  ['a.bat', '@echo off\nssh host "make >/dev/null"\n', 'batch'],
  ['boot.cmd', 'setenv bootargs quiet\n', 'text'],
  ['link.cmd', '/* Memory map */\nMEMORY {}\n', 'text'],
  ['a.vba', 'Sub Main()\nEnd Sub\n', 'basic'],
  ['plugin.vba', '" Vimball Archiver\nUseVimball\n', 'verbatim'],
  ['a.sh', '[ "$1" ] || exit\n', 'script'],
  ['a.sh', '{ date; } > log\n', 'script'],
  ['a.sh', '# include <nothing>\nls\n', 'script'],
  ['shader.sh', '/* Helpers */\nvec4 f();\n', 'text'],
  ['blur.csh', '#version 430\n', 'text'],
  ['.profile', '<?xml version="1.0"?>\n', 'text'],
])('%s with %j is %s', (path, text, kind) => {
  for (const content of [text, dos(text)])
    expect(fileTypeOf(path, 'plain', scan([bytesOf(content)])).kind).toBe(kind)
})

describe('a whole tree', () =>
  cases({
    'only a real HAProxy configuration needs a final newline': {
      files: {'haproxy.cfg': 'global\n  daemon', 'haproxy-check.cfg': 'define service {}'},
      found: ['haproxy.cfg:2 final-newline safe'],
      fixed: {'haproxy.cfg': 'global\n  daemon\n'},
    },
    'an executable script is checked whatever its extension says': {
      files: {'serve.http': executable(CRLF_SCRIPT), 'output.snap': CRLF_SCRIPT},
      found: ['serve.http:1 script-cr safe'],
      fixed: {'serve.http': executable(SCRIPT)},
    },
    'a script with the name of a document keeps its executable bit': {
      files: {version: executable('git describe --tags\n'), 'doc/version': executable('1.2\n')},
      found: ['doc/version:1 executable-not-script safe', 'version:1 executable-not-script none'],
      fixed: {'doc/version': '1.2\n'},
    },
    'data needs no shebang': {
      files: {
        ...REQUIRED,
        a: '{\n  "a": 1\n}\n',
        b: '[1, "two"]\n',
        c: '<svg/>\n',
        'd.pl': ':- module(d, []).\n',
      },
    },
    'a shebang is added only to what looks like a script': {
      files: {...REQUIRED, hosts: 'web: 10.0.0.1\n', start: 'cd "$HOME"\n'},
      found: ['hosts:1 shebang-required unsafe', 'start:1 shebang-required safe'],
      fixed: {start: executable('#!/usr/bin/env bash\ncd "$HOME"\n')},
    },
    'a script protects nothing, but a list does': {
      files: {
        'a/sha256sum': executable(SCRIPT),
        'a/run.sh': executable(CRLF_SCRIPT),
        'b/run.sh.sign': executable(SCRIPT),
        'b/run.sh': executable(CRLF_SCRIPT),
        'c/checksums': 'to be written\n',
        'c/run.sh': executable(CRLF_SCRIPT),
      },
      found: ['a/run.sh:1 script-cr safe', 'b/run.sh:1 script-cr safe', 'c/run.sh:1 script-cr unsafe'],
      fixed: {'a/run.sh': executable(SCRIPT), 'b/run.sh': executable(SCRIPT)},
    },
    'a file that says it is never run needs no executable bit': {
      files: {
        'a.sh': '#!/usr/bin/env false\n',
        'b.sh': '#!/bin/echo Source this file\n',
        'pkg/__init__.py': '#!/usr/bin/env python3\n',
      },
    },
    'a required shebang does not make `__init__.py` executable': {
      files: {...REQUIRED, 'pkg/__init__.py': 'import os\n'},
      found: ['pkg/__init__.py:1 shebang-required unsafe'],
    },
    'a well-known path needs its first slash, with or without the executable bit': {
      files: {'a.py': '#!usr/bin/env python3\n', 'b.pl': '#!perl -w\n', 'c.py': '#!venv/python\n'},
      found: ['a.py:1 script-not-executable safe', 'a.py:1 shebang-unrunnable unsafe'],
      fixed: {'a.py': executable('#!usr/bin/env python3\n')},
    },
  }))

describe('a change', () =>
  changes({
    'an LF batch file is an error only if it may have a label': {
      base: {'a.txt': 'a\n'},
      files: {'a.bat': NO_LABEL, 'b.bat': WITH_LABEL, 'c.bat': NO_LABEL.repeat(300) + WITH_LABEL},
      found: ['a.bat:1 line-ending unsafe', 'b.bat:1 line-ending safe', 'c.bat:1 line-ending safe'],
      fixed: {'b.bat': dos(WITH_LABEL), 'c.bat': dos(NO_LABEL.repeat(300) + WITH_LABEL)},
    },
    'without a label it may follow batch files with LF': {
      base: {...several('lf/*.bat', NO_LABEL), ...several('crlf/*.bat', dos(NO_LABEL))},
      files: {'crlf/a.bat': NO_LABEL, 'lf/a.bat': NO_LABEL},
      found: ['crlf/a.bat:1 line-ending unsafe'],
      status: 0,
    },
    'a replaced shebang is put back only if the new one runs nowhere': {
      base: several('*.sh', executable('#!/usr/bin/env bash\n')),
      files: {
        'n0.sh': executable('#!/bin/env bash\n'),
        'n1.sh': executable('#!/usr/bin/env bsah\n'),
        'n2.sh': executable('#!/bin/env zsh\n'),
      },
      found: [
        'n0.sh:1 shebang-unportable unsafe',
        'n1.sh:1 shebang-unrunnable safe',
        'n2.sh:1 shebang-unportable safe',
      ],
      fixed: {'n1.sh': executable('#!/usr/bin/env bash\n'), 'n2.sh': executable('#!/usr/bin/env zsh\n')},
      status: 1,
    },
    'build output is converted only if it cannot run': {
      base: {'a.txt': 'a\n'},
      files: {
        'build/run.sh': executable(CRLF_SCRIPT),
        'web/dist/a.js': 'a\r\nb\n',
        'src/build/a.js': 'a\r\n',
        'out/a.js': 'a\r\n',
      },
      found: [
        'build/run.sh:1 script-cr safe',
        'out/a.js:1 line-ending unsafe',
        'src/build/a.js:1 line-ending safe',
        'web/dist/a.js:1 line-ending unsafe',
      ],
      fixed: {'build/run.sh': executable(SCRIPT), 'src/build/a.js': 'a\n'},
    },
    'an old shebang without its slash is not blamed on the change': {
      base: {'a.sh': '#!bin/sh\n'},
      files: {'a.sh': '#!bin/sh\nls\n'},
    },
  }))
