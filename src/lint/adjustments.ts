// The one table of what suppresses a problem, lowers its level or holds back its fix.
// A row can only lower a problem, so their order changes no verdict. It only picks the reason that is shown.
import {hasCr} from '../analyze/content/endings'
import {specialModeOf} from '../analyze/file-types/special-modes'
import {LIMITS} from '../util/limits'
import {code, formatNumber} from '../util/text'
import type {Advice} from './advice'
import {majorityOfType, type Intent} from './evidence'
import {isLfBatchWithoutLabel} from './expected-ending'
import {hasBaseline, isJudgedAsChange, type FileContext} from './file-context'
import {cannotWork, identityOf, type Basis, type Finding} from './finding'
import {editOf} from './fixes'
import {
  changesTestData,
  convertsUnknownType,
  isInlinedUnderCatchAll,
  isPinnedTemplate,
  mayNotBeScript,
  plannedFixOf,
  restoresOldShebang,
  restoresRemovedLine,
  whyInfeasible,
  whyKeptByCatchAll,
  whyProtected,
} from './fix-risks'
import {hasSameProblem, isPreExisting} from './pre-existing'
import {comparedWith} from './update'

/** `demote` turns an error into a warning, unless its level is configured, and makes its fix unsafe. */
export type Effect = 'suppress' | 'notice' | 'demote' | 'unsafe-fix' | 'no-fix'

export const EFFECTS: Record<Effect, string> = {
  suppress: 'is not reported',
  notice: 'is a notice',
  demote: 'is at most a warning, and its fix is unsafe',
  'unsafe-fix': 'has an unsafe fix',
  'no-fix': 'has no fix',
}

type Adjustment = Description & (FixedReason | VaryingReason)

interface Description {
  id: string
  effect: Effect
  /** The problems that it can apply to. Default: all. */
  onlyFor?: Basis[]
  /** When it applies, for the manual. */
  when: string
}

interface FixedReason {
  /** What the user is told. */
  reason: string
  applies(problem: Finding, file: FileContext): boolean
}

interface VaryingReason {
  /** What the user is told, if it applies. */
  findReason(problem: Finding, file: FileContext): Advice | undefined
}

const NOT_CONFIGURED: Basis[] = ['certain', 'inferred']
const INFERRED: Basis[] = ['inferred']

