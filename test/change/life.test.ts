// Plays the life of a pull request, and checks after every move that all entry points agree.
import {expect, test} from '@jest/globals'
import fc from 'fast-check'
import {several} from '../support/cases'
import {FIX, Life} from '../support/life'
import {scaled, SEED} from '../support/random'
import {dos, executable} from '../support/repo'
import {runAction} from '../support/runner'
import {run} from '../support/shell'

const LINES = Array.from({length: 8}, (_, at) => `line ${at}\n`).join('')
const BASE = {
  ...several('unix/*.c', LINES, 4),
  ...several('dos/*.c', dos(LINES), 4),
  ...several('bin/*.py', executable(`#!/usr/bin/env python3\n${LINES}`)),
}
const POLICIES = [{}, {'.eolint.yml': 'eol: keep\n'}, {'.editorconfig': '[unix/*]\nend_of_line = lf\n'}]
// Few files, so that moves meet.
const PATHS = ['unix/n0.c', 'dos/n0.c', 'bin/n0.py', 'unix/new.c']

const textOf = file => file.text ?? file
const withText = (file, text) => (file.text ? executable(text) : text)
const endingOf = file => (textOf(file).includes('\r') ? '\r\n' : '\n')
const flipped = file =>
  withText(file, endingOf(file) === '\n' ? dos(textOf(file)) : textOf(file).replaceAll('\r', ''))
let edits = 0
const edited = (file, ending = endingOf(file)) => withText(file, `${textOf(file)}edit ${++edits}${ending}`)
const EDITS = {
  edit: edited,
  accident: file => flipped(edited(file)),
  mix: file => edited(file, endingOf(file) === '\n' ? '\r\n' : '\n'),
  chmod: file => (file.text ? textOf(edited(file)) : executable(edited(file))),
  convert: flipped,
}

const move = fc.record({
  kind: fc.constantFrom(...Object.keys(EDITS), 'accident', 'restore', 'merge', 'rebase', 'revert', 'revert'),
  path: fc.constantFrom(...PATHS),
  onMain: fc.constantFrom('edit', 'convert', 'accident'),
  entryPoint: fc.constantFrom('none', 'hook', 'push', 'pull'),
})
const lives = fc.sample(
  fc.tuple(fc.constantFrom(...POLICIES), fc.array(move, {minLength: 7, maxLength: 7})),
  {
    seed: SEED,
    numRuns: scaled(2),
    unbiased: true,
  },
)

const pairsIn = (fixed = []) => fixed.flatMap(({path, rules}) => rules.map(rule => `${path} ${rule}`))
const complaints = ({findings}) =>
  findings
    .filter(({level, fix}) => level === 'error' || fix === 'safe')
    .map(({path, rule}) => `${path} ${rule}`)

test.each(lives.map((life, at) => [at, ...life]))('life %d', async (_, policy: any, moves: any) => {
  const life = await Life.start({...BASE, ...policy})
  const {work, hub} = life
  const attempt = (...words) => run('git', words, {cwd: work.dir}).status === 0
  const reverted = new Set()
  let lastFix = []

  /** Leaves the next commit staged. Returns false if the move made its commits itself. */
  const play = ({kind, path, onMain}) => {
    if (kind === 'merge' || kind === 'rebase') {
      life.mainMoves({[path]: EDITS[onMain](hub.repo.tree('main')[path] ?? LINES)})
      const flags = kind === 'merge' ? ['--no-commit', '--no-ff'] : []
      if (attempt(kind, ...flags, '--strategy-option=theirs', 'origin/main')) return kind === 'merge'
      life.git(kind, '--abort')
    } else if (kind === 'revert' && lastFix.length > 0) {
      life.git('revert', '--no-commit', 'HEAD')
      for (const pair of lastFix) reverted.add(pair)
    } else {
      const [now = LINES, base = LINES] = [work.tree()[path], work.tree('origin/main')[path]]
      life.stage({[path]: kind === 'restore' ? edited(base) : (EDITS[kind] ?? EDITS.accident)(now)})
    }
    return true
  }

  for (const [at, next] of moves.entries()) {
    const story = JSON.stringify([policy, moves.slice(0, at + 1)])
    const isStaged = play(next)
    const proposed = work.tree(work.git('write-tree'))
    let fixed = []
    if (isStaged && next.entryPoint === 'hook')
      fixed = pairsIn(JSON.parse(work.eolint('fix', '--staged', '--format', 'json').stdout).fixed)
    if (isStaged) life.commit()
    life.push()
    lastFix = []
    if (next.entryPoint === 'push' || next.entryPoint === 'pull') {
      const events = [life.pushEvent(), life.pullEvent()]
      if (next.entryPoint === 'pull') events.reverse()
      // The other event's run comes second, and may find more.
      for (const event of events) lastFix.push(...pairsIn((await runAction(hub, event, FIX)).report.fixed))
      fixed = lastFix
      life.pull()
    }

    const [now, base] = [work.tree(), work.tree(work.git('merge-base', 'origin/main', 'HEAD'))]
    const same = (left, right) => JSON.stringify(left) === JSON.stringify(right)
    const intruded = Object.keys(now).filter(
      path => same(proposed[path], base[path]) && !same(now[path], proposed[path]),
    )
    const redone = fixed.filter(pair => reverted.has(pair))
    const others =
      fixed.length > 0
        ? [(await life.onPush()).report, (await life.onPull()).report, work.report('--base', 'origin/main')]
        : []
    // With nothing left to say about what was fixed, no further run has a commit to make.
    const disputed = others.flatMap(complaints).filter(pair => fixed.includes(pair))
    expect({story, intruded, redone, disputed}).toEqual({story, intruded: [], redone: [], disputed: []})
  }
})
