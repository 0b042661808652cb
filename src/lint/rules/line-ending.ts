import {
  endingCount,
  isMixed,
  sumTallies,
  uniformEnding,
  type Tally,
} from '../../analyze/content/endings'
import type {Settings} from '../../config/settings'
import type {Ending} from '../../util/content'
import type {RuleContext} from '../file-context'
import type {Impact, Problem} from '../finding'
import {convertTo} from '../fixes'
import type {Rule} from './rule'
import {decidedBy, ENDING_NAMES, isSparedAsMixed, keyOfCrlf, shareOfLines} from './shared'

interface NamedTally extends Tally {
  name: string
}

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
  check(file): Problem | undefined {
    const {targetInBlob, endings, shebang, kind, isNormalised, policy, targetEnding, info} = file
    if (!targetInBlob) return undefined

    const lfOnLine = kind === 'script' && targetInBlob !== 'lf' ? shebang?.line : undefined
    const wrong = wrongEndings(file, targetInBlob, lfOnLine)
    if (wrong.length === 0) return undefined

    const {count, line} = sumTallies(...wrong)
    const names = wrong.map(({name}) => name).join(' or ')
    const lines = shareOfLines(count, endingCount(info.endings))
    const isGitsRule = isNormalised && targetEnding !== targetInBlob
    const requirement = isGitsRule ? 'git must store' : 'it should have'
    const conversion = convertTo(targetInBlob, {isCrOnly: endings.cr.count > 0})
    return {
      line,
      count,
      message: `has ${names} on ${lines} where ${requirement} ${ENDING_NAMES[targetInBlob]}, so ${consequenceOf(file)}`,
      label: `should end in ${ENDING_NAMES[targetInBlob]}`,
      policy: isGitsRule ? policy.attributes.text?.origin : decidedBy(file),
      impact: impactOf(file),
      key: keyOfCrlf(file),
      replaces: ['hidden-edit'],
      fix: {
        kind: 'edit',
        safety: isSparedAsMixed(file) ? 'unsafe' : 'safe',
        // A field that is added after a spread gives each object a hidden class of its own, which is slow and large.
        endings: {lfOnLine, ...conversion},
        store: targetInBlob,
      },
    }
  },
  settingsThatDescribe({endings, info}): Settings[] {
    const eol = uniformEnding(info.ignored ? info.endings : endings)
    if (!eol || eol === 'cr') return [{eol: 'ignore'}]
    return [{eol}, {eol: 'ignore'}]
  },
}

/** `lfOnLine` is the shebang's line, which rightly ends in LF. */
function wrongEndings({endings}: RuleContext, stored: Ending, lfOnLine?: number): NamedTally[] {
  const {crlf, doubled, cr} = endings
  let {lf} = endings
  if (lf.line === lfOnLine) lf = {count: lf.count - 1, line: endings.secondLfLine}

  const wrong: NamedTally[] = []
  if (crlf.count > 0 && stored !== 'crlf') wrong.push({name: 'CRLF', ...crlf})
  if (lf.count > 0 && stored !== 'lf') wrong.push({name: 'LF', ...lf})
  if (doubled.count > 0) wrong.push({name: 'CR CR LF', ...doubled})
  if (cr.count > 0 && stored !== 'cr') wrong.push({name: 'CR', ...cr})
  return wrong
}

/** What the wrong ending does to a file of its format, if it is the format that asks for the right one. */
function harmOf({format, targetEnding}: RuleContext): string | undefined {
  return format?.eol === targetEnding ? format?.harm : undefined
}

function impactOf(file: RuleContext): Impact {
  if (file.format?.isStrict && file.targetEnding === 'lf') return 'breaks'
  if (harmOf(file) && !file.isNormalised) return 'may-break'
  return 'style'
}

function consequenceOf(file: RuleContext): string {
  const {info, endings, isNormalised, expected} = file
  const isCrOnly = endings.cr.count > 0
  if (isNormalised && !isCrOnly && impactOf(file) === 'style') {
    return 'git can show it as modified when nobody has edited it'
  }

  const harm = harmOf(file)
  if (harm) return harm
  if (isCrOnly) return 'most tools see a single line'
  if (isMixed(info.endings)) return 'the next save may change lines that nobody edited'
  if (expected.value === 'keep' || expected.source === 'baseline') {
    return 'its diff and its blame show every line as changed'
  }
  return 'a later edit may show every line as changed'
}
