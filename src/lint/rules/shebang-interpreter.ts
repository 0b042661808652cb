import type {Shebang} from '../../analyze/file-types/file-type'
import type {PathPolicy} from '../../config/path-policy'
import {code, listed, shown} from '../../util/text'
import type {Problem} from '../finding'
import type {Rule} from './rule'
import {ENV, finalShebang, rewriteShebang, throughEnv} from './shared'

export const shebangInterpreter: Rule = {
  id: 'shebang-interpreter',
  level: 'error',
  subject: 'shebang',
  reads: 'first-bytes',
  summary:
    'A shebang should name an interpreter that the configuration allows, in the style that it asks for.',
  explanation: `The rule is silent until you set \`allowed-interpreters\`, \`replace-interpreters\` or
\`shebang-style\`. The interpreter is found behind \`env\`, its options and its assignments, and is compared by its
exact name or its whole path. \`/bin/sh\` suits every style.`,
  fixes:
    'Safe for a replacement, and for the `env` style when there are no arguments; with arguments it is unsafe.',
  check(file) {
    const shebang = finalShebang(file)
    if (!shebang?.name) return undefined
    const {policy} = file
    return replaced(shebang, policy) ?? disallowed(shebang, policy) ?? wrongStyle(shebang, policy)
  },
}

function replaced(shebang: Shebang, {settings, origins}: PathPolicy): Problem | undefined {
  const {text, interpreter, interpreterAt, name} = shebang
  const replacements = settings['replace-interpreters'] ?? {}
  const old = [interpreter, name].find(key => Object.hasOwn(replacements, key))
  if (old === undefined) return undefined
  const next = replacements[old]!
  const start = next.includes('/') ? interpreterAt : interpreterAt + interpreter.lastIndexOf(name)
  const end = next.includes('/') ? interpreterAt + interpreter.length : start + name.length
  const fixed = `${text.slice(0, start)}${next}${text.slice(end)}`
  if (fixed === text) return undefined
  return {
    line: 1,
    message: `is run by ${shown(old)}, which this project replaces with ${code(next)}`,
    policy: origins['replace-interpreters'],
    fix: rewriteShebang(shebang, fixed, 'safe'),
  }
}

function disallowed({name, interpreter}: Shebang, {settings, origins}: PathPolicy): Problem | undefined {
  const allowed = settings['allowed-interpreters']
  if (!allowed?.length || allowed.includes(name) || allowed.includes(interpreter)) return undefined
  return {
    line: 1,
    message: `is run by ${shown(name)}, which is not an allowed interpreter`,
    policy: origins['allowed-interpreters'],
    remedy: `use ${listed(allowed.map(code), 'or')}`,
  }
}

function wrongStyle(shebang: Shebang, {settings, origins}: PathPolicy): Problem | undefined {
  const {program, usesEnv, argument, name} = shebang
  const style = settings['shebang-style']
  const common = {line: 1, policy: origins['shebang-style']}
  if (style === 'absolute' && usesEnv) {
    const message = 'finds its interpreter through `env`, where this project names an absolute path'
    return {
      ...common,
      message,
      remedy: `write the full path of ${shown(name)}`,
      replaces: ['shebang-unportable'],
    }
  }
  if (style !== 'env' || usesEnv || program === '/bin/sh' || !program.startsWith('/')) return undefined
  const fixed = throughEnv(shebang)
  return {
    ...common,
    message: `names the path ${shown(program)}, where this project goes through \`env\``,
    remedy: `write ${shown(`#!${fixed ?? `${ENV} ${name}`}`)}`,
    replaces: ['shebang-unportable'],
    fix: fixed ? rewriteShebang(shebang, fixed, argument ? 'unsafe' : 'safe') : undefined,
  }
}
