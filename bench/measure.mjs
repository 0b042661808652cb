// Times whole processes.
import {spawn, spawnSync} from 'node:child_process'
import {mkdirSync, mkdtempSync, readFileSync, rmSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {fileURLToPath} from 'node:url'

export const PROJECT = fileURLToPath(new URL('..', import.meta.url))
export const WORK = process.env.BENCH_WORK ?? join(PROJECT, 'bench/work')
export const FLOOR = [process.execPath, join(PROJECT, 'bench/floor.cjs')]

/** A build is a folder that holds a `dist/`. */
export const cliOf = build => [process.execPath, join(build, 'dist/cli/index.js')]

/** `BENCH_SCALE` shrinks the generated inputs, to try the benchmark itself. */
export const scaled = size => Math.ceil(size * Number(process.env.BENCH_SCALE ?? 1))

mkdirSync(join(WORK, 'home'), {recursive: true})

export const ENV = {
  PATH: `${dirname(process.execPath)}:${process.env.PATH}`,
  HOME: join(WORK, 'home'),
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_AUTHOR_NAME: 'bench',
  GIT_AUTHOR_EMAIL: 'bench@example.invalid',
  GIT_COMMITTER_NAME: 'bench',
  GIT_COMMITTER_EMAIL: 'bench@example.invalid',
}

/** For preparing input. Only the benchmark's own fixed text goes through this shell. */
export function shell(cwd, script, input) {
  const options = {cwd, env: ENV, input, encoding: 'utf8', maxBuffer: 1 << 30}
  const {status, stdout, stderr} = spawnSync('bash', ['-euo', 'pipefail', '-c', script], options)
  if (status !== 0) throw new Error(`${script}\n${stderr}`)
  return stdout.trim()
}

/** Memory is that of the largest single process, as GNU time reports it. */
export function timed(cwd, command, env = {}) {
  const usageFile = join(WORK, 'usage')
  const chunks = []
  const start = performance.now()
  const child = spawn('/usr/bin/time', ['-q', '-f', '%M %U %S', '-o', usageFile, ...command], {
    cwd,
    env: {...ENV, ...env},
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  child.stdout.on('data', chunk => chunks.push(chunk))
  return new Promise((resolve, reject) => {
    child.on('error', reject).on('close', status => {
      const seconds = (performance.now() - start) / 1000
      const [kibibytes, user, system] = readFileSync(usageFile, 'utf8').split(' ').map(Number)
      const megabytes = Math.round((kibibytes * 1024) / 1e6)
      resolve({status, seconds, cpu: user + system, megabytes, stdout: Buffer.concat(chunks).toString()})
    })
  })
}

export class WrongAnswer extends Error {}

export function confirm(what, isRight) {
  if (!isRight) throw new WrongAnswer(`wrong answer: ${what}`)
}

/** Wraps `start`, so that a run with a wrong answer stops the benchmark. */
export const checked = (what, start, isRight) => async build => {
  const run = await start(build)
  confirm(what, isRight(run))
  return run
}

export const passesWith = pattern => run => run.status === 0 && pattern.test(run.stdout)

export async function floor(cwd, ...words) {
  const run = await timed(cwd, [...FLOOR, ...words])
  confirm('the floor finds a CR', run.status === 0 && /^[^0]/.test(run.stdout))
  return run
}

export async function inEmptyFolder(work) {
  const folder = mkdtempSync(join(WORK, 'run-'))
  try {
    return await work(folder)
  } finally {
    rmSync(folder, {recursive: true})
  }
}

const median = values => values.toSorted((left, right) => left - right)[values.length >> 1]

/** Runs each side once to warm the caches, and then `rounds` times. They take turns, in alternating order. */
export async function inTurns(sides, rounds) {
  const names = Object.keys(sides)
  const runs = Object.fromEntries(names.map(name => [name, []]))
  for (let round = 0; round <= Number(process.env.BENCH_ROUNDS ?? rounds); round++) {
    for (const name of round % 2 ? names.toReversed() : names) {
      const {seconds, cpu, megabytes} = await sides[name]()
      if (round > 0) runs[name].push({seconds, cpu, megabytes})
    }
  }
  return runs
}

const duration = seconds => (seconds < 0.5 ? `${Math.round(seconds * 1000)} ms` : `${seconds.toFixed(2)} s`)

export const timeOf = runs => duration(median(runs.map(run => run.seconds)))
export const memoryOf = runs => `${median(runs.map(run => run.megabytes))} MB`
/** The mean, because GNU time rounds each run to 10 ms. */
export const cpuOf = runs => duration(runs.reduce((total, run) => total + run.cpu, 0) / runs.length)

/** The median of each round's ratio of times, with the lowest and the highest. */
export function ratioOf(runs, others) {
  const ratios = runs.map((run, round) => run.seconds / others[round].seconds)
  const decimals = median(ratios) < 2 ? 2 : median(ratios) < 10 ? 1 : 0
  const [middle, low, high] = [median(ratios), Math.min(...ratios), Math.max(...ratios)].map(value =>
    value.toFixed(decimals),
  )
  return `${middle} (${low}–${high})`
}