export const ADJUSTMENTS: Adjustment[] = [
  {
    id: 'pre-existing',
    effect: 'suppress',
    onlyFor: INFERRED,
    when: 'The file had the problem before the change, and it has not got worse',
    reason: 'the file had it before this change',
    applies: isPreExisting,
  },
  {
    id: 'only-new',
    effect: 'suppress',
    onlyFor: ['explicit', 'certain'],
    when: 'The file already had the problem, and either `only-new` is `true` or it is a final newline that only `.editorconfig` or `.hgeol` asks for',
    reason: 'the file had it before this change',
    applies: isHiddenByOnlyNew,
  },
  {
    id: 'only-fixed',
    effect: 'suppress',
    when: "The file already had the problem, and only eolint's own commits changed it",
    reason: 'only a fix commit changed the file',
    applies: isLeftByFixCommit,
  },
  {
    id: 'other-base',
    effect: 'suppress',
    when: 'After a merge, one of the parents already had the problem',
    reason: 'it is not new compared with another base of this change',
    applies: isInOtherBase,
  },
  {
    id: 'unaffected',
    effect: 'suppress',
    when: 'The change edits a policy file, and this untouched file broke the old policy in the same way',
    reason: 'this change does not affect the file',
    applies: (_, {evidence}) => evidence.isUnaffected === true,
  },
  {
    id: 'only-called',
    effect: 'suppress',
    when: 'The change only adds a call to the file, and the problem does not stop that call',
    reason: 'this change only adds a call to the file',
    applies: ({impact}, {evidence}) =>
      impact !== 'regression' && evidence.callers?.isOnlyCalled === true,
  },
  {
    id: 'set-elsewhere',
    effect: 'suppress',
    when: 'An `eol` attribute is missing from the policy in use, but the branch or its base already has it',
    reason: 'this branch or its base already has the attribute',
    applies: ({lacksLine}, {evidence}) => lacksLine === 'lf' && evidence.isEolSetElsewhere === true,
  },
  {
    id: 'awaits-rebase',
    effect: 'suppress',
    when: 'The base branch has already converted the file, so a rebase will fix its endings',
    reason: 'the base branch has converted it',
    applies: isFixedByRebase,
  },
  {
    id: 'in-conversion',
    effect: 'suppress',
    when: 'A file is both converted and edited, in a change that converts most files near it too',
    reason: 'the change converts most files near it too',
    applies: ({subject}, {evidence}) =>
      subject === 'diff' && evidence.areNeighboursConverted === true,
  },
  {
    id: 'convention',
    effect: 'suppress',
    onlyFor: INFERRED,
    when: 'Two thirds of the nearest files of its type are executable, or not executable, as it is',
    reason: 'most files like it have the same mode',
    applies: followsModeConvention,
  },
  {
    id: 'batch-convention',
    effect: 'suppress',
    onlyFor: INFERRED,
    when: 'A batch file has LF and no label, and two thirds of the nearest batch files have LF',
    reason: 'most batch files near it have LF',
    applies: (problem, file) =>
      isAboutHarmlessLf(problem, file) &&
      majorityOfType(file.evidence.crlfConvention) === 'without',
  },
  {
    id: 'pinned-template',
    effect: 'suppress',
    when: 'A setting for all files asks for a final newline, in a template that may be included in the middle of a line, and whose bytes a line for its path keeps',
    reason: '`.gitattributes` keeps the bytes of this template',
    applies: (problem, file) => editOf(problem)?.append !== undefined && isPinnedTemplate(file),
  },
  {
    id: 'own-fix',
    effect: 'suppress',
    onlyFor: INFERRED,
    when: "The line endings or the mode come from eolint's own fix commit",
    reason: "it comes from eolint's own fix",
    applies: (problem, file) => intentOf(problem, file) === 'eolint-fix',
  },

  {
    id: 'only-on-disk',
    effect: 'notice',
    when: 'With `--uncommitted`, only the copy on disk has the wrong endings, since git converts them when it is added',
    reason: 'git converts the file when it is added, so the commit will not have this problem',
    applies: isOnlyOnDisk,
  },
  {
    id: 'reverted',
    effect: 'no-fix',
    when: "A person reverted eolint's fix in this pull request",
    findReason: whyReverted,
  },
  {
    id: 'would-conflict',
    effect: 'no-fix',
    when: 'The fix adds a line to a `.gitattributes` that the base branch has changed since the merge base',
    findReason: whyLineWouldConflict,
  },
  {
    id: 'awaits-merge',
    effect: 'no-fix',
    when: 'The action would commit a line for scripts, other than the one for `*.sh`, to a branch that is to be merged',
    reason:
      'a commit of this could conflict with other pull requests, so a run on the default branch makes it after the merge',
    applies: (problem, file) => plannedFixOf(problem, file)?.mustAwaitMerge === true,
  },
  {
    id: 'infeasible',
    effect: 'no-fix',
    when: 'The file is signed or has binary data in it, or git would undo the fix',
    findReason: whyInfeasible,
  },

  {
    id: 'reverted-in-change',
    effect: 'demote',
    onlyFor: NOT_CONFIGURED,
    when: "A person reverted eolint's fix, and the problem is not a broken script or file name",
    findReason(problem, file) {
      if (problem.impact === 'fatal') return undefined
      return whyReverted(problem, file)
    },
  },
  {
    id: 'protected-in-change',
    effect: 'demote',
    onlyFor: NOT_CONFIGURED,
    when: 'The file is generated, vendored or protected, or is build output that still works. No call to it fails',
    findReason(problem, file) {
      const isCalled = Boolean(file.evidence.callers?.calls.length)
      if (isCalled && problem.impact === 'regression') return undefined
      return whyProtected(problem, file)
    },
  },
  {
    id: 'protected',
    effect: 'unsafe-fix',
    when: 'The file is generated, vendored or protected, or is build output that still works',
    findReason: whyProtected,
  },
  {
    id: 'not-ours',
    effect: 'unsafe-fix',
    when: 'The fix adds a line to a `.gitattributes` that is generated or untracked, or would create one in a REUSE project',
    findReason: (problem, file) => plannedFixOf(problem, file)?.whyNotOurs,
  },
  {
    id: 'line-removed',
    effect: 'unsafe-fix',
    when: 'The fix would give a script back the `eol` attribute that the change took from it',
    reason: 'this change removed its attribute, which may be on purpose',
    applies: restoresRemovedLine,
  },
  {
    id: 'mode-has-meaning',
    effect: 'unsafe-fix',
    when: 'The executable bit changes how the file is loaded, as in a drop-in folder such as `initdb.d`',
    findReason(problem, {path, info}) {
      if (editOf(problem)?.mode !== 'executable') return undefined
      return specialModeOf(path, info)?.reason
    },
  },
  {
    id: 'shebang-replaced',
    effect: 'unsafe-fix',
    when: 'The fix would put back the shebang that the change replaced, and the new one can run somewhere',
    reason: 'the fix would put back the shebang that this change replaced',
    applies: (problem, file) => !cannotWork(problem) && restoresOldShebang(problem, file),
  },
  {
    id: 'may-not-be-script',
    effect: 'demote',
    when: 'A shebang is required, but nothing shows that the file is a script',
    reason: 'it may not be a script',
    applies: mayNotBeScript,
  },
  {
    id: 'batch-without-label',
    effect: 'demote',
    onlyFor: INFERRED,
    when: 'A batch file has LF and no label',
    reason: 'it has no label, so cmd.exe can run it with LF',
    applies: isAboutHarmlessLf,
  },
  {
    id: 'inline-template',
    effect: 'unsafe-fix',
    when: 'A setting for all files asks for a final newline, in a template that may be included in the middle of a line',
    reason:
      'it may be a template that is put inside a line, where the newline would show as a blank',
    applies: (problem, file) =>
      editOf(problem)?.append !== undefined && isInlinedUnderCatchAll(file),
  },
  {
    id: 'catch-all-no-text',
    effect: 'unsafe-fix',
    when: "`.gitattributes` has `* -text`, and no more specific pattern sets the file's line endings",
    findReason: whyKeptByCatchAll,
  },
  {
    id: 'test-data',
    effect: 'unsafe-fix',
    when: 'The file looks like test data, and no specific pattern sets its line endings',
    reason: 'it looks like test data',
    applies: changesTestData,
  },
  {
    id: 'unknown-type',
    effect: 'demote',
    onlyFor: INFERRED,
    when: 'The fix would convert a type of file that eolint does not know, whose CRs may be data',
    reason: 'eolint does not know this type of file, and its endings may be part of its data',
    applies: convertsUnknownType,
  },
  {
    id: 'deliberate',
    effect: 'demote',
    onlyFor: INFERRED,
    when: 'The commit changed only line endings or modes, and the file still works',
    reason: 'its commit changes only line endings or modes, which may be on purpose',
    applies: (problem, file) =>
      problem.impact !== 'breaks' && intentOf(problem, file) === 'deliberate',
  },
  {
    id: 'no-clear-ending',
    effect: 'demote',
    onlyFor: INFERRED,
    when: 'A file changes to CRLF, and either the files near it have no convention or `.editorconfig` asks for CRLF',
    findReason: ({subject}, {expected}) => (subject === 'ending' ? expected.doubt : undefined),
  },
  {
    id: 'history-too-long',
    effect: 'unsafe-fix',
    onlyFor: INFERRED,
    when: `The commit that changed the line endings or the mode is more than ${LIMITS.historyCommits} commits back`,
    reason: `the commit that did it is more than ${LIMITS.historyCommits} back, and was not read`,
    applies: (problem, file) => intentOf(problem, file) === 'unknown',
  },
  {
    id: 'too-many-renames',
    effect: 'unsafe-fix',
    when: `The file looks new, but over ${formatNumber(LIMITS.renames)} files were added and deleted, so git did not look for edited renames`,
    reason:
      'it may be an old file that was moved: the change adds and deletes too many files for git to tell',
    applies: (_, {baseline}) => baseline?.mayBeRenamed === true,
  },
]

