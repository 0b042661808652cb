// The one table of what suppresses a problem, lowers its level or holds back its fix.
// A row can only lower a problem, so their order changes no verdict. It only picks the reason that is shown.
import {specialModeOf} from '../analyze/file-types/protected'
import {testDataOf} from '../analyze/file-types/test-data'
import {LIMITS} from '../util/limits'
import {code, formatNumber} from '../util/text'
import type {Advice} from './advice'
import {isLfBatchWithoutLabel} from './expected-ending'
import {isAdded, ownMajority, type FileContext, type Intent} from './file-context'
import {cannotWork, changesBytes, identityOf, type Basis, type Finding} from './finding'
import {
  changesStoredFile,
  convertsUnknownType,
  hasNamedEnding,
  hasSameProblem,
  isInlinedUnderCatchAll,
  isPreExisting,
  mayNotBeScript,
  restoresOldShebang,
  whyInfeasible,
  whyKeptByCatchAll,
  whyProtected,
} from './reasons'
import {comparedWith} from './run-rules'

/** `demote` turns an error into a warning, unless its level is configured, and makes its fix unsafe. */
export type Effect = 'suppress' | 'demote' | 'unsafe-fix' | 'no-fix'

export const EFFECTS: Record<Effect, string> = {
  suppress: 'is not reported',
  demote: 'is at most a warning, and its fix is unsafe',
  'unsafe-fix': 'has an unsafe fix',
  'no-fix': 'has no fix',
}

interface Adjustment {
  id: string
  effect: Effect
  /** The problems that it can apply to. Default: all. */
  bases?: Basis[]
  /** When it applies, for the manual. */
  when: string
  /** What the user is told, if it applies. A row that only affects the fix is asked only if there is one. */
  reason(problem: Finding, file: FileContext): Advice | false | undefined
}

const NOT_CONFIGURED: Basis[] = ['certain', 'inferred']
const INFERRED: Basis[] = ['inferred']

