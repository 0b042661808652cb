// The work that is timed. A job prepares its input, and calls `compare` with a name and these:
// `ours`, which runs a given build; `peers` and `floor`, if it has any; and `rounds`, if it is too short for the default.
import {writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {action, actionInManyFolders} from './action.mjs'
import {explain, fixNamedFile, init, list, namedFile, namedFolder, uncommitted} from './commands.mjs'
import {convert} from './convert.mjs'
import {eachCommit, manyFiles, manyFindings} from './growth.mjs'
import {staged} from './hook.mjs'
import {ALL_RULES, BARE, CLONE, EVERYDAY_POLICY, namesPlanted, PLANTED, prepareLinux} from './linux.mjs'
import {checked, cliOf, confirm, floor, shell, timed} from './measure.mjs'
import {runPrek} from './prek.mjs'
import {cleanRange, endingsRange, range} from './ranges.mjs'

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
  'endings-range': onLinux(endingsRange),
  range: onLinux(range),
  'each-commit': eachCommit,
  file: onLinux(namedFile),
  folder: onLinux(namedFolder),
  'fix-file': onLinux(fixNamedFile),
  uncommitted: onLinux(uncommitted),
  explain: onLinux(explain),
  disk: onLinux(disk),
  commit: onLinux(commit),
  list: onLinux(list),
  init: onLinux(init),
  convert: onLinux(convert),
  findings: manyFindings,
  million: manyFiles,
}
