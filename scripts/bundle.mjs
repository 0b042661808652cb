// Builds dist/ from nothing, so that no stale chunk survives.
import {mkdirSync, rmSync, writeFileSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {fileURLToPath} from 'node:url'
import ncc from '@vercel/ncc'
import {minify} from 'terser'
import {withEagerModules, withPlainExports} from './tune-bundle.mjs'

const root = fileURLToPath(new URL('..', import.meta.url))
const doors = process.argv.length > 2 ? process.argv.slice(2) : ['cli', 'action']

// V8 reads a source that is all ASCII sooner. `wrap_func_args` is for `withEagerModules`.
const MINIFY = {keep_classnames: true, format: {ascii_only: true, wrap_func_args: true}}

async function finished(name, source) {
  // ncc minifies only the entry. Dropping the chunks' unused code makes them quicker to load.
  if (name.endsWith('.js') && !process.env.UNMINIFIED)
    return `${(await minify(withEagerModules(source.toString()), MINIFY)).code}\n`
  // Some licences come with CRLF, which git would change on commit.
  return name.endsWith('.txt') ? source.toString().replaceAll('\r\n', '\n') : source
}

for (const door of doors) {
  const folder = join(root, 'dist', door)
  const options = {
    cache: false,
    quiet: true,
    transpileOnly: true,
    target: 'es2022',
    license: 'licenses.txt',
  }
  const {code, assets} = await ncc(join(root, 'src', door, 'index.ts'), options)
  const files = {
    ...Object.fromEntries(Object.entries(assets).map(([name, {source}]) => [name, source])),
    'index.js': withPlainExports(code),
    // CommonJS starts sooner than a module, whatever package the bundle is copied into.
    'package.json': '{"type": "commonjs"}\n',
  }
  rmSync(folder, {recursive: true, force: true})
  for (const [name, source] of Object.entries(files)) {
    const bytes = await finished(name, source)
    mkdirSync(dirname(join(folder, name)), {recursive: true})
    writeFileSync(join(folder, name), bytes, {
      mode: name === 'index.js' && code.startsWith('#!') ? 0o755 : 0o644,
    })
  }
}
