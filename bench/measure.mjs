// Times whole processes, and prints ratios with their spread.
import {spawn, spawnSync} from 'node:child_process'
import {mkdirSync, mkdtempSync, readFileSync, rmSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {fileURLToPath} from 'node:url'

export const PROJECT = fileURLToPath(new URL('..', import.meta.url))
export const WORK = process.env.BENCH_WORK ?? join(PROJECT, 'bench/work')
export const EOLINT = [process.execPath, join(PROJECT, 'dist/cli/index.js')]
export const FLOOR = [process.execPath, join(PROJECT, 'bench/floor.cjs')]
export const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 5)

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
  const child = spawn('/usr/bin/time', ['-q', '-f', '%M %I', '-o', usageFile, ...command], {
    cwd,
    env: {...ENV, ...env},
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  child.stdout.on('data', chunk => chunks.push(chunk))
  return new Promise((resolve, reject) => {
    child.on('error', reject).on('close', status => {
      const seconds = (performance.now() - start) / 1000
      const [kibibytes, blocksRead] = readFileSync(usageFile, 'utf8').split(' ').map(Number)
      const megabytes = Math.round((kibibytes * 1024) / 1e6)
      resolve({status, seconds, megabytes, blocksRead, stdout: Buffer.concat(chunks).toString()})
    })
  })
}

export function confirm(what, isRight) {
  if (!isRight) throw new Error(`wrong answer: ${what}`)
}

/** Makes a side of a comparison out of a way to start it. */
export const checked = (what, start, isRight) => async () => {
  const run = await start()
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

export const median = values => values.toSorted((left, right) => left - right)[values.length >> 1]

export const COMPARISON_HEAD =
  "| Work | Peer | eolint | Peer's time | Times as fast | Floor | Times the floor | Memory |\n|---|---|--:|--:|--:|--:|--:|--:|"

/** Runs them all by turns, after one round that warms the caches. Each function checks its own answer. */
export async function compare(name, {ours, peers, least, rounds: count = ROUNDS}) {
  const rounds = []
  for (let round = 0; round <= count; round++) {
    rounds.push({})
    for (const [side, run] of Object.entries({own: ours, ...peers, floor: least}))
      rounds[round][side] = await run()
  }
  rounds.shift()
  const time = side => {
    const seconds = median(rounds.map(round => round[side].seconds))
    return seconds < 0.5 ? `${Math.round(seconds * 1000)} ms` : `${seconds.toFixed(2)} s`
  }
  const ratio = (slow, quick) => {
    const ratios = rounds.map(round => round[slow].seconds / round[quick].seconds)
    const decimals = median(ratios) < 2 ? 2 : median(ratios) < 10 ? 1 : 0
    const [middle, low, high] = [median(ratios), Math.min(...ratios), Math.max(...ratios)].map(value =>
      value.toFixed(decimals),
    )
    return `${middle} (${low}–${high})`
  }
  const memory = `${Math.max(...rounds.map(({own}) => own.megabytes))} MB`
  for (const peer of Object.keys(peers)) {
    const cells = [
      name,
      peer,
      time('own'),
      time(peer),
      ratio(peer, 'own'),
      time('floor'),
      ratio('own', 'floor'),
      memory,
    ]
    console.log(`| ${cells.join(' | ')} |`)
  }
}
