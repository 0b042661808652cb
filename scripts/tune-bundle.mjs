// Two changes to what ncc writes, for speed alone. Each fails the build if ncc's output no longer fits it.

function replaced(text, pattern, replacement) {
  const result = text.replace(pattern, replacement)
  if (result === text) throw new Error(`ncc's output has no ${pattern}`)
  return result
}

/** V8 parses a function twice unless it stands in parentheses, and terser keeps those only around an argument. */
export function withEagerModules(chunk) {
  const opening = /^(\/\*\*\*\/ \d+:\n\/\*\*\*\/ )\((?:function)?(\([\w, ]*\))(?: =>)? \{/gm
  return replaced(chunk, opening, '$1Object(function $2 {')
}

/**
 * A module that chunks share exports through getters, which V8 does not inline: each `CR` in a loop is then a lookup
 * and a call. So once a module has run, its exports become plain values. No bundled module assigns to one later.
 */
export function withPlainExports(entry) {
  const declared = replaced(
    entry,
    'var __webpack_module_cache__ = {};',
    '$& var withGetters = new WeakSet();',
  )
  const noted = replaced(declared, '.d = (exports, definition) => {', '$& withGetters.add(exports);')
  return replaced(
    noted,
    /__webpack_modules__\[moduleId\][^;]*;/,
    `$&
    if (withGetters.has(module.exports))
      module.exports = Object.defineProperty({...module.exports}, '__esModule', {value: true});`,
  )
}
