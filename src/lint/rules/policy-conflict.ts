import {hasCrlf} from '../../analyze/content/endings'
import {folderIconLinesFinder} from '../../analyze/file-types/formats'
import {isCode} from '../../analyze/file-types/names'
import {locationOf, type Origin} from '../../config/policy-file'
import {code, counted} from '../../util/text'
import type {Advice} from '../advice'
import {keyOfAddition, mergedAdditions, proposing} from '../attributes/fix'
import {attributeLine} from '../attributes/one-file'
import type {ClashWithBase} from '../evidence'
import type {RuleContext} from '../file-context'
import {cannotWork, MODIFIED_IN_EVERY_CLONE, type Finding, type Problem} from '../finding'
import {askForLf, mergedAdvice, renormalise} from './advice'
import type {Rule} from './rule'
import {decidedBy, ENDING_NAMES, harmOfCrlf} from './shared'

const REPLACE_CORRUPT =
  'then delete any such file that git has checked out, since that copy is corrupt, and check it out again'
const ADD_ORIGINAL = 'then add the original file again, since git may have damaged this one already'

export const policyConflict: Rule = {
  id: 'policy-conflict',
  level: 'warning',
  subject: 'configuration',
  reads: (file: RuleContext) => (mayBeUnseenBinary(file) ? 'all' : 'first-bytes'),
  summary: 'A line in `.gitattributes` should not harm a file that it matches.',
  explanation: `Git follows only \`.gitattributes\`, so editing the file cannot help. The rule reports an
\`eol=\` that contradicts the file's type or another policy file, \`eol=crlf\` on a file that cannot work with
CRLF, and plain \`text\` on a binary, a UTF-16 file or a file whose CRs are data. The finding points to the
attribute, and gives the line to add.

It is an error if git would alter a stored file: plain \`text\` over a CRLF, in a binary or in text. That
includes a file which the base branch has gained since the change left it.`,
  fixes: `Safe for a binary that git would alter: adds a line such as \`*.png binary\` to the end of
\`.gitattributes\`. There is none if git may have damaged the file already, or for any other conflict, where only
you can say which side is right.`,
  check(file: RuleContext) {
    const {clashWithBase} = file.evidence
    if (clashWithBase) return clash(clashWithBase)

    const {text} = file.policy.attributes
    if (!text || text.value === 'off' || !file.isInGit) return undefined
    if (text.value === 'auto') return wrongEnding(file) ?? disagreement(file)

    if (isNot8BitText(file)) return corruption(file, text.origin)
    const problem = lostData(file, text.origin) ?? wrongEnding(file) ?? disagreement(file)
    return isModifiedInEveryClone(file) ? modified(file, text.origin, problem) : problem
  },
  group: {key: groupKey, merge},
}

interface Conflict extends Omit<Problem, 'message'> {
  /** Completes "…, which". */
  harm: string
}

function conflict({file, line, text}: Origin, {harm, ...rest}: Conflict): Problem {
  return {path: file, line, message: `has ${code(text)}, which ${harm}`, ...rest}
}

function clash({origin, paths, ref}: ClashWithBase): Problem {
  const [first = '', ...others] = paths
  const alike = others.length > 0 ? ` and ${counted(others.length, 'other file')}` : ''
  return conflict(origin, {
    level: 'error',
    impact: 'regression',
    key: 'clash with the base',
    harm: `would leave ${code(first)}${alike} modified in every clone, since the base branch now stores CRLF there`,
    remedy: `merge ${code(ref)} first, and the next run says what to do`,
  })
}

/** Whether plain `text` could corrupt the file, if it has control bytes beyond those that the fast path reads. */
function mayBeUnseenBinary({extension, policy}: RuleContext): boolean {
  const {text, eol} = policy.attributes
  return text?.value === 'on' && eol?.value !== 'lf' && !isCode(extension)
}

function isNot8BitText({kind, info}: RuleContext): boolean {
  return kind === 'binary' || kind === 'payload' || info.wideEncoding !== undefined
}

/** Code can hold many control characters, such as a terminal's colours, and still be text. */
function isTextWithControls(file: RuleContext): boolean {
  const {kind, info} = file
  if (kind !== 'binary' || !info.isBinary || mayBeUnseenBinary(file)) return false
  return !info.hasNul && !info.hasCr && !info.signature
}

/** Plain `text` converts whatever it is given. */
function corruption(file: RuleContext, origin: Origin): Problem | undefined {
  const {path, info, policy, evidence} = file
  const mayGainCrs = info.hasLf && policy.attributes.eol?.value !== 'lf'
  if ((!info.hasCr && !mayGainCrs) || isTextWithControls(file)) return undefined

  const {conversionRisk, plannedFix} = evidence
  const what = info.wideEncoding ? 'which is not 8-bit text' : 'a binary file'
  const isPlanned = plannedFix?.group.purpose === 'rescue'
  return conflict(origin, {
    level: conversionRisk?.isAltered ? 'error' : undefined,
    harm: `lets git corrupt ${code(path)}, ${what}`,
    lacksLine: 'binary',
    ...(isPlanned ? proposing(plannedFix) : {remedy: rescueByHand(file)}),
  })
}

