// Shell text as a syntax tree.
import {forEachChild, parse, type ParsedScript, type SyntaxNode} from 'unbash'
import {catchStackOverflow, spend} from './limits'

/** Returns nothing for text with a syntax error. */
export function parseShell(text: string): ParsedScript | undefined {
  spend(text.length * 4 + 10)

  return catchStackOverflow(() => {
    const tree = parse(text)
    if (tree.errors?.length) return undefined

    parseLazyParts(tree)
    return tree
  })
}

/** The library parses a word's parts when they are first read. Read them all now, so that it cannot fail later. */
function parseLazyParts(tree: SyntaxNode): void {
  const pending = [tree]

  for (let node = pending.pop(); node; node = pending.pop()) {
    forEachChild(node, child => {
      pending.push(child)
    })
  }
}
