// Time and memory at one and at ten times each size.
import {join} from 'node:path'
import {
  checked,
  compare,
  confirm,
  EOLINT,
  floor,
  median,
  PROJECT,
  ROUNDS,
  shell,
  timed,
  WORK,
} from './measure.mjs'

const REPOSITORY = join(WORK, 'growth')
const MOST_WARMING_PASSES = 8
const FEW_BLOCKS = 100_000

const times = (count, make) => Array.from({length: count}, (_, index) => make(index))
const files = (count, ending) =>
  times(count, index => [
    `d${Math.floor(index / 10_000)}/${Math.floor(index / 100)}/f${index}.txt`,
    `file ${index}${ending}`,
  ])

/** Each list of `[path, text]` becomes a commit on `main`, and `base` is the first. */
function build(commits, isCheckedOut) {
  const stream = commits.map((changes, index) => {
    const blobs = changes
      .map(([path, text]) => `M 100644 inline ${path}\ndata ${text.length}\n${text}\n`)
      .join('')
    const tag = index === 0 ? '\nreset refs/heads/base\nfrom refs/heads/main\n' : ''
    return `commit refs/heads/main\ncommitter bench <bench@example.invalid> ${1e9 + index} +0000\ndata 0\n${blobs}${tag}\n`
  })
  shell(WORK, 'rm -rf growth && git init -qb main growth')
  shell(
    REPOSITORY,
    `git fast-import --quiet${isCheckedOut ? ' && git reset -q --hard' : ''}`,
    stream.join(''),
  )
}

/** A million new files can take several passes to settle in the cache. Until then, a run times the disk. */
async function warmUp(run) {
  for (let pass = 0; pass < MOST_WARMING_PASSES; pass++) if ((await run()).blocksRead < FEW_BLOCKS) return
  console.error('The files do not stay in the cache, so the next row includes reads from the disk.')
}

const REV = ['--rev', 'main']
const BASE = ['--base', 'base']

// The smaller size, the commits for a size, the flags, and the number of findings expected.
const DIMENSIONS = {
  'files on disk': [100_000, size => [files(size, '\n')], [], () => 0],
  'files in a commit': [100_000, size => [files(size, '\n')], REV, () => 0],
  'changed files': [10_000, size => [[], files(size, '\n')], BASE, () => 0],
  findings: [10_000, size => [files(size, '\r\n')], REV, size => size],
  'policy lines': [
    2000,
    size => [
      [
        ...files(20_000, '\n'),
        ['.gitattributes', times(size, index => `d${index % 2}/${index}/*.txt text\n`).join('')],
      ],
    ],
    REV,
    () => 0,
  ],
  'nested policy files': [
    1000,
    size => [
      times(size, index => [
        [`d${index}/.gitattributes`, '*.a text\n'],
        [`d${index}/.editorconfig`, '[*.a]\nend_of_line = lf\n'],
      ]).flat(),
    ],
    REV,
    () => 0,
  ],
  'faulty commits under `--each-commit`': [
    30,
    size => [[], ...files(size, '\r\n').map(file => [file])],
    [...BASE, '--each-commit', '--eol', 'lf'],
    size => size,
  ],
  'bytes in one line': [10_000_000, size => [[['line.txt', `${'a'.repeat(size)}\r\n`]]], [], () => 1],
}

export async function growth() {
  console.log(
    '| What grows | From | Time | Time at ten times | Memory | Memory at ten times |\n|---|--:|--:|--:|--:|--:|',
  )
  for (const [name, [small, commitsOf, flags, findingsOf]] of Object.entries(DIMENSIONS)) {
    if (!name.includes(process.env.BENCH_ONLY ?? '')) continue
    const results = []
    for (const size of [small, small * 10]) {
      build(commitsOf(size), flags.length === 0)
      const check = () => timed(REPOSITORY, [...EOLINT, '--format', 'json', ...flags])
      await warmUp(check)
      const runs = [await check(), await check(), await check()]
      const report = JSON.parse(runs[0].stdout)
      confirm(name, report.checked > 0 && report.findings.length === findingsOf(size))
      results.push([
        `${median(runs.map(run => run.seconds)).toFixed(2)} s`,
        `${median(runs.map(run => run.megabytes))} MB`,
      ])
    }
    console.log(
      `| ${[name, small.toLocaleString('en'), results[0][0], results[1][0], results[0][1], results[1][1]].join(' | ')} |`,
    )
  }
  shell(WORK, 'rm -rf growth')
}

/** Beside the first release, which read no history, no neighbours and no patches. */
export async function manyFindings() {
  const count = 100_000
  build([files(count, '\r\n')], false)
  shell(WORK, 'rm -rf first && mkdir first')
  shell(WORK, 'git -C "$(cat)" archive 692d431 dist/cli | tar -x -C first', PROJECT)
  const checking = program =>
    checked(
      'every file has its finding',
      () => timed(REPOSITORY, [...program, '--format', 'json', ...REV]),
      ({stdout}) => JSON.parse(stdout).findings.length === count,
    )
  await compare('100,000 findings in a commit', {
    ours: checking(EOLINT),
    peers: {'eolint 1.0.0': checking([process.execPath, join(WORK, 'first/dist/cli/index.js')])},
    least: () => floor(REPOSITORY, 'commit', 'main'),
    rounds: ROUNDS * 2 + 1,
  })
  shell(WORK, 'rm -rf growth first')
}
