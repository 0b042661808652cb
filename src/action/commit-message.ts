import type {Rewrite} from '../fix/plan'
import {fixTrailer} from '../git/change/fix-commit'
import {counted, escapeCharacter, listed, shorten, visible} from '../util/text'

const FILES_LISTED = 50

export function commitMessage(
  rewrites: Rewrite[],
  parent: string,
  custom: string | undefined,
  trailers: string[],
): string {
  return `${custom ?? describe(rewrites)}\n\n${[fixTrailer(parent), ...trailers].join('\n')}\n`
}

function describe(rewrites: Rewrite[]): string {
  const rules = rewrites.flatMap(({findings}) => findings.map(({rule}) => rule))
  const topics = [
    rules.some(rule => /ending|-cr$|newline|unpinned/.test(rule)) && 'line endings',
    rules.includes('bom') && 'BOMs',
    rules.some(rule => rule.startsWith('shebang')) && 'shebangs',
    rules.some(rule => rule.includes('executable')) && 'modes',
  ].filter(topic => topic !== false)
  const subject = listed(topics, 'and') || 'line endings'
  const lines = rewrites
    .slice(0, FILES_LISTED)
    .map(({path, findings}) => `- ${inert(path)}: ${findings.map(({rule}) => rule).join(', ')}`)
  const rest =
    rewrites.length > FILES_LISTED ? [`- and ${counted(rewrites.length - FILES_LISTED, 'more file')}`] : []
  return [`Fix ${subject} in ${counted(rewrites.length, 'file')}`, '', ...lines, ...rest].join('\n')
}

/** In a commit message GitHub acts on `@name`, `#12`, `GH-12`, links and `[skip ci]`. */
function inert(path: string): string {
  return visible(shorten(path, 200)).replace(/[@#[:<]|(?<=\bgh)-(?=\d)/gi, escapeCharacter)
}
