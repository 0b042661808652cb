// Builds dist/ from nothing, so that no stale chunk survives. Rolldown puts a chunk's modules into one scope;
// webpack and ncc reach every import through a getter, which slows both start-up and the loops over files.
import {chmodSync, copyFileSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {build} from 'rolldown'
import {licencesOf} from './licences.mjs'

const root = fileURLToPath(new URL('..', import.meta.url))
const inPackages = path => join(root, 'node_modules', path)

for (const door of ['cli', 'action']) {
  const dir = join(root, 'dist', door)
  const {output} = await build({
    cwd: root,
    input: `src/${door}/index.ts`,
    platform: 'node',
    // The same parser as ES modules, whose unused parts can be dropped.
    resolve: {alias: {yaml: inPackages('yaml/browser/index.js')}},
    // The toolkit imports an HTTP stack that only calls to the API use. Marked so, it goes into their chunk.
    treeshake: {
      moduleSideEffects: [{test: /node_modules[/\\](@actions|undici|tunnel)[/\\]/, sideEffects: false}],
    },
    transform: {target: 'node20'},
    output: {
      dir,
      cleanDir: true,
      // CommonJS starts sooner than a module.
      format: 'cjs',
      dynamicImportInCjs: false,
      chunkFileNames: '[name].js',
      minify: !process.env.UNMINIFIED,
      footer: '\n',
    },
  })
  writeFileSync(join(dir, 'package.json'), '{"type": "commonjs"}\n')
  writeFileSync(join(dir, 'licenses.txt'), licencesOf(output.flatMap(({moduleIds}) => moduleIds)))
  // The parser inside `editorconfig` looks for this beside itself.
  copyFileSync(inPackages('@one-ini/wasm/one_ini_bg.wasm'), join(dir, 'one_ini_bg.wasm'))
}
chmodSync(join(root, 'dist/cli/index.js'), 0o755)
