import {expect, test} from '@jest/globals'
import {executable, Repo} from '../support/repo'

// Each replacement looks fine by itself, but they name the same program.
const CIRCLE =
  'replace-interpreters: {/bin/bash: /usr/bin/bash, bash: /bin/bash}\nrules: {script-unpinned: off}\n'

test.each([[[]], [['--dry-run']]])('fix %s says that fixes go in a circle', flags => {
  const repo = Repo.with({'.eolint.yml': CIRCLE, a: executable('#!/bin/bash\n')})
  const {status, stderr} = repo.eolint('fix', ...flags)
  expect(stderr).toContain('The fixes for `shebang-interpreter` go in a circle in `a`')
  expect([status, repo.git('status', '--porcelain')]).toEqual([1, ''])
})
