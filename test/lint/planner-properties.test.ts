// What every plan must keep, on seeded repositories. Git is the judge, in a Linux clone and in one that converts to CRLF.
import {existsSync, lutimesSync} from 'node:fs'
import {expect, test} from '@jest/globals'
import fc from 'fast-check'
import {encodeBytes, splitNul} from '../../src/util/paths'
import {FIX, Life} from '../support/life'
import {runs} from '../support/random'
import {BOM, dos, executable as x, Repo, SCRIPT} from '../support/repo'

const PYTHON = '#!/usr/bin/env python3\npass\n'
const PNG = '\x89PNG\r\n\x1a\n\0\0\0\rIHDR'
const DATA = 'a\r\nb\r\n'

const SCRIPTS = {
  'a.sh': x(SCRIPT),
  'b c.sh': x(SCRIPT),
  'tool.py': x(PYTHON),
  ...Object.fromEntries(['run', 'go', 'up', 'a b', '[x]*', 'caf\udce9', '#!'].map(name => [name, x(SCRIPT)])),
}
// `fix` converts none of these, so any change to what git stores is the plan's doing.
const OTHERS = {
  'module.py': 'a\n',
  'notes.txt': 'a\n',
  LICENSE: 'a\n',
  'go.bat': 'goto a\r\n:a\r\n',
  'table.csv': DATA,
  'unix.csv': 'a\n',
  'logo.png': PNG,
  'dos.pdf': '%PDF-1.4\r\na\r\n',
  'unix.pdf': '%PDF-1.4\na\n',
}
const FIXTURES = {
  input: DATA,
  'dos.sh': DATA,
  'dos.txt': DATA,
  'unix.txt': 'a\n',
  'ok.sh': x(SCRIPT),
  ok: x(SCRIPT),
}
const FOLDERS = ['', 'bin/', 'bin/', 'bin/sub/', 'my tools/', 'raw/', 'skip/', 'vendor/']

const filesIn = (folders, files, maxLength) =>
  fc
    .array(fc.tuple(fc.constantFrom(...folders), fc.constantFrom(...Object.keys(files))), {
      maxLength,
      size: 'max',
    })
    .map(picks => Object.fromEntries(picks.map(([folder, name]) => [folder + name, files[name]])))

const USER_LINES = [
  '# A comment',
  '',
  '* text=auto',
  '* -text',
  '* text=lf',
  '*.pdf binary',
  '*.csv -text',
  '*.bat -crlf',
  '*.txt diff=mine',
  '*.py eol=crlf',
  'raw/** -text',
  'raw/** -crlf',
  'raw/** !text',
  'sub/* !eol',
  '[attr]exact -text\nraw/** exact',
]
const attributesFiles = fc
  .record({
    lines: fc.array(fc.constantFrom(...USER_LINES), {minLength: 1, maxLength: 3}),
    style: fc.constantFrom(
      text => `${text}\n`,
      text => text,
      text => dos(`${text}\n`),
      text => `${BOM}\n${text}\n`,
    ),
  })
  .map(({lines, style}) => style(lines.join('\n')))

const COMMANDS = {
  fix: ['fix'],
  'fix under eol: lf': ['fix', '--eol', 'lf'],
  init: ['init', '--write'],
  'init --eol lf': ['init', '--write', '--eol', 'lf'],
}

// With these off, `fix` changes nothing but the attributes, and the copies of scripts on disk.
const CONFIGURATION =
  'exclude: [skip/]\nrules: {line-ending: off, policy-syntax: off, script-not-executable: off}\n'

const repositories = fc.record({
  scripts: filesIn(FOLDERS, SCRIPTS, 14),
  laterScripts: filesIn(FOLDERS, SCRIPTS, 8),
  others: filesIn(FOLDERS, OTHERS, 8),
  fixtures: filesIn(['test/fixtures/', 'test/fixtures/more/'], FIXTURES, 4),
  root: fc.option(attributesFiles, {nil: undefined, freq: 4}),
  nested: fc.option(
    attributesFiles.filter(text => !text.includes('[attr]')),
    {nil: undefined, freq: 2},
  ),
  autocrlf: fc.constantFrom('false', 'true'),
})

const cloneOf = (repo, autocrlf) => repo.clone(`--config=core.autocrlf=${autocrlf}`)
const pathsIn = repo => splitNul(repo.gitWith(undefined, 'ls-files', '-z'))
const isAttributes = path => path.endsWith('.gitattributes')
const without = (tree, leavesOut) =>
  Object.fromEntries(Object.entries(tree).filter(([path]) => !leavesOut(path)))

