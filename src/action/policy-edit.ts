// A change is checked under the policy that it brings. If that spares its own files, a reviewer has to be told.
import {MANIFEST} from '../config/policy-file'
import {hasChange, isTouched, type ChangeSource, type Source} from '../git/snapshots/source'
import {checkIfReadable} from '../lint/check'
import {isSerious, type Finding} from '../lint/finding'
import type {CheckOptions} from '../lint/options'
import {touchedPolicy} from '../lint/read-policy'
import type {Result} from '../lint/result'
import {unique} from '../util/collections'
import {nameOf, pathsOf} from '../util/paths'
import {clipped, code, counted, listed, sentences} from '../util/text'
import type {Task} from './event'

const MOST_NAMED = 3

const FOR_MAINTAINER =
  'Maintainers: set `policy-ref: base`, and a pull request from a fork is checked under your policy, whatever it edits.'

interface CheckedChange {
  result: Result
  source: Source
  options: CheckOptions
  task: Task
}

/** Undefined unless the change edits the policy, and would fare worse under the old one. */
export async function policyEditNote(checked: CheckedChange): Promise<string | undefined> {
  const {result, source, options, task} = checked
  if (!hasChange(source)) return undefined

  const edited = editedPolicyFiles(source, options)
  if (edited.length === 0) return undefined

  const oldPolicy = {snapshot: source.policy.before ?? source.bases[0].snapshot, isFixed: true}
  const before = await checkIfReadable({...source, policy: oldPolicy}, options)
  const unchecked = before.checked - result.checked
  const spared = sparedFindings(before, result)
  if (unchecked <= 0 && spared.length === 0) return undefined

  const rules = unique(spared.map(({rule}) => code(rule)))
  const effect =
    unchecked > 0
      ? `left ${counted(unchecked, 'file')} unchecked`
      : `turned off or lowered ${listed(rules, 'and')} for some of its files`
  return sentences([
    `This change edits the policy, in ${firstFew(edited)}, and that ${effect}.`,
    spared.length > 0 &&
      `The policy before it finds ${counted(spared.length, 'more problem')}, in ${firstFew(pathsOf(spared))}.`,
    task.isFromFork && FOR_MAINTAINER,
  ])
}

/** A package.json can only ask for more, and is edited all the time. */
function editedPolicyFiles(source: ChangeSource, options: CheckOptions): string[] {
  const touched = touchedPolicy(source, source.bases[0], options)
  return touched.filter(path => nameOf(path) !== MANIFEST && isTouched(path, source))
}

/** A finding about the policy itself is rightly cured by an edit to it. */
function sparedFindings(before: Result, now: Result): Finding[] {
  const keyOf = ({level, rule, path}: Finding): string => `${level} ${rule} ${path}`
  const stillFound = new Set(now.findings.map(keyOf))
  const withError = new Set(pathsOf(now.findings.filter(({level}) => level === 'error')))

  return before.findings.filter(finding => {
    if (!isSerious(finding) || finding.subject === 'configuration') return false
    return !stillFound.has(keyOf(finding)) && !withError.has(finding.path)
  })
}

function firstFew(paths: string[]): string {
  const all = unique(paths)
  const names = all.slice(0, MOST_NAMED).map(path => clipped(path, 100))
  if (all.length > MOST_NAMED) names.push(counted(all.length - MOST_NAMED, 'more file'))
  return listed(names, 'and')
}
