// The steps before and after ncc that let a bundle start sooner. Together they save a tenth of a hook's time.
import {isAbsolute, join} from 'node:path'
import {rollup} from 'rollup'
import {minify} from 'terser'
import ts from 'typescript'

const COMPILER_OPTIONS = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
}

const typescript = {
  name: 'typescript',
  resolveId(name, importer) {
    if (!importer) return name
    const {resolvedModule} = ts.resolveModuleName(name, importer, COMPILER_OPTIONS, ts.sys)
    return resolvedModule?.resolvedFileName
  },
  transform: code => ts.transpile(code, COMPILER_OPTIONS),
}

const isPackage = name => !name.startsWith('.') && !isAbsolute(name)

/**
 * Joins our own modules into one file for the entry point, and one for each part that is imported on demand.
 * ncc alone keeps every module that two parts share separate, and each is then set up at every start.
 * Writes to `folder`, and returns the file to give to ncc.
 */
export async function joinModules(entryFile, folder) {
  const build = await rollup({
    input: entryFile,
    external: isPackage,
    plugins: [typescript],
    preserveEntrySignatures: false,
  })
  await build.write({dir: folder, chunkFileNames: '[name].js', hoistTransitiveImports: false})
  return join(folder, 'index.js')
}

/** ncc's own `minify` leaves out the chunks, and keeps the functions of a library that nothing calls. */
export async function minified(code) {
  const result = await minify(code, {
    compress: {defaults: false, unused: true, side_effects: true},
    // For stack traces.
    keep_classnames: true,
    keep_fnames: true,
    // One other character would have V8 keep the whole file in two bytes for each.
    format: {ascii_only: true},
  })
  return withModulesInParentheses(result.code)
}

/** V8 parses a function twice, unless it stands in parentheses. The minifier removes those around each module. */
function withModulesInParentheses(code) {
  const file = ts.createSourceFile('bundle.js', code, ts.ScriptTarget.Latest)
  let result = ''
  let copied = 0

  function visit(node) {
    if (!isModule(node)) return ts.forEachChild(node, visit)
    const {pos, end} = node.initializer
    result += `${code.slice(copied, pos)}(${code.slice(pos, end)})`
    copied = end
    return undefined
  }

  visit(file)
  return result + code.slice(copied)
}

/** ncc writes a module as `123: function () {…}`. */
function isModule(node) {
  if (!ts.isPropertyAssignment(node)) return false
  return ts.isNumericLiteral(node.name) && ts.isFunctionExpression(node.initializer)
}