function rescueByHand(file: RuleContext): Advice[] {
  const {kind, info, policy, checkIn, evidence} = file
  const line = attributeLine(file, kind === 'binary' ? 'binary' : '-text')
  if (evidence.conversionRisk?.mayBeDamaged) return [line, ADD_ORIGINAL]

  // Once git no longer converts it, the next commit would store the copy as it is.
  const getsCrlf =
    policy.attributes.eol?.value === 'crlf' || checkIn?.crlfCheckoutCause !== undefined
  return info.hasLf && getsCrlf ? [line, REPLACE_CORRUPT] : [line]
}

function lostData(file: RuleContext, origin: Origin): Problem | undefined {
  const {path, info, targetEnding, isShell, hasOnlyCheckoutCrs} = file
  if (isShell || hasOnlyCheckoutCrs || !hasCrlf(info.endings)) return undefined

  const hasIcon = namesFolderIcon(file)
  if (targetEnding && !hasIcon) return undefined
  return conflict(origin, {
    harm: `makes git strip the CRs that ${code(path)} needs`,
    remedy: [attributeLine(file, '-text')],
    policy: hasIcon ? undefined : decidedBy(file),
  })
}

/** A gitignore file matches the macOS folder icon with a line that ends in CR CR LF. */
function namesFolderIcon({path, info}: RuleContext): boolean {
  if (!info.ignored || !folderIconLinesFinder(path)) return false
  return info.endings.doubled.count > info.ignored.endings.doubled.count
}

/** Where the blob must have LF, the file itself gets the error, and a fix. */
function isModifiedInEveryClone({endings, targetInBlob}: RuleContext): boolean {
  return hasCrlf(endings) && targetInBlob !== 'lf'
}

/** `problem` is what else is wrong with the line for this file. Its advice solves both. */
function modified(file: RuleContext, origin: Origin, problem: Problem | undefined): Problem {
  const asError = {level: 'error', key: MODIFIED_IN_EVERY_CLONE} as const
  if (problem) {
    const message = `${problem.message}. It is stored with CRLF, so every clone shows it as modified`
    return {...problem, ...asError, message}
  }
  return conflict(origin, {
    ...asError,
    harm: `leaves ${code(file.path)} modified in every clone, since it is stored with CRLF`,
    remedy: [attributeLine(file, '-text')],
  })
}

function checkOutWith(ending: string, file: RuleContext): Advice[] {
  if (ending === 'cr') return [attributeLine(file, '-text')]

  const line = attributeLine(file, `text eol=${ending}`)
  if (!hasCrlf(file.endings) || ending === 'lf') return [line]
  // The attribute asks for a blob with LF.
  return [line, {lead: 'then run', commands: renormalise(file)}]
}

function wrongEnding(file: RuleContext): Problem | undefined {
  const {path, kind, targetEnding, policy, expected} = file
  const {eol} = policy.attributes
  if (!eol || kind === 'wide') return undefined

  const checkout = `checks ${code(path)} out with ${ENDING_NAMES[eol.value]}`
  const breakage = eol.value === 'crlf' ? harmOfCrlf(file) : undefined
  if (breakage) {
    const harm = `${checkout}, so that ${breakage}`
    return conflict(eol.origin, {harm, impact: 'breaks', remedy: checkOutWith('lf', file)})
  }

  // An ending that is only kept from the baseline is one that `text=auto` leaves alone.
  if (!targetEnding || targetEnding === eol.value || expected.source === 'baseline') {
    return undefined
  }
  return conflict(eol.origin, {
    harm: `${checkout}, though it should have ${ENDING_NAMES[targetEnding]}`,
    remedy: following(targetEnding, expected.origin, file),
    policy: decidedBy(file),
  })
}

/** Makes git agree with the line that asks for `ending`, unless the file would not survive that. */
function following(ending: string, asker: Origin | undefined, file: RuleContext): Advice[] {
  if (ending === 'lf' || !asker || !harmOfCrlf(file)) return checkOutWith(ending, file)
  return [askForLf(asker, file)]
}

function disagreement(file: RuleContext): Problem | undefined {
  const {path, expected, policy} = file
  const [attribute, ...lower] = policy.declarations
  if (attribute?.format !== 'gitattributes') return undefined
  if (expected.declaration !== attribute && expected.source !== 'setting') return undefined

  const peers = lower.filter(
    ({origin, isNative}) => origin.isCatchAll === attribute.origin.isCatchAll && !isNative,
  )
  const opponent = peers.find(({value}) => value !== attribute.value && value !== 'ignore')
  if (!opponent) return undefined

  const location = code(locationOf(opponent.origin))
  return conflict(attribute.origin, {
    harm: `disagrees with ${location} about ${code(path)}, so editors and git undo each other's work`,
    remedy: following(opponent.value, opponent.origin, file),
    policy: opponent.origin,
  })
}

function groupKey(finding: Finding): string {
  const {path, line, level} = finding
  return `${level} ${keyOfAddition(finding)} ${line} ${path}`
}

function merge(findings: [Finding, ...Finding[]]): Finding {
  const first = findings.find(cannotWork) ?? findings[0]
  const count = findings.length
  const others = count > 1 ? `; the same goes for ${counted(count - 1, 'other file')}` : ''
  const merged = {...first, count, message: first.message + others}
  if (!first.addition) {
    return {...merged, remedy: mergedAdvice(findings.flatMap(finding => finding.remedy ?? []))}
  }

  // One file for each line is enough for a command that adds them all.
  const paths = new Set(findings.flatMap(({addition}) => addition?.paths.slice(0, 1) ?? []))
  return {...merged, ...mergedAdditions(first, findings, [...paths])}
}
