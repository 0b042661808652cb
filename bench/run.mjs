// Usage: npm run bench [-- PART…]. docs/performance.md describes the parts and the method.
import {availableParallelism, cpus} from 'node:os'
import {growth} from './growth.mjs'
import {shell, WORK} from './measure.mjs'
import {PEERS, preparePeers} from './peers.mjs'

const ALL = [...Object.keys(PEERS), 'growth']
const parts = process.argv.length > 2 ? process.argv.slice(2) : ALL
const unknown = parts.find(part => !ALL.includes(part))
if (unknown) throw new Error(`there is no part named ${unknown}; the parts are ${ALL.join(', ')}`)

console.log(
  `${availableParallelism()} cores (${cpus()[0].model}), Node ${process.version}, ${shell(WORK, 'git version')}\n`,
)
const beside = parts.filter(part => part in PEERS)
if (beside.length > 0) preparePeers(beside)
const notes = []
for (const part of beside) notes.push(await PEERS[part]())
console.log(`\n${notes.filter(Boolean).join('\n')}\n`)
if (parts.includes('growth')) await growth()