const SUPPRESSING = ADJUSTMENTS.filter(({effect}) => effect === 'suppress')
const LOWERING = ADJUSTMENTS.filter(({effect}) => effect !== 'suppress')

export interface Applied {
  row: Adjustment
  reason: Advice
}

/** The rows that apply to one of a file's problems. */
export function adjustmentsTo(
  problem: Finding,
  file: FileContext,
  rows: Adjustment[] = ADJUSTMENTS,
): Applied[] {
  const applied: Applied[] = []
  for (const row of rows) {
    const reason = reasonOf(row, problem, file)
    if (reason) applied.push({row, reason})
  }
  return applied
}

/** The rows that lower the level of a problem that is reported, or hold back its fix. */
export function loweringsOf(problem: Finding, file: FileContext): Applied[] {
  return adjustmentsTo(problem, file, LOWERING)
}

/** The problems that no row suppresses. More evidence is loaded only for these. */
export function newProblems(file: FileContext): Finding[] {
  return file.problems.filter(problem => !SUPPRESSING.some(row => reasonOf(row, problem, file)))
}

function reasonOf(row: Adjustment, problem: Finding, file: FileContext): Advice | undefined {
  if (row.onlyFor && !row.onlyFor.includes(problem.basis)) return undefined

  const affectsOnlyFix = row.effect === 'no-fix' || row.effect === 'unsafe-fix'
  if (affectsOnlyFix && !problem.fix) return undefined

  if ('findReason' in row) return row.findReason(problem, file)
  return row.applies(problem, file) ? row.reason : undefined
}

