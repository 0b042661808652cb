// Runs a table of small repositories through the built command line.
import {expect, test} from '@jest/globals'
import {expectAdviceToWork} from './advice'
import {Repo} from './repo'

const serious = list =>
  list
    .filter(({level}) => level !== 'notice')
    .map(({path, line, rule, fix}) => `${path}:${line} ${rule} ${fix}`)

/**
 * `found` lists errors and warnings as `path:line rule fix`. `fixed` is what `fix` must store, and `unsafe`
 * what `fix --unsafe` must then store; every other file must stay as it is. Each case also shows that the
 * commit and the disk get the same verdict, that the patch equals the fix, that no safe finding is left,
 * and that its advice works.
 */
export function cases(table) {
  test.each<any>(Object.entries(table))('%s', (_, {files, found = [], fixed = {}, unsafe, says}) => {
    const repo = Repo.with(files)
    const stored = repo.tree()
    const {findings} = repo.report('--rev', 'HEAD')
    expect(serious(findings)).toEqual(found)
    if (says) expect(findings.map(({message}) => message).join('\n')).toMatch(says)
    expectAdviceToWork(repo, ['--rev', 'HEAD'], findings)
    // Where an attribute is at fault, git itself alters the files on the way out and in.
    if (found.some(text => text.includes('policy-conflict'))) return
    expect(serious(repo.report().findings)).toEqual(found)
    if (found.length === 0) return

    const patch = repo.eolint('fix', '--dry-run').bytes
    if (patch.length > 0) {
      const patched = repo.clone()
      patched.gitWith(patch, 'apply')
      expect(patched.commitAll()).toEqual({...stored, ...fixed})
    }
    const left = JSON.parse(repo.eolint('fix', '--format', 'json').stdout).findings
    expect(left.filter(({fix}) => fix === 'safe')).toEqual([])
    expect(repo.commitAll()).toEqual({...stored, ...fixed})
    if (!unsafe) return
    repo.eolint('fix', '--unsafe')
    expect(repo.commitAll()).toEqual({...stored, ...fixed, ...unsafe})
  })
}

/** A configuration, with `script-unpinned` off so that `--unsafe` adds no attributes. */
export const config = (text = '', rules = '') => ({
  '.eolint.yml': `${text}\nrules: {script-unpinned: off, ${rules}}\n`,
})

/**
 * Like `cases`, for a change of `files` on top of `base`. `status` is 1 if a finding is `line-ending`, unless given.
 * Each case also shows that the index gets the same verdict as the commit.
 */
export function changes(table) {
  test.each<any>(Object.entries(table))(
    '%s',
    (_, {base, files, flags = [], found = [], fixed = {}, ...rest}) => {
      const repo = Repo.withTopic(base, files)
      const stored = repo.tree()
      const {findings, status, letBe = 0} = repo.report('--base', 'main', ...flags)
      expect(serious(findings)).toEqual(found)
      expect(status).toBe(rest.status ?? Number(found.some(text => /line-ending|-cr /.test(text))))
      if (rest.says) expect(findings.map(({message}) => message).join('\n')).toMatch(rest.says)
      if ('letBe' in rest) expect(letBe).toBe(rest.letBe)
      expectAdviceToWork(repo, ['--base', 'main', ...flags], findings)

      repo.git('reset', '--quiet', '--soft', 'main')
      expect(serious(repo.report('--staged', ...flags).findings)).toEqual(found)
      repo.git('reset', '--quiet', '--soft', 'ORIG_HEAD')

      repo.eolint('fix', '--base', 'main', ...flags)
      expect(repo.commitAll()).toEqual({...stored, ...fixed})
      if (Object.keys(fixed).length === 0) return
      expect(repo.report('--base', 'main', ...flags).findings.filter(({fix}) => fix === 'safe')).toEqual([])
    },
  )
}

/** Files alike. `*` in `pattern` stands for their numbers. */
export const several = (pattern, file, count = 3) =>
  Object.fromEntries(Array.from({length: count}, (_, index) => [pattern.replace('*', `n${index}`), file]))
