// `--base` on 20 files of Linux, beside prek on the same range.
import {ALL_RULES, CLONE, namesPlanted, onBranch, PLANTED, withEndingsCommit} from './linux.mjs'
import {checked, cliOf, floor, FLOOR, passesWith, timed} from './measure.mjs'
import {runPrek} from './prek.mjs'

const checkRange = build => timed(CLONE, [...cliOf(build), '--config', ALL_RULES, '--base', 'main'])

const prekOn = (head, isRight) => ({
  'prek `--from-ref`': checked(
    "prek's verdict on the range",
    () => runPrek(CLONE, '--from-ref', 'main', '--to-ref', head),
    isRight,
  ),
})

export function cleanRange(compare) {
  return onBranch('clean', () =>
    compare('`--base` on 20 clean files', {
      ours: checked('eolint passes them', checkRange, passesWith(/^No problems in 20 files/)),
      peers: prekOn('clean', passesWith(/Passed/)),
      floor: () => timed(CLONE, [...FLOOR, 'range', 'main', 'clean']),
      rounds: 11,
    }),
  )
}

export function endingsRange(compare) {
  return withEndingsCommit(commit =>
    compare('`--base` on 20 files, two of them turned to CRLF', {
      ours: checked(
        'eolint finds the two files',
        checkRange,
        ({status, stdout}) => status === 1 && /^2 errors in 2 of 20 files/m.test(stdout),
      ),
      // prek objects only to a file that mixes endings.
      peers: prekOn(commit, passesWith(/Passed/)),
      floor: () => floor(CLONE, 'range', 'main', commit),
      rounds: 11,
    }),
  )
}

export function range(compare) {
  return compare('`--base` on 20 files, with those two and a lost executable bit', {
    ours: checked(
      'eolint finds the three planted problems',
      checkRange,
      ({status, stdout}) => status === 1 && namesPlanted(stdout),
    ),
    peers: prekOn('topic', ({status, stdout}) => status === 1 && stdout.includes(PLANTED.lostBit)),
    floor: () => floor(CLONE, 'range', 'main', 'topic'),
    rounds: 11,
  })
}
