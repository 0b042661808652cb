import type {Flaw} from '../../analyze/content/shebang'
import type {Shebang} from '../../analyze/file-types/file-type'
import {encodingName, UTF8_BOM} from '../../util/content'
import {listed, shown} from '../../util/text'
import type {Fix} from '../fixes'
import type {Rule} from './rule'
import {impactOfMistake} from './shared'

export const shebangMalformed: Rule = {
  id: 'shebang-malformed',
  level: 'error',
  subject: 'shebang',
  reads: 'first-bytes',
  summary: "A shebang's `#!` should be the first two bytes of the file.",
  explanation: `Otherwise Linux answers "exec format error". A shell hides that by running the file itself, so
the problem often shows first in Docker or systemd.

A byte-order mark or UTF-16 is reported in any file with a shebang. Spaces or a stray character before \`#!\`,
and typos such as \`!#/\`, \`# !/\` and \`#/bin/sh\`, are reported in executables and in files with a script's
extension. A shebang below the opening comments is reported in executables.`,
  fixes: `Safe: repairs the line. Moving it above comments is unsafe, and so is changing \`##!\` to \`#!\`.
There is no fix for UTF-16.`,
  check({shebang, info}) {
    if (!shebang || shebang.flaws.length === 0) return undefined
    const mistyped = `it starts with ${shown(shebang.marker)} in place of \`#!\``
    const causes: Record<Flaw, string> = {
      bom: 'a byte-order mark comes before it',
      blanks: `${shebang.line > 1 ? 'a blank line comes' : 'spaces come'} before it`,
      marker: mistyped,
      typo: mistyped,
      'below-comments': `it is on line ${shebang.line}, below comments`,
      wide: `the file is ${info.wideEncoding && encodingName(info.wideEncoding)}`,
    }
    const found = shebang.flaws.map(flaw => causes[flaw])
    const message = `has a shebang that Linux does not see: ${listed(found, 'and')}`
    const remedy = 'save the file as UTF-8 without a byte-order mark'
    const cure = info.wideEncoding ? {remedy} : {fix: fixOf(shebang)}
    return {
      message,
      replaces: ['bom'],
      ...cure,
      ...impactOfMistake(message, shebang.flaws.includes('typo')),
    }
  },
}

function fixOf({flaws, marker, text, ending, textStart, textEnd, above}: Shebang): Fix {
  if (!flaws.includes('below-comments')) {
    return {
      kind: 'edit',
      safety: marker === '##!' ? 'unsafe' : 'safe',
      splice: {start: 0, end: textStart, text: '#!'},
    }
  }
  const comments = above
    .slice(flaws.includes('bom') ? UTF8_BOM.length : 0)
    .replace(/(?<=[\r\n])[ \t]+$/, '')
  const moved = `#!${text}${ending || '\n'}${comments}`
  return {
    kind: 'edit',
    safety: 'unsafe',
    splice: {start: 0, end: textEnd + ending.length, text: moved},
  }
}
