// Usage: npm run bench -- [PART…] [JOB…] [--write]. docs/performance.md describes the parts and the method.
import {readFileSync, writeFileSync} from 'node:fs'
import {availableParallelism, cpus} from 'node:os'
import {join} from 'node:path'
import {parseArgs} from 'node:util'
import {GROWTH, measureGrowth} from './growth.mjs'
import {JOBS} from './jobs.mjs'
import {cpuOf, inTurns, memoryOf, PROJECT, ratioOf, shell, timeOf, WORK, WrongAnswer} from './measure.mjs'

const RELEASE = {name: '1.3.0', commit: '991fa44', folder: join(WORK, 'release')}
const PAGE = join(PROJECT, 'docs/performance.md')
const TEXT_COLUMNS = ['Work', 'Peer', 'What grows']

/** The release may lack a flag that a row needs. */
async function releaseCanRun(ours) {
  try {
    await ours(RELEASE.folder)
    return true
  } catch (error) {
    if (error instanceof WrongAnswer) return false
    throw error
  }
}

const PARTS = {
  peers: {
    columns: ['Work', 'Time', 'Memory', 'Floor', 'Peer', "Peer's time", 'Times as fast'],
    jobs: Object.keys(JOBS),
    run: (job, addRow) =>
      JOBS[job](async (name, {ours, peers = {}, floor, rounds = 3}) => {
        const runs = await inTurns({own: () => ours(PROJECT), ...peers, ...(floor && {floor})}, rounds)
        const ourCells = [name, timeOf(runs.own), memoryOf(runs.own), floor ? timeOf(runs.floor) : '']
        const comparisons = Object.keys(peers).map(peer => [
          peer,
          timeOf(runs[peer]),
          ratioOf(runs[peer], runs.own),
        ])
        const [first = ['', '', ''], ...others] = comparisons
        addRow([...ourCells, ...first])
        for (const comparison of others) addRow([...ourCells.map(() => ''), ...comparison])
      }),
  },
  release: {
    // The manual describes only the present.
    isOnlyPrinted: true,
    columns: ['Work', 'Time', RELEASE.name, 'Ratio', 'CPU', RELEASE.name, 'Memory', RELEASE.name],
    jobs: Object.keys(JOBS),
    prepare: () =>
      shell(
        WORK,
        `rm -rf release && mkdir release && git -C "$(cat)" archive ${RELEASE.commit} dist | tar -x -C release`,
        PROJECT,
      ),
    run: (job, addRow) =>
      JOBS[job](async (name, {ours, rounds = 5}) => {
        if (!(await releaseCanRun(ours))) {
          console.error(`Skipped, since ${RELEASE.name} does not give the right answer: ${name}`)
          return
        }
        const {own, old} = await inTurns({own: () => ours(PROJECT), old: () => ours(RELEASE.folder)}, rounds)
        const both = figureOf => [figureOf(own), figureOf(old)]
        addRow([name, ...both(timeOf), ratioOf(own, old), ...both(cpuOf), ...both(memoryOf)])
      }),
  },
  growth: {
    columns: ['What grows', 'From', 'Time', 'At ten times', 'Memory', 'At ten times'],
    jobs: Object.keys(GROWTH),
    run: async (job, addRow) => addRow(await measureGrowth(job)),
  },
}

const {values: flags, positionals: words} = parseArgs({
  options: {write: {type: 'boolean'}},
  allowPositionals: true,
})
const [parts, jobs] = [words.filter(word => word in PARTS), words.filter(word => !(word in PARTS))]
const chosen = Object.entries(PARTS).filter(([name]) => parts.length === 0 || parts.includes(name))
const unknown = jobs.find(job => !chosen.some(([, part]) => part.jobs.includes(job)))
if (unknown) {
  const choices = chosen.map(([name, part]) => `${name}: ${part.jobs.join(', ')}`)
  throw new Error(`there is no part or job named ${unknown}\n${choices.join('\n')}`)
}
if (flags.write && (jobs.length > 0 || process.env.BENCH_SCALE))
  throw new Error('--write takes only whole parts, at full size')

const machine = `${availableParallelism()} cores (${cpus()[0].model}), Node ${process.versions.node}, ${shell(WORK, 'git version').replace(' version', '')}`

for (const [name, part] of chosen) {
  const wanted = part.jobs.filter(job => jobs.length === 0 || jobs.includes(job))
  if (wanted.length === 0) continue
  const lines = []
  const print = line => {
    lines.push(line)
    console.log(line)
  }
  const addRow = cells => print(`| ${cells.join(' | ')} |`)
  print(`\`npm run bench -- ${name}\`, on ${machine}:\n`)
  addRow(part.columns)
  print(`|${part.columns.map(column => (TEXT_COLUMNS.includes(column) ? '---' : '--:')).join('|')}|`)
  part.prepare?.()
  for (const job of wanted) await part.run(job, addRow)
  console.log()
  if (flags.write && !part.isOnlyPrinted) {
    const table = new RegExp(`(?<=<!-- bench: ${name} -->\n)[^]*?(?=<!-- end -->)`)
    writeFileSync(
      PAGE,
      readFileSync(PAGE, 'utf8').replace(table, () => `\n${lines.join('\n')}\n\n`),
    )
  }
}
