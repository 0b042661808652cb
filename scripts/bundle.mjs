// Builds dist/ from nothing, so that no stale chunk survives.
import {mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {rolldown} from 'rolldown'

const root = fileURLToPath(new URL('..', import.meta.url))
const doors = process.argv.length > 2 ? process.argv.slice(2) : ['cli', 'action']

function licenceOf(folder) {
  const {name, license} = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  const file = readdirSync(folder)
    .sort()
    .find(entry => /^licen[cs]e/i.test(entry))
  // Some come with CRLF, which git would change on commit.
  const text = file ? readFileSync(join(folder, file), 'utf8').replaceAll('\r\n', '\n').trim() : ''
  return `${name}\n${license}\n${text}\n`
}

function licences(chunks) {
  const folders = chunks
    .flatMap(({moduleIds}) => moduleIds)
    .flatMap(id => /^.*[/\\]node_modules[/\\](@[^/\\]+[/\\])?[^/\\]+/.exec(id)?.[0] ?? [])
  // src/analyze/file-types/known-types.ts is derived from it.
  folders.push(join(root, 'node_modules/linguist-languages'))
  return [...new Set([...new Set(folders)].map(licenceOf))].sort().join('\n\n')
}

// CommonJS starts sooner than a module, whatever package the bundle is copied into.
async function chunksOf(input) {
  const build = await rolldown({
    cwd: root,
    input,
    platform: 'node',
    transform: {target: 'node20'},
    // Its other build is CommonJS, which cannot be shaken and takes three times as long to load.
    resolve: {alias: {yaml: join(root, 'node_modules/yaml/browser/index.js')}},
    onLog(_, warning) {
      // The action needs at once some of what the command line loads late.
      if (warning.code !== 'INEFFECTIVE_DYNAMIC_IMPORT' || !input.includes('/action/'))
        throw new Error(warning.message)
    },
  })
  const {output} = await build.generate({
    format: 'cjs',
    strict: true,
    // Node decodes it sooner, and V8 holds it in half the memory.
    charset: 'ascii',
    dynamicImportInCjs: false,
    externalLiveBindings: false,
    topLevelVar: true,
    chunkFileNames: '[name].js',
    minify: !process.env.UNMINIFIED,
  })
  return output
}

for (const door of doors) {
  // Built apart, so that each starts from a single file.
  const output = [...(await chunksOf(`src/${door}/index.ts`)), ...(await chunksOf(`src/${door}/worker.ts`))]
  const files = {
    ...Object.fromEntries(output.map(({fileName, code}) => [fileName, `${code.trimEnd()}\n`])),
    'licenses.txt': licences(output),
    'package.json': '{"type": "commonjs"}\n',
  }
  const folder = join(root, 'dist', door)
  rmSync(folder, {recursive: true, force: true})
  mkdirSync(folder, {recursive: true})
  for (const [name, bytes] of Object.entries(files))
    writeFileSync(join(folder, name), bytes, {mode: bytes.indexOf('#!') === 0 ? 0o755 : 0o644})
}
