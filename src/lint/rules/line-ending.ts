import {endingCount, isMixed, sum, uniformEnding, type Tally} from '../../analyze/content/endings'
import type {Ending} from '../../util/content'
import type {RuleContext} from '../file-context'
import type {Impact} from '../finding'
import {convertTo} from '../fixes'
import type {Rule} from './rule'
import {decidedBy, ENDING_NAMES, isSparedAsMixed, keyOfCrlf, shareOfLines} from './shared'

export const lineEnding: Rule = {
  id: 'line-ending',
  level: 'error',
  subject: 'ending',
  reads: 'first-bytes',
  summary: 'A file should be stored with the line endings that your policy asks for.',
  explanation: `Wrong or mixed line endings turn a later one-line change into a whole-file diff, and hide
history from blame. If \`.gitattributes\` marks a file as \`text\`, git must store it with LF, whatever a
checkout has. A file with CRs and no LF counts as having CR endings, and \`\\r\\r\\n\` counts as one wrong
ending.`,
  fixes: `Safe: converts the line endings, and does not add a final newline. It is unsafe for a file with mixed
endings if \`.hgeol\` sets \`only-consistent\`.`,
  check(file) {
    const {stored, endings, shebang, kind, isNormalised, policy, wanted, info} = file
    if (!stored) return undefined
    const lfOnLine = kind === 'script' && stored !== 'lf' ? shebang?.line : undefined
    const wrong = wrongEndings(file, stored, lfOnLine)
    if (wrong.length === 0) return undefined

    const {count, line} = sum(...wrong.map(([, tally]) => tally))
    const found = `${wrong.map(([name]) => name).join(' or ')} on ${shareOfLines(count, endingCount(info.endings))}`
    const conversion = {...convertTo(stored, {isCrOnly: endings.cr.count > 0}), lfOnLine}
    const isGitsRule = isNormalised && wanted !== stored
    return {
      line,
      count,
      message: `has ${found} where ${isGitsRule ? 'git must store' : 'it should have'} ${ENDING_NAMES[stored]}, ${consequence(file)}`,
      label: `should end in ${ENDING_NAMES[stored]}`,
      policy: isGitsRule ? policy.attributes.text?.origin : decidedBy(file),
      impact: impactOf(file),
      key: keyOfCrlf(file),
      replaces: ['hidden-edit'],
      fix: {
        kind: 'edit',
        safety: isSparedAsMixed(file) ? 'unsafe' : 'safe',
        endings: conversion,
        store: stored,
      },
    }
  },
  settingsThatDescribe({endings, info}) {
    const eol = uniformEnding(info.ignored ? info.endings : endings)
    return eol && eol !== 'cr' ? [{eol}, {eol: 'ignore'}] : [{eol: 'ignore'}]
  },
}

function wrongEndings(
  {endings}: RuleContext,
  stored: Ending,
  lfOnLine?: number,
): [string, Tally][] {
  const {crlf, doubled, cr, secondLfLine} = endings
  const lf =
    endings.lf.line === lfOnLine ? {count: endings.lf.count - 1, line: secondLfLine} : endings.lf
  const tallies = Object.entries({CRLF: crlf, LF: lf, 'CR CR LF': doubled, CR: cr})
  return tallies.filter(([name, {count}]) => count > 0 && name !== ENDING_NAMES[stored])
}

function harmOf({format, wanted}: RuleContext): string | undefined {
  return format?.wants === wanted ? format?.harm : undefined
}

function impactOf(file: RuleContext): Impact {
  if (file.format?.isStrict && file.wanted === 'lf') return 'breaks'
  return harmOf(file) && !file.isNormalised ? 'may-break' : 'style'
}

function consequence(file: RuleContext): string {
  const {info, endings, isNormalised, expected} = file
  if (isNormalised && endings.cr.count === 0 && impactOf(file) === 'style') {
    return 'so git can show it as modified when nobody has edited it'
  }
  if (harmOf(file)) return `so ${harmOf(file)}`
  if (endings.cr.count > 0) return 'so most tools see a single line'
  if (isMixed(info.endings)) return 'so the next save may change lines that nobody edited'
  return expected.value === 'keep' || expected.by === 'baseline'
    ? 'so its diff and its blame show every line as changed'
    : 'so a later edit may show every line as changed'
}
