// Usage: npm run bench -- [PART…] [JOB…] [--write]. docs/performance.md describes the parts and the method.
import {readFileSync, writeFileSync} from 'node:fs'
import {availableParallelism, cpus} from 'node:os'
import {join} from 'node:path'
import {parseArgs} from 'node:util'
import {GROWTH, measureGrowth} from './growth.mjs'
import {JOBS} from './jobs.mjs'
import {cpuOf, inTurns, memoryOf, PROJECT, ratioOf, shell, timeOf, WORK} from './measure.mjs'

const RELEASE = {name: '1.2.0', commit: '1cfc026', folder: join(WORK, 'release')}
const PAGE = join(PROJECT, 'docs/performance.md')

const PARTS = {
  peers: {
    columns: ['Work', 'Peer', 'eolint', "Peer's time", 'Times as fast', 'Floor', 'Memory'],
    textColumns: 2,
    jobs: ['hook', 'action', 'clean-range', 'range', 'disk', 'commit', 'convert'],
    run: (job, addRow) =>
      JOBS[job](async (name, {ours, peers, floor, rounds = 3}) => {
        const runs = await inTurns({own: () => ours(PROJECT), ...peers, floor}, rounds)
        for (const peer of Object.keys(peers)) {
          const times = [
            timeOf(runs.own),
            timeOf(runs[peer]),
            ratioOf(runs[peer], runs.own),
            timeOf(runs.floor),
          ]
          addRow([name, peer, ...times, memoryOf(runs.own)])
        }
      }),
  },
  release: {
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
  print(`|${part.columns.map((_, at) => (at < (part.textColumns ?? 1) ? '---' : '--:')).join('|')}|`)
  part.prepare?.()
  for (const job of wanted) await part.run(job, addRow)
  console.log()
  if (flags.write) {
    const table = new RegExp(`(?<=<!-- bench: ${name} -->\n)[^]*?(?=<!-- end -->)`)
    writeFileSync(
      PAGE,
      readFileSync(PAGE, 'utf8').replace(table, () => `\n${lines.join('\n')}\n\n`),
    )
  }
}
