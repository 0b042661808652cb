// Builds dist/ from nothing, so that no stale chunk survives. `UNMINIFIED=1` gives readable stack traces, and is quicker.
import {mkdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import ncc from '@vercel/ncc'

const root = fileURLToPath(new URL('..', import.meta.url))
const entries = process.argv.length > 2 ? process.argv.slice(2) : ['cli', 'action']

// No module of it is bundled, but the list of known file types is derived from it.
const linguist = `linguist-languages\nMIT\n${readFileSync(join(root, 'node_modules/linguist-languages/LICENSE'), 'utf8')}`

for (const entry of entries) {
  const {code, assets} = await ncc(join(root, 'src', entry, 'index.ts'), {
    cache: false,
    quiet: true,
    transpileOnly: true,
    minify: !process.env.UNMINIFIED,
    // Only webpack's own wrappers follow this. As arrow functions V8 parses them three times, which slows every start.
    target: 'es5',
    license: 'licenses.txt',
  })
  const files = {
    ...Object.fromEntries(Object.entries(assets).map(([name, {source}]) => [name, source])),
    'index.js': code,
    // Some licences come with CRLF, which git would change on commit.
    'licenses.txt': `${assets['licenses.txt'].source}\n\n${linguist}`.replaceAll('\r\n', '\n'),
    // The bundle is CommonJS, whatever package it is copied into.
    'package.json': '{"type": "commonjs"}\n',
  }
  const folder = join(root, 'dist', entry)
  rmSync(folder, {recursive: true, force: true})
  mkdirSync(folder, {recursive: true})
  for (const [name, bytes] of Object.entries(files))
    writeFileSync(join(folder, name), bytes, {mode: bytes.indexOf('#!') === 0 ? 0o755 : 0o644})
}
