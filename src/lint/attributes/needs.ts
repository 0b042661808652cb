// What each file needs of the attributes.
import {hasLoneCr} from '../../analyze/content/endings'
import {BINARY_EXTENSIONS} from '../../analyze/file-types/names'
import {isBuildOutput, protectionByPath} from '../../analyze/file-types/protected'
import {testDataOf} from '../../analyze/file-types/test-data'
import type {Policy} from '../../config/policy'
import {isRegular} from '../../util/content'
import {folderOf, foldersAbove, suffixOf} from '../../util/paths'
import type {FileContext} from '../file-context'
import {isInlinedUnderCatchAll} from '../fix-risks'
import {lineAgainstLf} from '../rules/shared'
import type {PlanOptions} from './plan'
import type {Need, TreeFile} from './tree'

export interface NeedContext extends PlanOptions {
  policy: Policy
  /** Whether git stores the file with a CR. Undefined if it was not read. */
  hasStoredCr(file: FileContext): boolean | undefined
}

export function treeFileOf(file: FileContext, context: NeedContext): TreeFile {
  const {path, info, format, extension} = file
  const need = needOf(file, context)
  const isBinaryToGit = info.hasNul || hasLoneCr(file.endings)
  const isByPolicy = need === 'excluded' || (need === 'crlf' && hasOtherEnding(file))
  if (isByPolicy) return {path, need, isBinaryToGit, ...extentOfPolicy(file, context)}

  const testData = testDataOf(path, file)
  const isTestData = testData !== undefined && need === 'data'
  const scope = protectionOf(file)?.folder ?? testData?.folder
  // Data in a folder of its own says nothing about other files of its type.
  const ownsExtension = format?.coversExtension === true && (scope === undefined || need === 'crlf')
  const isBinaryType = need !== 'lf-data' && BINARY_EXTENSIONS.has(extension)
  return {
    path,
    need,
    isBinaryToGit,
    isTestData,
    isTypical: ownsExtension || isBinaryType,
    scope: scope ?? (isTestData ? folderOf(path) : undefined),
  }
}

function needOf(file: FileContext, context: NeedContext): Need {
  const {path, mode, kind, info, targetEnding, policy, skipped} = file
  if (!isRegular(mode)) return 'nothing'
  if (!context.policy.selects(path)) return 'excluded'
  if (policy.attributes.skipReason === 'filter' || policy.attributes.isReencoded) return 'excluded'
  if (skipped) return 'nothing'

  const hasStoredCr = context.hasStoredCr(file)
  const lfData = context.describesExceptions ? 'lf-data' : 'text'
  if (kind === 'binary') return info.hasNul || hasStoredCr !== false ? 'binary' : lfData
  if (info.hasNul) return 'data'
  if (hasOtherEnding(file) && !(context.describesExceptions && targetEnding === 'crlf')) {
    return 'excluded'
  }

  // Reading test data would cost the action a fetch.
  if (hasStoredCr === undefined && testDataOf(path, file)) return 'data'
  if (hasStoredCr) return needWithCr(file, context)

  if (context.describesExceptions && needsExactBytes(file)) {
    // Only `-text` exempts it from a final newline, and without any LF no clone can have converted it.
    return !info.hasLf && isInlinedUnderCatchAll(file) ? 'data' : 'lf-data'
  }
  if (targetEnding === 'crlf') return 'crlf'
  const mayBeScript = hasStoredCr === undefined && mode === 'executable'
  return needsLf(file) || mayBeScript ? 'script' : 'text'
}

function needWithCr(file: FileContext, {catchAll, describesExceptions}: NeedContext): Need {
  const {path, kind, targetEnding, shebang, policy} = file
  const isGenerated = policy.attributes.isGenerated || (kind === 'text' && isBuildOutput(path))
  if (isGenerated || needsExactBytes(file) || testDataOf(path, file)) return 'data'

  if (targetEnding === 'crlf') {
    // A file that was downloaded raw opens in these editors only if the blob itself has CRLF.
    const needsCrlfBlob = shebang !== undefined || kind === 'basic' || kind === 'studio'
    return describesExceptions && needsCrlfBlob ? 'data' : 'crlf'
  }
  if (needsLf(file)) return 'script'
  // A line for scripts must not make a rule of LF for the modules that have CRLF.
  return catchAll ? 'text' : 'data'
}

export function needsLf({kind, targetEnding}: FileContext): boolean {
  return targetEnding === 'lf' && (kind === 'script' || kind === 'env' || kind === 'unix')
}

function needsExactBytes(file: FileContext): boolean {
  const {path, kind, targetEnding, info} = file
  if (!targetEnding || info.ignored || protectionOf(file) || isInlinedUnderCatchAll(file)) {
    return true
  }
  return kind === 'batch' && testDataOf(path, file) !== undefined
}

function protectionOf({path, evidence}: FileContext): {folder?: string} | undefined {
  return evidence.protection ?? protectionByPath(path)
}

/** Whether a setting or a policy file, and not its type, asks for something other than LF. */
function hasOtherEnding({expected, policy}: FileContext): boolean {
  if (lineAgainstLf(policy)) return true
  return expected.value !== 'lf' && expected.origin !== undefined
}

/** Asks the policy about names that are not there, to learn whether it means a whole folder or type. */
function extentOfPolicy(
  {path, extension}: FileContext,
  {policy}: NeedContext,
): Pick<TreeFile, 'scope' | 'isTypical'> {
  const isAlike = (other: string): boolean => {
    if (!policy.selects(path)) return !policy.selects(other)
    return policy.of(other) === policy.of(path)
  }
  const name = `any-file${suffixOf(path)}`
  const folders = [...foldersAbove([path])].sort()
  const scope = folders.find(folder => isAlike(folder + name))
  if (scope !== '') return {scope, isTypical: BINARY_EXTENSIONS.has(extension)}
  return {isTypical: true}
}
