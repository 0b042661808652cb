import {posix} from 'node:path'
import {Failure, messageOf} from '../../util/errors'
import {LIMITS} from '../../util/limits'
import {folderOf} from '../../util/paths'
import {code, shorten} from '../../util/text'
import type {Matcher} from '../glob/match'
import {checkPatternLength, compileGlob} from '../glob/parse'

const KIND =
  /^(glob|rootglob|relglob|path|relpath|filepath|rootfilesin|re|relre|set|listfile0?|include|subinclude):/

export async function compileMercurialPattern(pattern: string, where: string): Promise<Matcher> {
  checkPatternLength(pattern, where)
  const prefix = KIND.exec(pattern)
  const kind = prefix?.[1] ?? 'glob'
  const body = pattern.slice(prefix?.[0].length ?? 0)
  const cleaned = posix.normalize(body).replace(/^\.\/?$|\/$/, '')
  switch (kind) {
    case 'glob':
    case 'rootglob':
    case 'relglob':
      return compileGlob(cleaned, 'mercurial', {atAnyDepth: kind === 'relglob'}, where)
    case 'path':
    case 'relpath':
    case 'filepath':
      return [{matches: path => cleaned === '' || path === cleaned || path.startsWith(`${cleaned}/`)}]
    case 'rootfilesin':
      return [{matches: path => folderOf(path).slice(0, -1) === cleaned}]
    case 're':
    case 'relre':
      return compileExpression(body, kind === 're', where)
    default:
      throw new Failure(
        `${where}: only Mercurial can evaluate a ${code(`${kind}:`)} pattern`,
        'Write it as a glob.',
      )
  }
}

/** RE2 matches in linear time, whatever the expression. */
async function compileExpression(source: string, isRooted: boolean, where: string): Promise<Matcher> {
  const repeats = Array.from(source.matchAll(/\{(\d+)(?:,(\d*))?\}/g), ([, least, most]) =>
    Number(most || least),
  )
  // Counted repeats are unrolled when the expression is compiled, so they are bounded before that.
  const steps = source.length * repeats.reduce((product, count) => product * Math.max(count, 1), 1)
  if (steps > LIMITS.regularExpressionSteps) {
    throw new Failure(
      `${where}: the regular expression, with its repeats written out, is longer than the limit of ${LIMITS.regularExpressionSteps} characters`,
      'Simplify it, or write it as a glob.',
    )
  }
  const {RE2JS} = await import('re2js')
  try {
    const expression = RE2JS.compile(source.replace(/\\[^]/g, escape => (escape === '\\Z' ? '\\z' : escape)))
    return [
      {matches: path => (isRooted ? expression.matcher(path).lookingAt() : expression.matcher(path).find())},
    ]
  } catch (error) {
    throw new Failure(
      `${where}: the regular expression cannot be used: ${code(shorten(messageOf(error), 200))}`,
      'Write it without look-around and back-references, or as a glob.',
    )
  }
}
