import type {Shebang} from '../../analyze/file-types/file-type'
import type {PathPolicy} from '../../config/path-policy'
import {code, listed, shown} from '../../util/text'
import type {Problem} from '../finding'
import type {Rule} from './rule'
import {ENV, finalShebang, isAllowed, replacementFor, rewriteShebang, throughEnv} from './shebangs'

export const shebangInterpreter: Rule = {
  id: 'shebang-interpreter',
  level: 'error',
  subject: 'shebang',
  reads: 'first-bytes',
  summary: 'A shebang should name an allowed interpreter, in the configured style.',
  applies:
    'It is off until you set `allowed-interpreters`, `replace-interpreters` or `shebang-style`.',
  explanation: `The rule reports nothing until you set \`allowed-interpreters\`, \`replace-interpreters\` or
\`shebang-style\`. eolint looks past \`env\` and its options to find the interpreter, and compares its exact
name or its full path. \`/bin/sh\` is accepted in every style.`,
  fixes: `Safe: puts in the replacement, or rewrites the shebang in the \`env\` style. The rewrite is unsafe if
the shebang has arguments.`,
  check(file): Problem | undefined {
    const shebang = finalShebang(file)
    if (!shebang?.name) return undefined
    const {policy} = file
    return replaced(shebang, policy) ?? disallowed(shebang, policy) ?? wrongStyle(shebang, policy)
  },
}

function replaced(shebang: Shebang, {settings, origins}: PathPolicy): Problem | undefined {
  const replacement = replacementFor(shebang, settings)
  if (!replacement) return undefined

  const {from, to} = replacement
  const fixed = withInterpreter(shebang, to)
  if (fixed === shebang.text) return undefined
  return {
    message: `is run by ${shown(from)}, which this project replaces with ${code(to)}`,
    policy: origins['replace-interpreters'],
    fix: rewriteShebang(shebang, fixed, 'safe'),
  }
}

/** A path replaces the whole interpreter, and a name only its name. */
function withInterpreter(
  {text, interpreter, interpreterOffset, name}: Shebang,
  replacement: string,
): string {
  const oldPart = replacement.includes('/') ? interpreter : name
  const start = interpreterOffset + interpreter.lastIndexOf(oldPart)
  return text.slice(0, start) + replacement + text.slice(start + oldPart.length)
}

function disallowed(shebang: Shebang, {settings, origins}: PathPolicy): Problem | undefined {
  const allowed = settings['allowed-interpreters']
  if (!allowed || isAllowed(shebang, settings)) return undefined
  return {
    message: `is run by ${shown(shebang.name)}, which is not an allowed interpreter`,
    remedy: `use ${listed(allowed.map(code), 'or')}`,
    policy: origins['allowed-interpreters'],
  }
}

function wrongStyle(shebang: Shebang, {settings, origins}: PathPolicy): Problem | undefined {
  const style = settings['shebang-style']
  let problem: Problem | undefined
  if (style === 'absolute') problem = notAbsolute(shebang)
  if (style === 'env') problem = notThroughEnv(shebang)
  return problem && {...problem, policy: origins['shebang-style'], replaces: ['shebang-unportable']}
}

function notAbsolute({usesEnv, name}: Shebang): Problem | undefined {
  if (!usesEnv) return undefined
  return {
    message: 'finds its interpreter through `env`, but this project requires an absolute path',
    remedy: `write the full path of ${shown(name)}`,
  }
}

function notThroughEnv(shebang: Shebang): Problem | undefined {
  const {program, usesEnv, argument, name} = shebang
  if (usesEnv || program === '/bin/sh' || !program.startsWith('/')) return undefined

  const fixed = throughEnv(shebang)
  const suggested = fixed ?? `${ENV} ${name}`
  const safety = argument ? 'unsafe' : 'safe'
  return {
    message: `names the path ${shown(program)}, but this project requires \`env\``,
    remedy: `write ${shown(`#!${suggested}`)}`,
    fix: fixed ? rewriteShebang(shebang, fixed, safety) : undefined,
  }
}
