import {folderOf} from '../base/paths'
import {code, counted} from '../base/text'
import {patternForPath, patternForType} from '../policy/gitattributes/advice'
import {placeOf, type Origin} from '../policy/clauses'
import {ATTRIBUTES} from '../policy/policy-file'
import {hasCrlf} from '../scan/endings'
import type {Report, Rule, Subject} from './rule'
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
the file wants, or against a pattern of the same rank in another policy file; \`eol=crlf\` on a shell script or an
executable script; and plain \`text\` on a binary, on UTF-16, or on CRs that are data. The finding is on the
attribute's line, and gives the line to add below it.`,
  fixes: 'None: which side is right is for you to say.',
  check(subject) {
    const {text} = subject.policy.attributes
    if (!text || text.value === 'off' || !subject.isInGit) return undefined
    const conflict = corruption(subject) ?? wrongEnding(subject) ?? disagreement(subject)
    if (!conflict) return undefined
    const {origin, harm, cure, against} = conflict
    const path = origin.file.endsWith(ATTRIBUTES)
      ? subject.path.slice(folderOf(origin.file).length)
      : subject.path
    const isByType =
      subject.kind !== 'wide' &&
      subject.kind !== 'payload' &&
      subject.decision.by !== 'override' &&
      (subject.kind !== 'script' || subject.isShell)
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

function named({path}: Subject): string {
  return code(path)
}

/** Plain `text` converts whatever it is given. */
function corruption(subject: Subject): Conflict | undefined {
  const {kind, facts, wanted, isShell, policy, hasOnlyCheckoutCrs} = subject
  const {text, eol} = policy.attributes
  if (text?.value !== 'on') return undefined
  const {origin} = text
  if (kind === 'binary' || kind === 'payload' || kind === 'wide') {
    if (!facts.hasCr && !(facts.hasLf && eol?.value !== 'lf')) return undefined
    const harm = `lets git corrupt ${named(subject)}, ${kind === 'wide' ? 'which is not 8-bit text' : 'a binary file'}`
    return {origin, harm, cure: kind === 'binary' ? 'binary' : '-text'}
  }
  if (wanted || isShell || hasOnlyCheckoutCrs || !hasCrlf(facts.endings)) return undefined
  return {
    origin,
    harm: `makes git strip the CRs that ${named(subject)} needs`,
    cure: '-text',
    against: decidedBy(subject),
  }
}

function wrongEnding(subject: Subject): Conflict | undefined {
  const {kind, wanted, isShell, shebang, mode, policy} = subject
  const {eol} = policy.attributes
  if (!eol || kind === 'wide') return undefined
  const {origin, value} = eol
  if (value === 'crlf' && kind === 'script' && (isShell || (shebang && mode === 'executable'))) {
    return {
      origin,
      harm: `checks ${named(subject)} out with CRLF, so that it cannot run`,
      cure: 'text eol=lf',
    }
  }
  if (!wanted || wanted === value) return undefined
  return {
    origin,
    harm: `checks ${named(subject)} out with ${ENDING_NAMES[value]}, though it wants ${ENDING_NAMES[wanted]}`,
    cure: wanted === 'cr' ? '-text' : `text eol=${wanted}`,
    against: decidedBy(subject),
  }
}

function disagreement(subject: Subject): Conflict | undefined {
  const {decision, policy} = subject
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
    harm: `disagrees with ${code(placeOf(other.origin))} about ${named(subject)}, so editors and git undo each other's work`,
    cure: other.value === 'cr' ? '-text' : `text eol=${other.value}`,
    against: other.origin,
  }
}

function merge(reports: Report[]): Report {
  const first = reports[0]!
  const lines = [...new Set(reports.map(({remedy}) => remedy))]
  const more = lines.length > LINES_SHOWN ? ` and ${counted(lines.length - LINES_SHOWN, 'more line')}` : ''
  const others =
    reports.length > 1 ? `; it works against ${counted(reports.length - 1, 'other file')} too` : ''
  return {
    ...first,
    count: reports.length,
    message: `${first.message}${others}`,
    remedy: `add below it: ${lines.slice(0, LINES_SHOWN).join(', ')}${more}`,
  }
}
