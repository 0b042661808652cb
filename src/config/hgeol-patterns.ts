// Compiles Mercurial's kinds of pattern, such as `glob:`, `path:` and `re:`.
import {posix} from 'node:path'
import type {RE2JS} from 're2js'
import {Failure} from '../util/errors'
import {LIMITS} from '../util/limits'
import {folderOf} from '../util/paths'
import {clipped} from '../util/text'
import type {Matcher} from './glob/match'
import {checkPatternLength, compileGlob} from './glob/parse'

const KIND_PREFIX =
  /^(glob|rootglob|relglob|path|relpath|filepath|rootfilesin|re|relre|set|listfile0?|include|subinclude):/

export async function compileMercurialPattern(pattern: string, where: string): Promise<Matcher> {
  checkPatternLength(pattern, where)

  const kind = KIND_PREFIX.exec(pattern)?.[1] ?? 'glob'
  const body = pattern.replace(KIND_PREFIX, '')
  const normalised = posix.normalize(body).replace(/^\.\/?$|\/$/, '')
  switch (kind) {
    case 'glob':
    case 'rootglob':
    case 'relglob':
      return compileGlob(normalised, 'mercurial', {atAnyDepth: kind === 'relglob'}, where)
    case 'path':
    case 'relpath':
    case 'filepath':
      return [{matches: path => isAtOrBelow(normalised, path)}]
    case 'rootfilesin':
      return [{matches: path => folderOf(path).slice(0, -1) === normalised}]
    case 're': {
      const expression = await compileExpression(body, where)
      return [{matches: path => expression.matcher(path).lookingAt()}]
    }
    case 'relre': {
      const expression = await compileExpression(body, where)
      return [{matches: path => expression.matcher(path).find()}]
    }
    default:
      throw new Failure(
        `${where}: only Mercurial can evaluate a \`${kind}:\` pattern`,
        'Write it as a glob.',
      )
  }
}

function isAtOrBelow(top: string, path: string): boolean {
  return top === '' || path === top || path.startsWith(`${top}/`)
}

/** RE2 matches in linear time, whatever the expression. */
async function compileExpression(source: string, where: string): Promise<RE2JS> {
  checkUnrolledLength(source, where)

  // Python's `\Z` is RE2's `\z`.
  const translated = source.replace(/\\[^]/g, escape => (escape === '\\Z' ? '\\z' : escape))
  const {RE2JS, RE2JSException} = await import('re2js')
  try {
    return RE2JS.compile(translated)
  } catch (error) {
    if (!(error instanceof RE2JSException)) throw error
    throw new Failure(
      `${where}: the regular expression cannot be used: ${clipped(error.message, 200)}`,
      'Write it without look-around and back-references, or as a glob.',
    )
  }
}

/** Counted repeats are unrolled when the expression is compiled, so they are bounded before that. */
function checkUnrolledLength(source: string, where: string): void {
  let length = source.length
  for (const [, min, max] of source.matchAll(/\{(\d+)(?:,(\d*))?\}/g)) {
    const repeats = Number(max || min)
    length *= Math.max(repeats, 1)
  }
  if (length <= LIMITS.regularExpressionSteps) return

  throw new Failure(
    `${where}: the regular expression, with its repeats written out, is longer than the limit of ${LIMITS.regularExpressionSteps} characters`,
    'Simplify it, or write it as a glob.',
  )
}
