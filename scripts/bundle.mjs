// Builds dist/ from nothing, so that no stale chunk survives. `UNMINIFIED=1` gives readable stack traces, and is quicker.
import {mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import ncc from '@vercel/ncc'

const root = fileURLToPath(new URL('..', import.meta.url))
const entries = process.argv.length > 2 ? process.argv.slice(2) : ['cli', 'action']

/** The licence of each bundled package. ncc's own `license` option misses some, such as yaml and @actions/core. */
function licencesOf(modules) {
  const folders = [...modules].flatMap(
    ({resource}) => resource?.replaceAll('\\', '/').match(/^.*\/node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? [],
  )
  // No module of linguist-languages is bundled, but the list of known file types is derived from it.
  const texts = [...new Set([...folders, join(root, 'node_modules/linguist-languages')])].map(folder => {
    const {name, license} = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
    const file = readdirSync(folder).find(file => /^licen[cs]e/i.test(file))
    return `${name}\n${license}\n${file ? readFileSync(join(folder, file), 'utf8') : ''}`
  })
  // Some licences come with CRLF, which git would change on commit.
  return [...new Set(texts)].sort().join('\n\n').replaceAll('\r\n', '\n')
}

for (const entry of entries) {
  const {code, assets, stats} = await ncc(join(root, 'src', entry, 'index.ts'), {
    cache: false,
    quiet: true,
    transpileOnly: true,
    minify: !process.env.UNMINIFIED,
    // Only webpack's own wrappers follow this. As arrow functions V8 parses them three times, which slows every start.
    target: 'es5',
  })
  const files = {
    ...Object.fromEntries(Object.entries(assets).map(([name, {source}]) => [name, source])),
    'index.js': code,
    'licenses.txt': licencesOf(stats.compilation.modules),
    // The bundle is CommonJS, whatever package it is copied into.
    'package.json': '{"type": "commonjs"}\n',
  }
  const folder = join(root, 'dist', entry)
  rmSync(folder, {recursive: true, force: true})
  mkdirSync(folder, {recursive: true})
  for (const [name, bytes] of Object.entries(files))
    writeFileSync(join(folder, name), bytes, {mode: bytes.indexOf('#!') === 0 ? 0o755 : 0o644})
}
