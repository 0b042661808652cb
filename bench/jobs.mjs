// The work that is timed. A job prepares its input, and calls `compare` with a name and these:
// `ours`, which runs a given build; `peers` and `floor`, if it has any; and `rounds`, if it is too short for the default.
import {writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {action, actionInManyFolders} from './action.mjs'
import {convert} from './convert.mjs'
import {manyFindings} from './growth.mjs'
import {staged} from './hook.mjs'
import {ALL_RULES, BARE, CLONE, EVERYDAY_POLICY, namesPlanted, PLANTED, prepareLinux} from './linux.mjs'
import {checked, cliOf, confirm, floor, FLOOR, passesWith, shell, timed} from './measure.mjs'
import {runPrek} from './prek.mjs'

const eolint = (cwd, ...flags) =>
  checked(
    'eolint finds the three planted problems',
    build => timed(cwd, [...cliOf(build), 'check', '--config', ALL_RULES, ...flags]),
    run => run.status === 1 && namesPlanted(run.stdout),
  )

async function prek(...flags) {
  const run = await runPrek(CLONE, ...flags)
  confirm('prek finds the lost executable bit', run.status === 1 && run.stdout.includes(PLANTED.lostBit))
  return run
}

const cleanRange = compare =>
  compare('`--base` on 20 clean files', {
    ours: checked(
      'eolint passes them',
      build => timed(CLONE, [...cliOf(build), '--config', ALL_RULES, '--base', 'main', '--head', 'clean']),
      passesWith(/^No problems in 20 files/),
    ),
    peers: {
      'prek `--from-ref`': checked(
        'prek passes them',
        () => runPrek(CLONE, '--from-ref', 'main', '--to-ref', 'clean'),
        passesWith(/Passed/),
      ),
    },
    floor: () => timed(CLONE, [...FLOOR, 'range', 'main', 'clean']),
    rounds: 11,
  })

const range = compare =>
  compare('`--base` on 20 files with three problems', {
    ours: eolint(CLONE, '--base', 'main'),
    peers: {'prek `--from-ref`': () => prek('--from-ref', 'main', '--to-ref', 'topic')},
    floor: () => floor(CLONE, 'range', 'main', 'topic'),
    rounds: 11,
  })

/** Linux 6.1 has no line-ending policy of its own, and most repositories do. */
async function disk(compare) {
  for (const [path, text] of Object.entries(EVERYDAY_POLICY)) writeFileSync(join(CLONE, path), text)
  try {
    await compare('The whole tree on disk, under an everyday policy', {
      ours: eolint(CLONE),
      peers: {'prek `--all-files`': () => prek('--all-files')},
      floor: () => floor(CLONE, 'disk'),
    })
  } finally {
    shell(CLONE, 'rm .editorconfig && git checkout -q .gitattributes')
  }
}

const commit = compare =>
  compare('The whole commit, in a bare repository', {
    ours: eolint(BARE, '--rev', 'topic'),
    peers: {'prek, on disk': () => prek('--all-files')},
    floor: () => floor(BARE, 'commit', 'topic'),
  })

const onLinux = job => compare => {
  prepareLinux()
  return job(compare)
}

export const JOBS = {
  async hook(compare) {
    await staged(compare, '`--staged` on 5 clean files of 300', {})
    await staged(compare, 'The same, under an everyday policy', EVERYDAY_POLICY)
  },
  action: onLinux(action),
  'action-folders': onLinux(actionInManyFolders),
  'clean-range': onLinux(cleanRange),
  range: onLinux(range),
  disk: onLinux(disk),
  commit: onLinux(commit),
  convert: onLinux(convert),
  findings: manyFindings,
}
