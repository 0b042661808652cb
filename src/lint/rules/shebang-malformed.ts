import type {ContentInfo} from '../../analyze/content/scanner'
import type {Flaw} from '../../analyze/content/shebang'
import type {Shebang} from '../../analyze/file-types/file-type'
import {encodingName, UTF8_BOM} from '../../util/content'
import {listed, shown} from '../../util/text'
import type {Problem} from '../finding'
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

    const causes = causesOf(shebang, info)
    const found = shebang.flaws.map(flaw => causes[flaw])
    const typo = shebang.flaws.includes('typo')
      ? `${shebang.flaws.join()} ${shebang.marker}`
      : undefined
    const problem: Problem = {
      message: `has a shebang that Linux does not see: ${listed(found, 'and')}`,
      replaces: ['bom'],
      ...impactOfMistake(typo),
    }
    if (info.wideEncoding) {
      return {...problem, remedy: 'save the file as UTF-8 without a byte-order mark'}
    }
    return {...problem, fix: fixOf(shebang)}
  },
}

function causesOf({marker, line}: Shebang, {wideEncoding}: ContentInfo): Record<Flaw, string> {
  const mistyped = `it starts with ${shown(marker)} in place of \`#!\``
  return {
    bom: 'a byte-order mark comes before it',
    blanks: line > 1 ? 'a blank line comes before it' : 'spaces come before it',
    marker: mistyped,
    typo: mistyped,
    'below-comments': `it is on line ${line}, below comments`,
    wide: wideEncoding ? `the file is ${encodingName(wideEncoding)}` : '',
  }
}

function fixOf({flaws, marker, text, ending, textStart, textEnd, textBefore}: Shebang): Fix {
  if (!flaws.includes('below-comments')) {
    return {
      kind: 'edit',
      safety: marker === '##!' ? 'unsafe' : 'safe',
      splice: {start: 0, end: textStart, text: '#!'},
    }
  }

  const bomLength = flaws.includes('bom') ? UTF8_BOM.length : 0
  const comments = textBefore.slice(bomLength).replace(/(?<=[\r\n])[ \t]+$/, '')
  const moved = `#!${text}${ending || '\n'}${comments}`
  return {
    kind: 'edit',
    safety: 'unsafe',
    splice: {start: 0, end: textEnd + ending.length, text: moved},
  }
}