export const ADJUSTMENTS: Adjustment[] = [
  {
    id: 'pre-existing',
    effect: 'suppress',
    bases: INFERRED,
    when: 'The file had the problem before the change, and it has not got worse',
    reason: (problem, file) => isPreExisting(problem, file) && 'the file had it before this change',
  },
  {
    id: 'only-new',
    effect: 'suppress',
    bases: ['explicit', 'certain'],
    when: 'The file already had the problem, and either `only-new` is `true` or it is a final newline that only `.editorconfig` or `.hgeol` asks for',
    reason: (problem, {baseline}) =>
      problem.isInChange &&
      problem.impact !== 'regression' &&
      (problem.isOnlyIfNew || (baseline!.onlyNew === 'true' && baseline!.wasChecked)) &&
      hasSameProblem(baseline!.was, problem) &&
      'the file had it before this change',
  },
  {
    id: 'other-base',
    effect: 'suppress',
    when: 'After a merge, one of the parents already had the problem',
    reason: (problem, file) =>
      isInOtherBase(problem, file) && 'it is not new compared with another base of this change',
  },
  {
    id: 'unaffected',
    effect: 'suppress',
    when: 'The change edits a policy file, and this untouched file broke the old policy in the same way',
    reason: (_, {baseline}) => baseline?.isUnaffected && 'this change does not affect the file',
  },
  {
    id: 'only-called',
    effect: 'suppress',
    when: 'The change only adds a call to the file, and the problem does not stop that call',
    reason: ({impact}, {callers}) =>
      callers?.isOnlyCalled &&
      impact !== 'regression' &&
      'this change only adds a call to the file',
  },
  {
    id: 'not-added',
    effect: 'suppress',
    when: 'A file needs LF and has no `eol` attribute, but it is not a script and not new',
    reason: (problem, file) =>
      problem.isOnlyIfAdded && !isAdded(file) && 'it is not a script, and not new',
  },
  {
    id: 'set-elsewhere',
    effect: 'suppress',
    when: 'An `eol` attribute is missing from the policy in use, but the branch or its base already has it',
    reason: ({fix}, {lfLine}) =>
      fix?.attributeLines &&
      lfLine?.isSetElsewhere &&
      'this branch or its base already has the attribute',
  },
  {
    id: 'awaits-rebase',
    effect: 'suppress',
    when: 'The base branch has already converted the file, so a rebase will fix its endings',
    reason: ({fix}, {convertedInBase}) =>
      convertedInBase &&
      fix?.endings?.to === convertedInBase.to &&
      !fix.isRefresh &&
      'the base branch has converted it',
  },
  {
    id: 'in-conversion',
    effect: 'suppress',
    when: 'A file is both converted and edited, in a change that converts most files near it too',
    reason: ({subject}, {baseline}) =>
      subject === 'diff' &&
      baseline!.areNeighboursConverted &&
      'the change converts most files near it too',
  },
  {
    id: 'convention',
    effect: 'suppress',
    bases: INFERRED,
    when: 'Two thirds of the nearest files of its type are executable, or not executable, as it is',
    reason: ({subject}, {baseline, mode}) =>
      subject === 'mode' &&
      baseline!.modeConvention?.majority === (mode === 'executable' ? 'with' : 'without') &&
      'most files like it have the same mode',
  },
  {
    id: 'batch-convention',
    effect: 'suppress',
    bases: INFERRED,
    when: 'A batch file has LF and no label, and two thirds of the nearest batch files have LF',
    reason: ({subject}, file) =>
      subject === 'ending' &&
      isLfBatchWithoutLabel(file) &&
      ownMajority(file.baseline!.crlfConvention) === 'without' &&
      'most batch files near it have LF',
  },
  {
    id: 'own-fix',
    effect: 'suppress',
    bases: INFERRED,
    when: "The line endings or the mode come from eolint's own fix commit",
    reason: (problem, file) =>
      intentOf(problem, file) === 'eolint-fix' && "it comes from eolint's own fix",
  },

  {
    id: 'reverted',
    effect: 'no-fix',
    when: "A person reverted eolint's fix in this pull request",
    reason: revertedFix,
  },
  {
    id: 'would-conflict',
    effect: 'no-fix',
    when: 'The fix adds a line to a `.gitattributes` that the base branch has changed since the merge base',
    reason: ({fix}, {lfLine}) =>
      fix!.attributeLines &&
      lfLine?.wouldConflict &&
      `the base branch has changed ${code(lfLine.line.file)}, so merge or rebase first, or the line would conflict`,
  },
  {
    id: 'infeasible',
    effect: 'no-fix',
    when: 'The file is signed or has binary data in it, or git would undo the fix',
    reason: (problem, file) => whyInfeasible(problem.fix!, file),
  },

  {
    id: 'reverted-in-change',
    effect: 'demote',
    bases: NOT_CONFIGURED,
    when: "A person reverted eolint's fix, and the problem is not a broken script or file name",
    reason: (problem, file) => problem.impact !== 'fatal' && revertedFix(problem, file),
  },
  {
    id: 'protected-in-change',
    effect: 'demote',
    bases: NOT_CONFIGURED,
    when: 'The file is generated, vendored or protected, or is build output that still works. No call to it fails',
    reason: (problem, file) =>
      !(problem.impact === 'regression' && file.callers?.calls.length) &&
      whyProtected(problem, file),
  },
  {
    id: 'protected',
    effect: 'unsafe-fix',
    when: 'The file is generated, vendored or protected, or is build output that still works',
    reason: whyProtected,
  },
  {
    id: 'mode-has-meaning',
    effect: 'unsafe-fix',
    when: 'The executable bit changes how the file is loaded, as in a drop-in folder such as `initdb.d`',
    reason: ({fix}, {path, info}) =>
      fix!.mode === 'executable' && specialModeOf(path, info)?.reason,
  },
  {
    id: 'shebang-replaced',
    effect: 'unsafe-fix',
    when: 'The fix would put back the shebang that the change replaced, and the new one can run somewhere',
    reason: (problem, file) =>
      !cannotWork(problem) &&
      restoresOldShebang(problem.fix!, file) &&
      'the fix would put back the shebang that this change replaced',
  },
  {
    id: 'may-not-be-script',
    effect: 'demote',
    when: 'A shebang is required, but nothing shows that the file is a script',
    reason: ({subject}, file) =>
      subject === 'shebang' && mayNotBeScript(file) && 'it may not be a script',
  },
  {
    id: 'batch-without-label',
    effect: 'demote',
    bases: INFERRED,
    when: 'A batch file has LF and no label',
    reason: ({subject}, file) =>
      subject === 'ending' &&
      isLfBatchWithoutLabel(file) &&
      'it has no label, so cmd.exe can run it with LF',
  },
  {
    id: 'inline-template',
    effect: 'unsafe-fix',
    when: 'A setting for all files asks for a final newline, in a template that may be included in the middle of a line',
    reason: ({fix}, file) =>
      fix!.append &&
      isInlinedUnderCatchAll(file) &&
      'it may be a template that is put inside a line, where the newline would show as a blank',
  },
  {
    id: 'catch-all-no-text',
    effect: 'unsafe-fix',
    when: "`.gitattributes` has `* -text`, and no more specific pattern sets the file's line endings",
    reason: ({subject}, file) => subject === 'ending' && whyKeptByCatchAll(file),
  },
  {
    id: 'test-data',
    effect: 'unsafe-fix',
    when: 'The file looks like test data, and no specific pattern sets its line endings',
    reason(problem, file) {
      const testData =
        changesStoredFile(problem) && !hasNamedEnding(file) && testDataOf(file.path, file)
      return (
        testData && (!testData.isInput || changesBytes(problem.fix!)) && 'it looks like test data'
      )
    },
  },
  {
    id: 'unknown-type',
    effect: 'demote',
    bases: INFERRED,
    when: 'The fix would convert a type of file that eolint does not know, whose CRs may be data',
    reason: (problem, file) =>
      convertsUnknownType(problem, file) &&
      'eolint does not know this type of file, and its endings may be part of its data',
  },
  {
    id: 'deliberate',
    effect: 'demote',
    bases: INFERRED,
    when: 'The commit changed only line endings or modes, and the file still works',
    reason: (problem, file) =>
      intentOf(problem, file) === 'deliberate' &&
      problem.impact !== 'breaks' &&
      'its commit changes only line endings or modes, which may be on purpose',
  },
  {
    id: 'no-clear-ending',
    effect: 'demote',
    bases: INFERRED,
    when: 'A file changes to CRLF, and either the files near it have no convention or `.editorconfig` asks for CRLF',
    reason: ({subject}, {expected}) => subject === 'ending' && expected.doubt,
  },
  {
    id: 'history-too-long',
    effect: 'unsafe-fix',
    bases: INFERRED,
    when: `The commit that changed the line endings or the mode is more than ${LIMITS.historyCommits} commits back`,
    reason: (problem, file) =>
      intentOf(problem, file) === 'unknown' &&
      `the commit that did it is more than ${LIMITS.historyCommits} back, and was not read`,
  },
  {
    id: 'too-many-renames',
    effect: 'unsafe-fix',
    when: `The file looks new, but over ${formatNumber(LIMITS.renames)} files were added and deleted, so git did not look for edited renames`,
    reason: (_, {baseline}) =>
      baseline?.mayBeRenamed &&
      'it may be an old file that was moved: the change adds and deletes too many files for git to tell',
  },
]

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
    if (row.bases && !row.bases.includes(problem.basis)) continue
    const reason = (problem.fix || !row.effect.endsWith('-fix')) && row.reason(problem, file)
    if (reason) applied.push({row, reason})
  }
  return applied
}

