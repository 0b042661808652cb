// Writes what scripts/generated.ts makes.
import {writeFileSync} from 'node:fs'
import {register} from 'node:module'

register('./typescript-hooks.mjs', import.meta.url)
const {generated} = await import('./generated.ts')
for (const [path, text] of generated()) writeFileSync(path, text)
