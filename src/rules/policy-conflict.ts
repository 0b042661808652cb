import {folderOf} from '../base/paths'
import {code, counted} from '../base/text'
import {patternForPath, patternForType} from '../policy/gitattributes/advice'
import {placeOf, type Origin} from '../policy/clauses'
import {ATTRIBUTES} from '../policy/policy-file'
import {hasCrlf} from '../scan/endings'
import {dataLinesOf} from '../kinds/formats'
import type {Evidence} from '../model/evidence'
import type {Finding} from '../model/finding'
import type {Draft, Rule} from './rule'
import {decidedBy, ENDING_NAMES} from './shared'

interface Conflict {
  origin: Origin
  /** Completes "…, which". */
  harm: string
  /** The attributes that would set it right. */
  cure: string
  against?: Origin | string
}

const LINES_SHOWN = 5

export const policyConflict: Rule = {
  id: 'policy-conflict',
  level: 'warning',
  summary: 'An attribute should not work against a file that it reaches.',
  explanation: `Git obeys \`.gitattributes\` alone, so no change to the file can mend these: an \`eol=\` against what
the file wants, or against a pattern of the same rank in another policy file; \`eol=crlf\` on a shell script, an
executable script or another kind that CRLF breaks; and plain \`text\` on a binary, on UTF-16, or on CRs that are data. The finding is on the
attribute's line, and gives the line to add below it.`,
  fixes: 'None: which side is right is for you to say.',
  check(file) {
    const {text} = file.policy.attributes
    if (!text || text.value === 'off' || !file.isInGit) return undefined
    const conflict = corruption(file) ?? wrongEnding(file) ?? disagreement(file)
    if (!conflict) return undefined
    const {origin, harm, cure, against} = conflict
    const path = origin.file.endsWith(ATTRIBUTES) ? file.path.slice(folderOf(origin.file).length) : file.path
    const isByType =
      file.kind !== 'wide' &&
      file.kind !== 'payload' &&
      !file.format?.sharesExtension &&
      !file.facts.spared &&
      file.decision.by !== 'override' &&
      (file.kind !== 'script' || file.isShell)
    return {
      path: origin.file,
      line: origin.line,
      message: `has ${code(origin.text)}, which ${harm}`,
      policy: against,
      remedy: code(`${isByType ? patternForType(path) : patternForPath(path)} ${cure}`),
    }
  },
  group: {key: ({path, line}) => `${line} ${path}`, merge},
}

/** Plain `text` converts whatever it is given. */
function corruption(file: Evidence): Conflict | undefined {
  const {kind, facts, wanted, isShell, policy, hasOnlyCheckoutCrs} = file
  const {text, eol} = policy.attributes
  if (text?.value !== 'on') return undefined
  const {origin} = text
  if (kind === 'binary' || kind === 'payload' || facts.wide) {
    if (!facts.hasCr && !(facts.hasLf && eol?.value !== 'lf')) return undefined
    const harm = `lets git corrupt ${code(file.path)}, ${facts.wide ? 'which is not 8-bit text' : 'a binary file'}`
    return {origin, harm, cure: kind === 'binary' ? 'binary' : '-text'}
  }
  const hasIcon =
    dataLinesOf(file.path) &&
    facts.endings.doubled.count > (facts.spared?.endings ?? facts.endings).doubled.count
  if ((wanted && !hasIcon) || isShell || hasOnlyCheckoutCrs || !hasCrlf(facts.endings)) return undefined
  return {
    origin,
    harm: `makes git strip the CRs that ${code(file.path)} needs`,
    cure: '-text',
    against: hasIcon ? undefined : decidedBy(file),
  }
}

function wrongEnding(file: Evidence): Conflict | undefined {
  const {kind, format, wanted, isShell, shebang, mode, policy} = file
  const {eol} = policy.attributes
  if (!eol || kind === 'wide') return undefined
  const {origin, value} = eol
  if (value === 'crlf' && kind === 'script' && (isShell || (shebang && mode === 'executable'))) {
    return {
      origin,
      harm: `checks ${code(file.path)} out with CRLF, so that it cannot run`,
      cure: 'text eol=lf',
    }
  }
  if (value === 'crlf' && format?.isStrict)
    return {
      origin,
      harm: `checks ${code(file.path)} out with CRLF, so that ${format.harm}`,
      cure: 'text eol=lf',
    }
  if (!wanted || wanted === value) return undefined
  return {
    origin,
    harm: `checks ${code(file.path)} out with ${ENDING_NAMES[value]}, though it wants ${ENDING_NAMES[wanted]}`,
    cure: wanted === 'cr' ? '-text' : `text eol=${wanted}`,
    against: decidedBy(file),
  }
}

function disagreement(file: Evidence): Conflict | undefined {
  const {decision, policy} = file
  const [own, ...others] = policy.opinions
  if (own?.format !== 'gitattributes' || (decision.opinion !== own && decision.by !== 'setting'))
    return undefined
  const other = others.find(
    ({value, origin, isNative}) =>
      origin.isCatchAll === own.origin.isCatchAll && value !== own.value && value !== 'ignore' && !isNative,
  )
  if (!other) return undefined
  return {
    origin: own.origin,
    harm: `disagrees with ${code(placeOf(other.origin))} about ${code(file.path)}, so editors and git undo each other's work`,
    cure: other.value === 'cr' ? '-text' : `text eol=${other.value}`,
    against: other.origin,
  }
}

function merge(findings: Finding[]): Draft {
  const first = findings[0]!
  const lines = [...new Set(findings.map(({remedy}) => remedy))]
  const more = lines.length > LINES_SHOWN ? ` and ${counted(lines.length - LINES_SHOWN, 'more line')}` : ''
  const others =
    findings.length > 1 ? `; it works against ${counted(findings.length - 1, 'other file')} too` : ''
  return {
    ...first,
    count: findings.length,
    message: `${first.message}${others}`,
    remedy: `add below it: ${lines.slice(0, LINES_SHOWN).join(', ')}${more}`,
  }
}