/** Every file gets another time first, so that git compares its content. */
function modifiedIn(repo) {
  for (const path of pathsIn(repo)) lutimesSync(repo.path(path), 1e9, 1e9)
  return splitNul(repo.gitWith(undefined, 'diff', '--name-only', '-z'))
}

/** The attributes that some line sets, by path. */
function attributesOf(repo, paths) {
  const fields = splitNul(repo.gitWith(encodeBytes(paths.join('\0')), 'check-attr', '-z', '--stdin', '--all'))
  const found = Object.fromEntries(paths.map(path => [path, {}]))
  for (let index = 0; index < fields.length; index += 3) {
    const [path, name, value] = fields.slice(index, index + 3)
    const isIgnoredByGit = name === 'text' && value === 'lf'
    if (!isIgnoredByGit) found[path][name] = value
  }
  return found
}

/** What git would store of files that are added later, each with CRLF. */
function storedLater(repo, paths) {
  const clone = cloneOf(repo, 'false').write(Object.fromEntries(paths.map(path => [path, DATA])))
  clone.git('add', '--all')
  const tree = clone.tree(clone.git('write-tree'))
  return Object.fromEntries(paths.map(path => [path, tree[path]]))
}

const MEANINGS = [
  [/without an extension/, /\*"? text=auto eol=lf$|\*\.\*"? !text !eol$/],
  [/ LF in every checkout|no checkout may add CRs/, / text=auto eol=lf$/],
  [/CRLF in every checkout/, / text=auto eol=crlf$/],
  [/ending of its platform/, /^\* text=auto$/],
  [/lines above/, / !text !eol$/],
  [/exact bytes/, / -text$/],
  [/never convert/, / binary$/],
]

