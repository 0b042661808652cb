import {compileGlob} from './parse'

/** eolint's own globs, as a test of one path. The last glob that matches decides, and `!` takes a match back. */
export function compileGlobList(globs: readonly string[], where: string): (path: string) => boolean {
  const compiled = globs
    .map(glob => {
      const isNegated = glob.startsWith('!')
      const body = glob.slice(isNegated ? 1 : 0).replace(/(?<=[^/])\/$/, '')
      const pattern = body.replace(/^\.?\//, '').replace(/^\.?$/, '**')
      const anchoring = {atAnyDepth: !body.includes('/'), withContents: true}
      return {isNegated, matcher: compileGlob(pattern, 'eolint', anchoring, where)}
    })
    .reverse()
  // A list that only takes matches back starts from everything.
  const isMatchedAtFirst = compiled.length > 0 && compiled.every(({isNegated}) => isNegated)
  return path => {
    const last = compiled.find(({matcher}) => matcher.some(route => route.matches(path)))
    return last ? !last.isNegated : isMatchedAtFirst
  }
}
