// Glob libraries compile to backtracking regular expressions, which a stranger's pattern can keep busy
// for hours. This walk carries the set of positions reached, so it costs pattern length × path length.

export type Token =
  | {kind: 'text'; text: string}
  | {kind: 'one'; accepts: (character: string) => boolean}
  | {kind: 'either'; branches: Token[][]}
  | {kind: 'number'; least: number; most: number}
  /** Any run of characters without a slash. */
  | {kind: 'star'}
  /** Any run of characters. */
  | {kind: 'anything'}
  /** Nothing, or any run that ends in a slash. */
  | {kind: 'folders'}

/** The positions, in order, that `tokens` can reach from `starts`. */
export function advance(tokens: Token[], path: string, starts: number[]): number[] {
  let positions = starts
  for (const token of tokens) {
    if (positions.length === 0) break
    positions = step(token, path, positions)
  }
  return positions
}

function step(token: Token, path: string, starts: number[]): number[] {
  switch (token.kind) {
    case 'text':
      return starts.filter(at => path.startsWith(token.text, at)).map(at => at + token.text.length)
    case 'one':
      return starts.filter(at => at < path.length && token.accepts(path[at]!)).map(at => at + 1)
    case 'either':
      return inOrder(token.branches.flatMap(branch => advance(branch, path, starts)))
    case 'number':
      return inOrder(starts.flatMap(at => numberEnds(path, at, token.least, token.most)))
    default:
      return sweep(token.kind, path, starts)
  }
}

function sweep(kind: 'star' | 'anything' | 'folders', path: string, starts: number[]): number[] {
  const reached: number[] = []
  let next = 0
  let isRunning = false
  for (let at = starts[0]!; at <= path.length; at++) {
    const isAfterSlash = path[at - 1] === '/'
    if (starts[next] === at) {
      next++
      isRunning = true
    } else if (kind === 'star') isRunning &&= !isAfterSlash
    else isRunning = kind === 'anything' || isAfterSlash
    if (isRunning) reached.push(at)
  }
  return reached
}

function numberEnds(path: string, start: number, least: number, most: number): number[] {
  const digits = /^[+-]?(0|[1-9]\d*)/.exec(path.slice(start, start + 16))?.[0] ?? ''
  return Array.from(digits, (_, index) => start + index + 1).filter(end => {
    const value = Number(path.slice(start, end))
    return value >= least && value <= most
  })
}

function inOrder(positions: number[]): number[] {
  return [...new Set(positions)].sort((left, right) => left - right)
}
