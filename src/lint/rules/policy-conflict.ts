import {hasCrlf} from '../../analyze/content/endings'
import {dataLinesFinder} from '../../analyze/file-types/formats'
import {isCode} from '../../analyze/file-types/names'
import {locationOf, type Origin} from '../../config/policy-file'
import {code, counted} from '../../util/text'
import type {Advice} from '../advice'
import type {RuleContext} from '../file-context'
import type {Finding, Problem} from '../finding'
import {askForLf, attributeLine, mergedAdvice, renormalise} from './advice'
import type {Rule} from './rule'
import {decidedBy, ENDING_NAMES, harmOfCrlf} from './shared'

const REPLACE_CORRUPT =
  'then delete any such file that git has checked out, since that copy is corrupt, and check it out again'

export const policyConflict: Rule = {
  id: 'policy-conflict',
  level: 'warning',
  subject: 'configuration',
  reads: (file: RuleContext) => (mayBeUnseenBinary(file) ? 'all' : 'first-bytes'),
  summary: 'A line in `.gitattributes` should not harm a file that it matches.',
  explanation: `Git follows only \`.gitattributes\`, so editing the file cannot help. The rule reports an
\`eol=\` that contradicts the file's type or another policy file, \`eol=crlf\` on a file that cannot work with
CRLF, and plain \`text\` on a binary, a UTF-16 file or a file whose CRs are data. The finding points to the
attribute, and gives the line to add.`,
  fixes: 'None. Only you can say which side is right.',
  check(file: RuleContext) {
    const {text} = file.policy.attributes
    if (!text || text.value === 'off' || !file.isInGit) return undefined
    return corruption(file) ?? wrongEnding(file) ?? disagreement(file)
  },
  group: {key: ({path, line}) => `${line} ${path}`, merge},
}

/** `harm` completes "…, which". `against` is the policy that the line goes against. */
function conflict(
  origin: Origin,
  harm: string,
  remedy: Advice[],
  against?: Origin | string,
): Problem {
  const {file: path, line, text} = origin
  return {path, line, message: `has ${code(text)}, which ${harm}`, policy: against, remedy}
}

/** Whether plain `text` could corrupt the file, if it has control bytes beyond those that the fast path reads. */
function mayBeUnseenBinary({extension, policy}: RuleContext): boolean {
  const {text, eol} = policy.attributes
  return text?.value === 'on' && eol?.value !== 'lf' && !isCode(extension)
}

/** Plain `text` converts whatever it is given. */
function corruption(file: RuleContext): Problem | undefined {
  const {kind, info, wanted, isShell, policy, hasOnlyCheckoutCrs} = file
  const {text, eol} = policy.attributes
  if (text?.value !== 'on') return undefined
  const {origin} = text
  if (kind === 'binary' || kind === 'payload' || info.wideEncoding) {
    if (!info.hasCr && !(info.hasLf && eol?.value !== 'lf')) return undefined
    // Code can hold many control characters, such as a terminal's colours, and still be text.
    const isTextAnyway =
      kind === 'binary' && info.isBinary && !info.hasNul && !info.hasCr && !info.signature
    if (isTextAnyway && !mayBeUnseenBinary(file)) return undefined
    const harm = `lets git corrupt ${code(file.path)}, ${info.wideEncoding ? 'which is not 8-bit text' : 'a binary file'}`
    const line = attributeLine(file, kind === 'binary' ? 'binary' : '-text')
    // Once git no longer converts it, the next commit would store the copy as it is.
    const isCorrupt =
      info.hasLf && (eol?.value === 'crlf' || file.checkIn?.checkoutCause !== undefined)
    return conflict(origin, harm, isCorrupt ? [line, REPLACE_CORRUPT] : [line])
  }
  const checked = info.ignored?.endings ?? info.endings
  const hasIcon = dataLinesFinder(file.path) && info.endings.doubled.count > checked.doubled.count
  if ((wanted && !hasIcon) || isShell || hasOnlyCheckoutCrs || !hasCrlf(info.endings)) {
    return undefined
  }
  const harm = `makes git strip the CRs that ${code(file.path)} needs`
  return conflict(
    origin,
    harm,
    [attributeLine(file, '-text')],
    hasIcon ? undefined : decidedBy(file),
  )
}

function checkOutWith(ending: string, file: RuleContext): Advice[] {
  if (ending === 'cr') return [attributeLine(file, '-text')]
  const line = attributeLine(file, `text eol=${ending}`)
  if (!hasCrlf(file.endings) || ending === 'lf') return [line]
  // The attribute asks for a blob with LF.
  return [line, {lead: 'then run', commands: renormalise(file)}]
}

function wrongEnding(file: RuleContext): Problem | undefined {
  const {kind, wanted, policy} = file
  const {eol} = policy.attributes
  if (!eol || kind === 'wide') return undefined
  const {origin, value} = eol
  const checkout = `checks ${code(file.path)} out with ${ENDING_NAMES[value]}`
  const broken = value === 'crlf' && harmOfCrlf(file)
  if (broken) return conflict(origin, `${checkout}, so that ${broken}`, checkOutWith('lf', file))
  // An ending that is only kept from the baseline is one that `text=auto` leaves alone.
  if (!wanted || wanted === value || file.expected.by === 'baseline') return undefined
  const remedy = following(wanted, file.expected.origin, file)
  return conflict(
    origin,
    `${checkout}, though it should have ${ENDING_NAMES[wanted]}`,
    remedy,
    decidedBy(file),
  )
}

/** Makes git agree with the line that asks for `ending`, unless the file would not survive that. */
function following(ending: string, asker: Origin | undefined, file: RuleContext): Advice[] {
  if (ending === 'lf' || !asker || !harmOfCrlf(file)) return checkOutWith(ending, file)
  return [askForLf(asker, file)]
}

function disagreement(file: RuleContext): Problem | undefined {
  const {expected, policy} = file
  const [own, ...others] = policy.declarations
  if (
    own?.format !== 'gitattributes' ||
    (expected.declaration !== own && expected.by !== 'setting')
  ) {
    return undefined
  }
  const peers = others.filter(
    ({origin, isNative}) => origin.isCatchAll === own.origin.isCatchAll && !isNative,
  )
  const other = peers.find(({value}) => value !== own.value && value !== 'ignore')
  if (!other) return undefined
  const harm = `disagrees with ${code(locationOf(other.origin))} about ${code(file.path)}, so editors and git undo each other's work`
  return conflict(own.origin, harm, following(other.value, other.origin, file), other.origin)
}

function merge(findings: Finding[]): Finding {
  const [first, count] = [findings[0]!, findings.length]
  const others = count > 1 ? `; the same goes for ${counted(count - 1, 'other file')}` : ''
  const remedy = mergedAdvice(findings.flatMap(finding => finding.remedy!))
  return {...first, count, message: first.message + others, remedy}
}