const SUPPRESSING = ADJUSTMENTS.filter(({effect}) => effect === 'suppress')
const LOWERING = ADJUSTMENTS.filter(({effect}) => effect !== 'suppress')

/** The problems that no row suppresses. More context is loaded only for these. */
export function newProblems(file: FileContext): Finding[] {
  return file.problems.filter(problem => adjustmentsTo(problem, file, SUPPRESSING).length === 0)
}

/** The rows that lower the level of a problem that is reported, or hold back its fix. */
export function loweringsOf(problem: Finding, file: FileContext): Applied[] {
  return adjustmentsTo(problem, file, LOWERING)
}

function intentOf({subject}: Finding, {baseline}: FileContext): Intent | undefined {
  return subject === 'ending' || subject === 'mode' ? baseline!.intent?.[subject] : undefined
}

function isInOtherBase(problem: Finding, file: FileContext): boolean | undefined {
  const isSame = (other: Finding): boolean => identityOf(other) === identityOf(problem)
  return file.baseline?.others.some(base => !newProblems(comparedWith(base, file)).some(isSame))
}

function revertedFix({rule}: Finding, {revertedFixes}: FileContext): string | undefined {
  const commit = revertedFixes?.get(rule)
  return (
    commit &&
    `its fix in ${code(commit.slice(0, 7))} was reverted, so eolint does not make it again`
  )
}
