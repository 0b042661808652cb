// eolint beside prek on the Linux tree, and the list of all comparisons.
import {writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {action} from './action.mjs'
import {convert} from './convert.mjs'
import {manyFindings} from './growth.mjs'
import {hook} from './hook.mjs'
import {ALL_RULES, BARE, CLONE, EVERYDAY_POLICY, namesPlanted, PLANTED, prepareLinux} from './linux.mjs'
import {
  checked,
  compare,
  COMPARISON_HEAD,
  confirm,
  EOLINT,
  floor,
  FLOOR,
  inEmptyFolder,
  passesWith,
  ROUNDS,
  shell,
  timed,
} from './measure.mjs'
import {runPrek} from './prek.mjs'

const MODE_RULES = ['script-not-executable', 'executable-not-script']

async function eolint(cwd, ...flags) {
  const run = await timed(cwd, [...EOLINT, 'check', '--config', ALL_RULES, ...flags])
  confirm('eolint finds the three planted faults', run.status === 1 && namesPlanted(run.stdout))
  return run
}

async function prek(...flags) {
  const run = await runPrek(CLONE, ...flags)
  confirm('prek finds the lost bit', run.status === 1 && run.stdout.includes(PLANTED.lostBit))
  return run
}

function onDisk(name) {
  return compare(name, {
    ours: () => eolint(CLONE),
    peers: {'prek `--all-files`': () => prek('--all-files')},
    least: () => floor(CLONE, 'disk'),
  })
}

/** Linux 6.1 has no line-ending policy of its own, and most repositories do. */
async function underPolicy() {
  for (const [path, text] of Object.entries(EVERYDAY_POLICY)) writeFileSync(join(CLONE, path), text)
  try {
    await onDisk('the same, under an everyday policy')
  } finally {
    shell(CLONE, 'rm .editorconfig && git checkout -q .gitattributes')
  }
}

async function agreement() {
  const {findings} = JSON.parse((await eolint(CLONE, '--format', 'json')).stdout)
  const ours = new Set(findings.flatMap(({rule, path}) => (MODE_RULES.includes(rule) ? [path] : [])))
  const theirs = new Set(
    (await prek('--all-files')).stdout
      .match(/\S+(?=:? (has a shebang but|marked executable but))/g)
      .map(path => path.replace(/:$/, '')),
  )
  const only = (left, right) => [...left].filter(path => !right.has(path))
  return `Wrong modes: prek ${theirs.size}, eolint ${ours.size}.\nOnly prek: ${only(theirs, ours).join(' ')}\nOnly eolint: ${only(ours, theirs).join(' ')}`
}

async function hugeFile() {
  return inEmptyFolder(async folder => {
    shell(folder, "head -c 1000000000 < <(yes $'a line of about forty bytes, with CRLF\\r') > big.txt")
    const run = await timed(folder, [...EOLINT, 'fix'])
    confirm('the file is mended', run.status === 0 && shell(folder, "tr -cd '\\r' < big.txt | wc -c") === '0')
    return `Mending one 1 GB file took ${run.seconds.toFixed(1)} s and ${run.megabytes} MB.`
  })
}

async function range() {
  const passing = (what, start) => checked(what, start, passesWith(/^No problems in 20 files|Passed/))
  await compare('`--base` on 20 clean files', {
    ours: passing('eolint passes them', () =>
      timed(CLONE, [...EOLINT, '--config', ALL_RULES, '--base', 'main', '--head', 'clean']),
    ),
    peers: {
      'prek `--from-ref`': passing('prek passes them', () =>
        runPrek(CLONE, '--from-ref', 'main', '--to-ref', 'clean'),
      ),
    },
    least: () => timed(CLONE, [...FLOOR, 'range', 'main', 'clean']),
    rounds: ROUNDS * 2 + 1,
  })
  await compare('`--base` on the 20 with three faults', {
    ours: () => eolint(CLONE, '--base', 'main'),
    peers: {'prek `--from-ref`': () => prek('--from-ref', 'main', '--to-ref', 'topic')},
    least: () => floor(CLONE, 'range', 'main', 'topic'),
    rounds: ROUNDS * 2 + 1,
  })
}

export const PEERS = {
  hook,
  action,
  range,
  disk: () => onDisk('the whole tree on disk'),
  policy: underPolicy,
  commit: () =>
    compare('the whole commit, bare', {
      ours: () => eolint(BARE, '--rev', 'topic'),
      peers: {'prek on disk': () => prek('--all-files')},
      least: () => floor(BARE, 'commit', 'topic'),
    }),
  convert: () => convert('the `.c` files of `fs`, `net` and `arch`', "'fs/*.c' 'net/*.c' 'arch/*.c'"),
  findings: manyFindings,
  agreement,
  huge: hugeFile,
}

export function preparePeers(parts) {
  if (parts.some(part => !['hook', 'findings', 'huge'].includes(part))) prepareLinux()
  writeFileSync(ALL_RULES, 'rules: {bom: warning, shebang-mismatch: warning}\n')
  console.log(COMPARISON_HEAD)
}
