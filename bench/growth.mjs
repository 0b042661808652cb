// Time and memory at one and at ten times each size.
import {join} from 'node:path'
import {openPullRequest, runAction, withServer} from './action.mjs'
import {SERVER_ROOT} from './linux.mjs'
import {checked, cliOf, inTurns, memoryOf, PROJECT, scaled, shell, timed, timeOf, WORK} from './measure.mjs'

const REPOSITORY = join(WORK, 'growth')

const times = (count, make) => Array.from({length: count}, (_, index) => make(index))
const files = (count, ending) =>
  times(count, index => [
    `d${Math.floor(index / 10_000)}/${Math.floor(index / 100)}/f${index}.txt`,
    `file ${index}${ending}`,
  ])

/** Each list of `[path, text]` becomes a commit on `main`, and `base` is the first. */
function prepare(commits, isCheckedOut) {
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

const REV = ['--rev', 'main']
const BASE = ['--base', 'base']

const none = found => found === 0
const one = found => found === 1
const oneEach = (found, size) => found === size

const sourceFile = (index, ending, lines) => [
  `src/${Math.floor(index / 100)}/f${index}.c`,
  times(lines, line => `int name_${index}_${line};${ending}`).join(''),
]

const makefile = index => `PORTNAME = port${index}\nCFLAGS = -O${index}\nall:\n`
const port = index => [
  [`ports/p${index}/Makefile`, makefile(index)],
  [
    `ports/p${index}/files/fix.patch`,
    `--- a/Makefile\n+++ b/Makefile\n@@ -2,2 +2,2 @@\n-CFLAGS = -O${index}\n+CFLAGS =\n all:\n`,
  ],
]

// `size` is the smaller size, and `isRight` tests the number of findings. Without flags, the files are checked on disk.
export const GROWTH = {
  disk: {name: 'Files on disk', size: 30_000, commits: size => [files(size, '\n')], isRight: none},
  commit: {
    name: 'Files in a commit',
    size: 30_000,
    commits: size => [files(size, '\n')],
    flags: REV,
    isRight: none,
  },
  range: {
    name: 'Changed files',
    size: 10_000,
    commits: size => [[], files(size, '\n')],
    flags: BASE,
    isRight: none,
  },
  findings: {
    name: 'Findings',
    size: 10_000,
    commits: size => [files(size, '\r\n')],
    flags: REV,
    isRight: oneEach,
  },
  'policy-lines': {
    name: 'Policy lines, over 20,000 files',
    size: 2000,
    commits: size => [
      [
        ...files(scaled(20_000), '\n'),
        ['.gitattributes', times(size, index => `d${index % 2}/${index}/*.txt text\n`).join('')],
      ],
    ],
    flags: REV,
    isRight: none,
  },
  'policy-files': {
    name: 'Folders with their own policy files',
    size: 1000,
    commits: size => [
      times(size, index => [
        [`d${index}/.gitattributes`, '*.a text\n'],
        [`d${index}/.editorconfig`, '[*.a]\nend_of_line = lf\n'],
      ]).flat(),
    ],
    flags: REV,
    isRight: none,
  },
  editorconfig: {
    name: 'Wrong lines in an `.editorconfig`',
    size: 50_000,
    commits: size => [[['.editorconfig', 'x\n'.repeat(size)]]],
    isRight: found => found > 0 && found < 50,
  },
  ports: {
    name: 'Packages in a ports tree, with one flipped `Makefile`',
    size: 2000,
    commits: size => [
      times(size, port).flat(),
      [['ports/p0/Makefile', makefile(0).replaceAll('\n', '\r\n')]],
    ],
    flags: BASE,
    isRight: one,
  },
  'each-commit': {
    name: 'Faulty commits under `--each-commit`',
    size: 50,
    commits: size => [[], ...files(size, '\r\n').map(file => [file])],
    flags: [...BASE, '--each-commit', '--eol', 'lf'],
    isRight: oneEach,
  },
  conversion: {
    name: 'CRLF files that a pull request converts, in the action',
    size: 1000,
    commits: size => [
      times(size, index => sourceFile(index, '\r\n', 100)),
      times(size, index => sourceFile(index, '\n', index % 200 === 0 ? 101 : 100)),
    ],
    isPullRequest: true,
  },
  line: {
    name: 'Bytes in one line',
    size: 10_000_000,
    commits: size => [[['line.txt', `${'a'.repeat(size)}\r\n`]]],
    isRight: one,
  },
  fix: {
    name: 'Bytes in a file that is fixed',
    size: 10_000_000,
    commits: size => [[['big.txt', 'a line of forty bytes, which has CRLF.\r\n'.repeat(size / 40)]]],
    command: 'fix',
    isRight: none,
  },
}

/** Builds the input, and passes `work` a function that checks it with a given build. */
async function withInput({name, commits, command = 'check', flags = [], isRight}, size, work) {
  prepare(commits(size), flags.length === 0)
  const check = checked(
    name,
    build => {
      if (command === 'fix') shell(REPOSITORY, 'git reset -q --hard')
      return timed(REPOSITORY, [...cliOf(build), command, '--format', 'json', ...flags])
    },
    ({stdout}) => {
      const report = JSON.parse(stdout)
      return (
        report.checked > 0 &&
        (command !== 'fix' || report.fixed.length === 1) &&
        isRight(report.findings.length, size)
      )
    },
  )
  try {
    return await work(check)
  } finally {
    shell(WORK, 'rm -rf growth')
  }
}

async function withPullRequest({name, commits}, size, work) {
  const bare = join(SERVER_ROOT, 'bench/growth.git')
  prepare(commits(size), false)
  shell(WORK, 'rm -rf server/bench/growth.git && git clone -q --bare growth server/bench/growth.git')
  shell(bare, 'git config uploadpack.allowFilter true && git config uploadpack.allowAnySHA1InWant true')
  shell(bare, 'git branch topic main && git update-ref refs/heads/main base')
  const pull = openPullRequest('topic', bare)
  // GitHub drops a summary of more than 1 MiB.
  const isRight = ({status, summary}) =>
    status === 0 && summary.length < 2 ** 20 && summary.includes(size.toLocaleString('en'))
  try {
    return await withServer(url =>
      work(checked(name, build => runAction(build, url, pull, 'bench/growth'), isRight)),
    )
  } finally {
    shell(WORK, 'rm -rf growth server/bench/growth.git')
  }
}

/** Returns the cells of the job's row. */
export async function measureGrowth(job) {
  const size = scaled(GROWTH[job].size)
  const measure = GROWTH[job].isPullRequest ? withPullRequest : withInput
  const results = []
  for (const factor of [1, 10])
    results.push(
      (await measure(GROWTH[job], size * factor, check => inTurns({own: () => check(PROJECT)}, 3))).own,
    )
  return [GROWTH[job].name, size.toLocaleString('en'), ...results.map(timeOf), ...results.map(memoryOf)]
}

export function manyFindings(compare) {
  const size = scaled(100_000)
  return withInput(GROWTH.findings, size, ours =>
    compare(`${size.toLocaleString('en')} findings in a commit, as JSON`, {ours}),
  )
}

export function eachCommit(compare) {
  const job = GROWTH['each-commit']
  const size = scaled(job.size)
  return withInput(job, size, ours => compare(`\`--each-commit\` on ${size} faulty commits`, {ours}))
}

export function manyFiles(compare) {
  const size = scaled(1_000_000)
  return withInput(GROWTH.commit, size, ours =>
    compare(`A commit of ${size.toLocaleString('en')} small files`, {ours}),
  )
}
