// Builds dist/ from nothing, so that no stale chunk survives. `UNMINIFIED=1` gives readable stack traces, and is quicker.
import {mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import ncc from '@vercel/ncc'
import {joinModules, minified} from './quick-start.mjs'

const root = fileURLToPath(new URL('..', import.meta.url))
const entries = process.argv.length > 2 ? process.argv.slice(2) : ['cli', 'action']

/** The licence of each bundled package. ncc's own `license` option misses some, such as yaml and @actions/core. */
function licencesOf(modules) {
  const folders = modules.flatMap(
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

/** Returns the bundle's files by name, and the modules that went into them. */
async function bundle(entryFile, externals = {}) {
  const {code, assets, stats} = await ncc(entryFile, {
    cache: false,
    quiet: true,
    transpileOnly: true,
    // Only webpack's own wrappers follow this. As arrow functions V8 parses them three times, which slows every start.
    target: 'es5',
    externals,
  })
  const files = {}
  for (const [name, {source}] of Object.entries({...assets, 'index.js': {source: code}}))
    files[name] = process.env.UNMINIFIED ? source : await minified(String(source))
  return {files, modules: [...stats.compilation.modules]}
}

// @actions/core imports undici, which is large, slow to load, and needed only to call the API.
const LAZY_UNDICI = "module.exports = new Proxy({}, {get: (_, name) => require('./undici.js')[name]})\n"

/** Like `bundle`, with undici in a file of its own that is loaded on first use. */
async function bundleWithLazyUndici(entryFile) {
  const main = await bundle(entryFile, {undici: './lazy-undici.js'})
  const undici = await bundle(createRequire(import.meta.url).resolve('undici'))
  return {
    files: {...main.files, 'lazy-undici.js': LAZY_UNDICI, 'undici.js': undici.files['index.js']},
    modules: [...main.modules, ...undici.modules],
  }
}

/** Bundles `src/NAME/index.ts`. */
async function bundleEntry(name) {
  const joined = join(root, '.joined')
  try {
    const entryFile = await joinModules(join(root, 'src', name, 'index.ts'), joined)
    return await (name === 'action' ? bundleWithLazyUndici(entryFile) : bundle(entryFile))
  } finally {
    rmSync(joined, {recursive: true, force: true})
  }
}

const worker = await bundleEntry('worker')

for (const entry of entries) {
  const bundled = await bundleEntry(entry)
  const files = {
    ...bundled.files,
    'worker.js': worker.files['index.js'],
    'licenses.txt': licencesOf(bundled.modules),
    // The bundle is CommonJS, whatever package it is copied into.
    'package.json': '{"type": "commonjs"}\n',
  }
  const folder = join(root, 'dist', entry)
  rmSync(folder, {recursive: true, force: true})
  mkdirSync(folder, {recursive: true})
  for (const [name, bytes] of Object.entries(files))
    writeFileSync(join(folder, name), bytes, {mode: bytes.indexOf('#!') === 0 ? 0o755 : 0o644})
}
