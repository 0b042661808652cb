import type {Shebang} from '../../analyze/file-types/file-type'
import type {PathPolicy} from '../../config/path-policy'
import {code, listed, shown} from '../../util/text'
import type {Problem} from '../finding'
import type {Rule} from './rule'
import {ENV, finalShebang, isAllowed, replacedName, rewriteShebang, throughEnv} from './shared'

export const shebangInterpreter: Rule = {
  id: 'shebang-interpreter',
  level: 'error',
  subject: 'shebang',
  reads: 'first-bytes',
  summary: 'A shebang should name an allowed interpreter, in the configured style.',
  explanation: `The rule reports nothing until you set \`allowed-interpreters\`, \`replace-interpreters\` or
\`shebang-style\`. eolint looks past \`env\` and its options to find the interpreter, and compares its exact
name or its full path. \`/bin/sh\` is accepted in every style.`,
  fixes: `Safe: puts in the replacement, or rewrites the shebang in the \`env\` style. The rewrite is unsafe if
the shebang has arguments.`,
  check(file) {
    const shebang = finalShebang(file)
    if (!shebang?.name) return undefined
    const {policy} = file
    return replaced(shebang, policy) ?? disallowed(shebang, policy) ?? wrongStyle(shebang, policy)
  },
}

function replaced(shebang: Shebang, {settings, origins}: PathPolicy): Problem | undefined {
  const {text, interpreter, interpreterAt, name} = shebang
  const old = replacedName(shebang, settings)
  if (old === undefined) return undefined
  const next = settings['replace-interpreters']![old]!
  const start = next.includes('/') ? interpreterAt : interpreterAt + interpreter.lastIndexOf(name)
  const end = next.includes('/') ? interpreterAt + interpreter.length : start + name.length
  const fixed = `${text.slice(0, start)}${next}${text.slice(end)}`
  if (fixed === text) return undefined
  const message = `is run by ${shown(old)}, which this project replaces with ${code(next)}`
  return {
    message,
    policy: origins['replace-interpreters'],
    fix: rewriteShebang(shebang, fixed, 'safe'),
  }
}

function disallowed(shebang: Shebang, {settings, origins}: PathPolicy): Problem | undefined {
  if (isAllowed(shebang, settings)) return undefined
  const message = `is run by ${shown(shebang.name)}, which is not an allowed interpreter`
  const remedy = `use ${listed(settings['allowed-interpreters']!.map(code), 'or')}`
  return {message, remedy, policy: origins['allowed-interpreters']}
}

function wrongStyle(shebang: Shebang, {settings, origins}: PathPolicy): Problem | undefined {
  const {program, usesEnv, argument, name} = shebang
  const style = settings['shebang-style']
  const common: Partial<Problem> = {
    policy: origins['shebang-style'],
    replaces: ['shebang-unportable'],
  }
  if (style === 'absolute' && usesEnv) {
    const message =
      'finds its interpreter through `env`, but this project requires an absolute path'
    return {...common, message, remedy: `write the full path of ${shown(name)}`}
  }
  if (style !== 'env' || usesEnv || program === '/bin/sh' || !program.startsWith('/')) {
    return undefined
  }
  const fixed = throughEnv(shebang)
  const message = `names the path ${shown(program)}, but this project requires \`env\``
  const fix = fixed ? rewriteShebang(shebang, fixed, argument ? 'unsafe' : 'safe') : undefined
  return {...common, message, remedy: `write ${shown(`#!${fixed ?? `${ENV} ${name}`}`)}`, fix}
}
