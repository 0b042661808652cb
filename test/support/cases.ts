// Runs tables of small repositories. `cases` checks whole trees, and `changes` checks a branch against its base.
import {expect, test} from '@jest/globals'
import {expectEachFormOfAdviceToWork} from './advice'
import {Repo, withoutAddedEolLines, withoutUnpinned} from './repo'

// Loaded on demand, since many test files want only `changes` or `several`.
const checkInMemory = async files => (await import('./memory')).checkInMemory(files)

const serious = findings =>
  withoutUnpinned(findings)
    .filter(({level}) => level !== 'notice')
    .map(({path, line, rule, fix}) => `${path}:${line} ${rule} ${fix}`)
const safeAmong = findings => withoutUnpinned(findings).filter(({fix}) => fix === 'safe')
const messagesOf = findings =>
  withoutUnpinned(findings)
    .map(({message}) => message)
    .join('\n')

/**
 * `found` lists errors and warnings as `path:line rule fix`, and `says` must match their messages. `fixed` is
 * what `fix` must store, and `unsafe` what `fix --unsafe` must then store; every other file must stay as it is.
 * Each row runs in memory. One more test then runs all the rows through the built command line and real git.
 */
export function cases(table) {
  const rows = Object.entries<any>(table).map(([title, row]) => ({title, found: [], ...row}))
  test.each<any>(rows.map(row => [row.title, row]))('%s', async (_, {files, found, fixed, unsafe, says}) => {
    const {findings, fix} = await checkInMemory(files)
    expect(serious(findings)).toEqual(found)
    if (says) expect(messagesOf(findings)).toMatch(says)
    const afterFix = withoutAddedEolLines(await fix(), files)
    expect(afterFix).toEqual({...files, ...fixed})
    const again = await checkInMemory(afterFix)
    expect(safeAmong(again.findings)).toEqual([])
    if (unsafe)
      expect(withoutAddedEolLines(await again.fix({unsafe: true}), files)).toEqual({...afterFix, ...unsafe})
  })

  test('with real git, the commit, the disk, the patch and the fix agree with those rows', async () => {
    for (const group of await sharingRepositories(rows)) await expectGitToAgree(group)
  })

  for (const {title, files} of rows)
    addAdviceSource({
      title,
      flags: ['--rev', 'HEAD'],
      create: () => Repo.with(files),
      findings: async () => (await checkInMemory(files)).findings,
    })
}

const CONFIGURATION = '.eolint.yml'
const hasConflict = ({found}) => found.some(text => text.includes('policy-conflict'))

/** Rows as one row. Each gets a folder of its own, and they share the configuration at the root. */
function joined(rows) {
  if (rows.length === 1) return rows[0]
  const moved = (path, at) => (path === CONFIGURATION ? path : `row${at}/${path}`)
  return {
    files: Object.fromEntries(
      rows.flatMap(({files}, at) => Object.entries(files).map(([path, file]) => [moved(path, at), file])),
    ),
    found: rows.flatMap(({found}, at) => found.map(text => moved(text, at))),
  }
}

/** Groups rows that give the same findings side by side as they do alone, to start git less often. */
async function sharingRepositories(rows) {
  const groups = []
  const keepsFindings = async ({files, found}) =>
    `${serious((await checkInMemory(files)).findings).sort()}` === `${found.sort()}`
  for (const row of rows) {
    const group = groups.findLast(
      ([first]) =>
        first.files[CONFIGURATION] === row.files[CONFIGURATION] && hasConflict(first) === hasConflict(row),
    )
    if (group && (await keepsFindings(joined([...group, row])))) group.push(row)
    else groups.push([row])
  }
  return groups
}

