// A long listing arrives in pieces, which can end inside a record, a character or a conflict's three stages.
import {expect, test} from '@jest/globals'
import {Git} from '../../src/git/git'
import {parseIndexListing, parseTreeListing, readListing} from '../../src/git/listings'
import {Paths} from '../../src/git/snapshots/source'
import {encodeBytes} from '../../src/util/paths'
import {Repo} from '../support/repo'
import {ENV} from '../support/shell'

const PATHS = Array.from(
  {length: 3000},
  (_, index) => `${String(index).padStart(4, '0')}${'日'.repeat(index % 50)}${index % 7 ? '' : '\udce9'}`,
)

const listed = async (repo, args, parse) => {
  let pieces = 0
  const entries = await readListing(new Git(repo.dir, ENV), args, (records, before) => {
    pieces++
    parse(records, before)
  })
  expect(pieces).toBeGreaterThan(1)
  return entries.map(({path}) => path)
}

test('a tree gives every path, whole', async () => {
  const repo = Repo.init()
  repo.commit('main', Object.fromEntries(PATHS.map(path => [path, 'a\n'])))
  expect(await listed(repo, ['ls-tree', '-r', '-z', 'main'], parseTreeListing)).toEqual(PATHS)
})

test('an index full of conflicts gives every path once', async () => {
  const repo = Repo.init()
  const id = repo.gitWith('a\n', 'hash-object', '-w', '--stdin').toString().trim()
  const stages = PATHS.flatMap(path => [1, 2, 3].map(stage => `100644 ${id} ${stage}\t${path}\0`))
  repo.gitWith(encodeBytes(stages.join('')), 'update-index', '-z', '--index-info')
  expect(await listed(repo, ['ls-files', '-t', '-s', '-z'], parseIndexListing)).toEqual(PATHS)
})

test('a search of all paths at once finds what a test of each does', () => {
  const inParent = ['patch', 'a/b', 'a\n.Diff', 'diff/patch.diff', 'gone.patch', 'pat', 'ch', 'é/\udce9patch']
  const paths = Paths.of(['b', 'new.diff'], Paths.of(inParent), new Set(['gone.patch']))
  const expected = ['a\n.Diff', 'diff/patch.diff', 'new.diff', 'patch', 'é/\udce9patch']

  expect(paths.containing(/patch|diff/i)).toEqual(expected)
  expect(paths.matching(/patch|diff/i)).toEqual(expected)
  expect(Paths.of([]).matching(/^/)).toEqual([])
})