function isHiddenByOnlyNew(problem: Finding, file: FileContext): boolean {
  if (!isJudgedAsChange(file) || problem.impact === 'regression') return false
  const {onlyNew, wasChecked, previous} = file.baseline
  const hidesOldProblems = problem.isOnlyIfNew === true || (onlyNew === 'true' && wasChecked)
  return hidesOldProblems && hasSameProblem(previous, problem)
}

function isLeftByFixCommit(problem: Finding, {baseline, evidence}: FileContext): boolean {
  const inChange = evidence.revisions?.filter(({isEarlier}) => !isEarlier) ?? []
  if (inChange.length === 0 || problem.impact === 'regression') return false
  return inChange.every(({isFix}) => isFix) && hasSameProblem(baseline?.previous, problem)
}

function isInOtherBase(problem: Finding, file: FileContext): boolean {
  if (!hasBaseline(file)) return false
  for (const base of file.baseline.others) {
    const newAgainstBase = newProblems(comparedWith(base, file)).map(identityOf)
    if (!newAgainstBase.includes(identityOf(problem))) return true
  }
  return false
}

function isOnlyOnDisk(problem: Finding, {baseline, endings}: FileContext): boolean {
  if (!baseline?.isUncommitted || hasCr(endings)) return false
  if (problem.subject === 'checkout') return true
  return problem.subject === 'shebang' && editOf(problem)?.endings !== undefined
}

function isFixedByRebase(problem: Finding, {evidence}: FileContext): boolean {
  const edit = editOf(problem)
  if (!edit || edit.isRefresh || !evidence.convertedInBase) return false
  return edit.endings?.to === evidence.convertedInBase.to
}

function followsModeConvention({subject}: Finding, {mode, evidence}: FileContext): boolean {
  const agreeingMajority = mode === 'executable' ? 'with' : 'without'
  return subject === 'mode' && evidence.modeConvention?.majority === agreeingMajority
}

function isAboutHarmlessLf({subject}: Finding, file: FileContext): boolean {
  return subject === 'ending' && isLfBatchWithoutLabel(file)
}

function intentOf({subject}: Finding, {evidence}: FileContext): Intent | undefined {
  if (subject !== 'ending' && subject !== 'mode') return undefined
  return evidence.intent?.[subject]
}

function whyReverted(problem: Finding, file: FileContext): string | undefined {
  const commit =
    plannedFixOf(problem, file)?.revertedIn ?? file.evidence.revertedFixes?.get(problem.rule)
  if (!commit) return undefined
  return `its fix in ${code(commit.slice(0, 7))} was reverted, so eolint does not make it again`
}

function whyLineWouldConflict(problem: Finding, file: FileContext): string | undefined {
  const plannedFix = plannedFixOf(problem, file)
  if (!plannedFix?.isChangedUpstream) return undefined
  return `the base branch has changed ${code(plannedFix.group.file)}, so merge or rebase first, or the line would conflict`
}