async function expectGitToAgree(rows) {
  const {files} = joined(rows)
  const titles = rows.map(({title}) => title)
  const expectSame = (what, actual, expected) =>
    expect({titles, [what]: actual}).toEqual({titles, [what]: expected})
  const expectStored = (what, repo, expected) =>
    expectSame(
      what,
      withoutAddedEolLines(repo.commitAll(), files),
      regular(withoutAddedEolLines(expected, files)),
    )

  const repo = Repo.with(files)
  const {findings, fix} = await checkInMemory(files)
  const found = serious(findings)
  expectSame('commit', serious(repo.report('--rev', 'HEAD').findings), found)
  // Under a conflicting attribute, git itself alters the files when it checks them out and in.
  if (hasConflict({found})) return
  expectSame('disk', serious(repo.report().findings), found)
  if (found.length === 0) return

  const fixed = await fix()
  const patch = repo.eolint('fix', '--dry-run').bytes
  if (patch.length > 0) {
    const patched = repo.clone()
    patched.gitWith(patch, 'apply')
    expectStored('patch', patched, fixed)
  }
  expectSame('left', safeAmong(JSON.parse(repo.eolint('fix', '--format', 'json').stdout).findings), [])
  expectStored('fix', repo, fixed)
  if (!rows.some(({unsafe}) => unsafe)) return
  repo.eolint('fix', '--unsafe')
  expectStored('unsafe fix', repo, await (await checkInMemory(fixed)).fix({unsafe: true}))
}

/** Leaves out deleted files, symlinks and submodules, as `Repo.tree` does. */
const regular = files =>
  Object.fromEntries(
    Object.entries<any>(files).filter(
      ([, file]) => file !== null && (file.mode ?? '100644').startsWith('100'),
    ),
  )

/** A configuration, with `script-unpinned` off so that `--unsafe` adds no attributes. */
export const config = (text = '', rules = '') => ({
  '.eolint.yml': `${text}\nrules: {script-unpinned: off, ${rules}}\n`,
})

/**
 * Like `cases`, for a change of `files` on top of `base`. `status` is 1 if a finding is `line-ending`, unless given.
 * A change has a history, so each row uses real git, and also shows that the index gets the commit's verdict.
 */
export function changes(table) {
  for (const [title, {base, files, flags = [], found = [], fixed = {}, ...rest}] of Object.entries<any>(
    table,
  )) {
    const create = () => Repo.withTopic(base, files)
    let checked
    const checkOnce = () => {
      const repo = checked?.repo ?? create()
      return (checked ??= {repo, ...repo.report('--base', 'main', ...flags)})
    }
    addAdviceSource({
      title,
      flags: ['--base', 'main', ...flags],
      create,
      findings: () => checkOnce().findings,
    })

    test(title, () => {
      const {repo, findings, status, letBe = 0} = checkOnce()
      const stored = regular({...base, ...files})
      expect(serious(findings)).toEqual(found)
      expect(status).toBe(rest.status ?? Number(found.some(text => /line-ending|-cr /.test(text))))
      if (rest.says) expect(messagesOf(findings)).toMatch(rest.says)
      if ('letBe' in rest) expect(letBe).toBe(rest.letBe)

      repo.git('reset', '--quiet', '--soft', 'main')
      expect(serious(repo.report('--staged', ...flags).findings)).toEqual(found)
      repo.git('reset', '--quiet', '--soft', 'ORIG_HEAD')

      repo.eolint('fix', '--base', 'main', ...flags)
      expect(withoutAddedEolLines(repo.commitAll(), stored)).toEqual({...stored, ...fixed})
      if (Object.keys(fixed).length === 0) return
      expect(safeAmong(repo.report('--base', 'main', ...flags).findings)).toEqual([])
    })
  }
}

const adviceSources = []

/** One test follows the advice for all the tables of a test file, so it does the same whichever others run. */
function addAdviceSource(source) {
  if (adviceSources.push(source) === 1)
    test('each form of advice in the tables works', () => expectEachFormOfAdviceToWork(adviceSources))
}

/** Files alike. `*` in `pattern` stands for their numbers. */
export const several = (pattern, file, count = 3) =>
  Object.fromEntries(Array.from({length: count}, (_, index) => [pattern.replace('*', `n${index}`), file]))
