import {hasCrlf} from '../../analyze/content/endings'
import {dataLinesFinder} from '../../analyze/file-types/formats'
import {isCode} from '../../analyze/file-types/names'
import {locationOf, type Origin} from '../../config/policy-file'
import {code, counted} from '../../util/text'
import type {FileContext} from '../file-context'
import type {Advice, Finding} from '../finding'
import {askForLf, attributeLine, mergedAdvice, renormalise} from './advice'
import type {Rule} from './rule'
import {decidedBy, ENDING_NAMES, harmOfCrlf} from './shared'

interface Conflict {
  origin: Origin
  /** Completes "…, which". */
  harm: string
  remedy: Advice[]
  against?: Origin | string
}

const REPLACE_CORRUPT =
  'then delete any such file that git has checked out, since that copy is corrupt, and check it out again'

export const policyConflict: Rule = {
  id: 'policy-conflict',
  level: 'warning',
  subject: 'configuration',
  reads: (file: FileContext) => (mayBeUnseenBinary(file) ? 'all' : 'first-bytes'),
  summary: 'A line in `.gitattributes` should not harm a file that it matches.',
  explanation: `Git follows only \`.gitattributes\`, so editing the file cannot help. The rule reports an
\`eol=\` that contradicts the file's type or another policy file, \`eol=crlf\` on a file that cannot work with
CRLF, and plain \`text\` on a binary, a UTF-16 file or a file whose CRs are data. The finding points to the
attribute, and gives the line to add.`,
  fixes: 'None. Only you can say which side is right.',
  check(file: FileContext) {
    const {text} = file.policy.attributes
    if (!text || text.value === 'off' || !file.isInGit) return undefined
    const conflict = corruption(file) ?? wrongEnding(file) ?? disagreement(file)
    if (!conflict) return undefined
    const {origin, harm, remedy, against} = conflict
    return {
      path: origin.file,
      line: origin.line,
      message: `has ${code(origin.text)}, which ${harm}`,
      policy: against,
      remedy,
    }
  },
  group: {key: ({path, line}) => `${line} ${path}`, merge},
}

/** Whether plain `text` could corrupt the file, if it has control bytes beyond those that the fast path reads. */
function mayBeUnseenBinary({extension, policy}: FileContext): boolean {
  const {text, eol} = policy.attributes
  return text?.value === 'on' && eol?.value !== 'lf' && !isCode(extension)
}

/** Plain `text` converts whatever it is given. */
function corruption(file: FileContext): Conflict | undefined {
  const {kind, info, wanted, isShell, policy, hasOnlyCheckoutCrs} = file
  const {text, eol} = policy.attributes
  if (text?.value !== 'on') return undefined
  const {origin} = text
  if (kind === 'binary' || kind === 'payload' || info.wideEncoding) {
    if (!info.hasCr && !(info.hasLf && eol?.value !== 'lf')) return undefined
    // Code can hold many control characters, such as a terminal's colours, and still be text.
    const isTextAnyway = kind === 'binary' && info.isBinary && !info.hasNul && !info.hasCr && !info.signature
    if (isTextAnyway && !mayBeUnseenBinary(file)) return undefined
    const harm = `lets git corrupt ${code(file.path)}, ${info.wideEncoding ? 'which is not 8-bit text' : 'a binary file'}`
    const line = attributeLine(file, kind === 'binary' ? 'binary' : '-text')
    // Once git no longer converts it, the next commit would store the copy as it is.
    const isCorrupt = info.hasLf && (eol?.value === 'crlf' || file.checkIn?.checkoutCause !== undefined)
    return {origin, harm, remedy: isCorrupt ? [line, REPLACE_CORRUPT] : [line]}
  }
  const hasIcon =
    dataLinesFinder(file.path) &&
    info.endings.doubled.count > (info.ignored?.endings ?? info.endings).doubled.count
  if ((wanted && !hasIcon) || isShell || hasOnlyCheckoutCrs || !hasCrlf(info.endings)) return undefined
  return {
    origin,
    harm: `makes git strip the CRs that ${code(file.path)} needs`,
    remedy: [attributeLine(file, '-text')],
    against: hasIcon ? undefined : decidedBy(file),
  }
}

function checkOutWith(ending: string, file: FileContext): Advice[] {
  if (ending === 'cr') return [attributeLine(file, '-text')]
  const line = attributeLine(file, `text eol=${ending}`)
  if (!hasCrlf(file.endings) || ending === 'lf') return [line]
  // The attribute asks for a blob with LF.
  return [line, {lead: 'then run', commands: renormalise(file)}]
}

function wrongEnding(file: FileContext): Conflict | undefined {
  const {kind, wanted, policy} = file
  const {eol} = policy.attributes
  if (!eol || kind === 'wide') return undefined
  const {origin, value} = eol
  const broken = value === 'crlf' && harmOfCrlf(file)
  if (broken)
    return {
      origin,
      harm: `checks ${code(file.path)} out with CRLF, so that ${broken}`,
      remedy: checkOutWith('lf', file),
    }
  // An ending that is only kept from the baseline is one that `text=auto` leaves alone.
  if (!wanted || wanted === value || file.expected.by === 'baseline') return undefined
  return {
    origin,
    harm: `checks ${code(file.path)} out with ${ENDING_NAMES[value]}, though it should have ${ENDING_NAMES[wanted]}`,
    remedy: following(wanted, file.expected.origin, file),
    against: decidedBy(file),
  }
}

/** Makes git agree with the line that asks for `ending`, unless the file would not survive that. */
function following(ending: string, asker: Origin | undefined, file: FileContext): Advice[] {
  if (ending === 'lf' || !asker || !harmOfCrlf(file)) return checkOutWith(ending, file)
  return [askForLf(asker, file)]
}

function disagreement(file: FileContext): Conflict | undefined {
  const {expected, policy} = file
  const [own, ...others] = policy.declarations
  if (own?.format !== 'gitattributes' || (expected.declaration !== own && expected.by !== 'setting'))
    return undefined
  const other = others.find(
    ({value, origin, isNative}) =>
      origin.isCatchAll === own.origin.isCatchAll && value !== own.value && value !== 'ignore' && !isNative,
  )
  if (!other) return undefined
  return {
    origin: own.origin,
    harm: `disagrees with ${code(locationOf(other.origin))} about ${code(file.path)}, so editors and git undo each other's work`,
    remedy: following(other.value, other.origin, file),
    against: other.origin,
  }
}

function merge(findings: Finding[]): Finding {
  const first = findings[0]!
  const others =
    findings.length > 1 ? `; it works against ${counted(findings.length - 1, 'other file')} too` : ''
  return {
    ...first,
    count: findings.length,
    message: `${first.message}${others}`,
    remedy: mergedAdvice(findings.flatMap(({remedy}) => remedy!)),
  }
}
