// Writes what scripts/generated.ts makes. Node 20 runs no TypeScript, so that is bundled first.
import {writeFileSync} from 'node:fs'
import {rolldown} from 'rolldown'

const build = await rolldown({
  input: 'scripts/generated.ts',
  platform: 'node',
  external: /^[@a-z][^:]*(?<!\.ts)$/,
})
await build.write({dir: 'node_modules/.generate', entryFileNames: '[name].mjs', chunkFileNames: '[name].mjs'})
const {generated} = await import('../node_modules/.generate/generated.mjs')
for (const [path, text] of generated()) writeFileSync(path, text)