/** Each comment that is not the user's must be true of the lines under it, up to the next blank line. */
function expectTrueComments(text = '') {
  for (const [, comment, lines] of text
    .replaceAll('\r', '')
    .matchAll(/^(#(?! A comment).*)\n((?:.+\n?)*)/gm)) {
    const [, fits] = MEANINGS.find(([says]) => says.test(comment))
    for (const line of lines.trim().split('\n'))
      expect([comment, line]).toEqual([comment, expect.stringMatching(fits)])
  }
}

const LATER = FOLDERS.flatMap(folder =>
  ['', '.sh', '.py', '.pdf', '.csv', '.bat', '.txt', '.new'].map(suffix => `${folder}later${suffix}`),
)

function expectHarmlessPlan(command, {scripts, laterScripts, others, fixtures, root, nested, autocrlf}) {
  const files = {'.eolint.yml': CONFIGURATION, ...scripts, ...others, ...fixtures}
  if (root !== undefined) files['.gitattributes'] = root
  if (nested !== undefined) files['bin/.gitattributes'] = nested
  const origin = Repo.with(files)
  const repo = cloneOf(origin, autocrlf)
  const oldWindows = cloneOf(origin, 'true')
  // The user's own lines may leave a file modified, or corrupt it.
  const alreadyModified = [...modifiedIn(origin), ...modifiedIn(oldWindows)]
  const isLeftOut = path =>
    isAttributes(path) || alreadyModified.includes(path) || path.startsWith('.github/')

  const besideData = Object.keys(fixtures)
    .filter(path => fixtures[path] === DATA && !path.endsWith('.txt'))
    .map(path => path.replace(/dos|input/, 'later'))
  const later = [...new Set([...LATER, ...besideData])]
  const attributesBefore = attributesOf(origin, later)
  const storedBefore = storedLater(origin, later)

  const applyPlan = () => {
    expect(repo.eolint(...command).stderr).toBe('')
    modifiedIn(repo)
    repo.git('add', '--all')
    return repo.commitAll()
  }
  const tree = applyPlan()

  // No stored file changes, and a second run adds nothing.
  expect(without(tree, isLeftOut)).toEqual(without(files, isLeftOut))
  expect(applyPlan()).toEqual(tree)
  expectTrueComments(tree['.gitattributes'])

  // No clone shows a modified file: neither a new one, nor one that was checked out before.
  oldWindows.git('pull', '--quiet', '--no-rebase', '--autostash', repo.dir, 'main')
  for (const clone of [oldWindows, cloneOf(repo, 'true'), cloneOf(repo, 'false')]) {
    expect(modifiedIn(clone).filter(path => !isLeftOut(path))).toEqual([])
  }

  // The user's lines keep their meaning for later files, and a line for scripts reaches no other type.
  const attributesAfter = attributesOf(repo, later)
  const storedAfter = storedLater(repo, later)
  for (const path of later) {
    const before = attributesBefore[path]
    expect({path, ...attributesAfter[path]}).toMatchObject({path, ...before})

    const isOtherType = /\.(pdf|csv|bat|txt|new)$/.test(path)
    const isKeptByUser = before.text === 'unset' || (before.crlf === 'unset' && !before.text)
    if (command === COMMANDS.fix && isOtherType) expect([path, attributesAfter[path]]).toEqual([path, before])
    if (isKeptByUser || (command === COMMANDS.fix && besideData.includes(path))) {
      expect([path, storedAfter[path]]).toEqual([path, storedBefore[path]])
    }
  }

  // Every script has LF on Windows, also after a later run has added to the lines.
  repo.write(laterScripts).git('add', '--all')
  repo.commitAll()
  expectTrueComments(applyPlan()['.gitattributes'])
  const all = Object.keys({...scripts, ...laterScripts}).filter(path => !path.startsWith('skip/'))
  const windows = cloneOf(repo, 'true')
  const attributes = attributesOf(windows, all)
  const withCrlf = all.filter(
    path => windows.read(path).text.includes('\r') && attributes[path].eol !== 'crlf',
  )
  expect(withCrlf).toEqual([])
}

test.each(Object.keys(COMMANDS))(
  'the lines of `%s` harm nothing',
  name => {
    fc.assert(
      fc.property(repositories, repository => expectHarmlessPlan(COMMANDS[name], repository)),
      {...runs(4), endOnFailure: true},
    )
  },
  600_000,
)

test('any number of scripts takes a few lines', () =>
  fc.assert(
    fc.property(filesIn(FOLDERS, SCRIPTS, 80), filesIn(FOLDERS, OTHERS, 20), (scripts, others) => {
      const repo = Repo.with({...scripts, ...others, 'first.sh': x(SCRIPT)})
      repo.eolint('fix')
      // At most three for those without an extension, three for Python, and one for the shell.
      expect(repo.read('.gitattributes').match(/^[^#\n]/gm).length).toBeLessThanOrEqual(7)
    }),
    runs(5),
  ))

test(
  "two pull requests with eolint's fix commits both merge",
  () =>
    fc.assert(
      fc.asyncProperty(repositories, async ({scripts, laterScripts, fixtures, root}) => {
        const base = {'README.md': 'a\n', ...fixtures, ...(root !== undefined && {'.gitattributes': root})}
        const life = await Life.start(base)
        await life
          .commit({...scripts, 'first.sh': x(SCRIPT)})
          .push()
          .onPull(FIX)
        life.pull().git('checkout', '--quiet', '-b', 'second', 'origin/main')
        await life
          .commit({...laterScripts, 'bin/second': x(SCRIPT)})
          .push()
          .onPull(FIX)

        life.pull().git('merge', '--quiet', '--no-edit', 'topic')
        const added = (life.work.tree()['.gitattributes'] ?? '').match(/^.*eol=lf/gm) ?? []
        expect(added.filter(line => line !== '*.sh text=auto eol=lf')).toEqual([])
      }),
      {...runs(3), endOnFailure: true},
    ),
  600_000,
)

test('an attributes file that is not ours is neither edited, made nor staged', () =>
  fc.assert(
    fc.property(repositories, ({scripts, others, root = '', autocrlf}) => {
      const situations = [
        {tracked: {'.gitattributes': `# Generated by a tool.\n${root.replace(BOM, '')}`}},
        {tracked: {'LICENSES/MIT.txt': 'a\n'}},
        {untracked: {'.gitattributes': root}},
        {tracked: {'.gitignore': '.gitattributes\n'}, untracked: {'.gitattributes': root}},
      ]
      for (const {tracked, untracked = {}} of situations) {
        const files = {'.eolint.yml': CONFIGURATION, 'first.sh': x(SCRIPT), ...scripts, ...others, ...tracked}
        const repo = cloneOf(Repo.with(files), autocrlf).write(untracked)
        const state = () => [
          repo.git('ls-files', '--stage', '.gitattributes'),
          existsSync(repo.path('.gitattributes')) && repo.read('.gitattributes'),
        ]
        const before = state()
        repo.eolint('fix', '--eol', 'lf')
        expect(state()).toEqual(before)
      }
    }),
    {...runs(2), endOnFailure: true},
  ))
