import type {Policy} from '../policy/policy'
import type {Entry} from '../source/source'
import type {Result, SkipReason} from '../judge/result'
import {gather, type Gathering} from './gather'
import {judge, judgeName, type Judgement} from '../judge/judge'
import type {Case} from '../judge/evidence'

/** A file that has at least one judgement against it. */
export interface Accused {
  entry: Entry
  skipped?: SkipReason
  /** Absent if its content was not read. */
  file?: Case
  judgements: Judgement[]
}

export interface Examination extends Pick<Result, 'checked' | 'skipped'> {
  accused: Accused[]
}

/** `written` is the policy whose files are being checked for their own syntax; often `gathering.policy`. */
export async function examine(entries: Entry[], gathering: Gathering, written: Policy): Promise<Examination> {
  const examination: Examination = {checked: 0, skipped: [], accused: []}
  await gather(entries, gathering, (entry, policy, skipped, read) => {
    const {path} = entry
    if (skipped) examination.skipped.push({path, reason: skipped})
    else examination.checked++
    const judgements = judgeName({path, problems: written.problemsIn(path)}, policy)
    if (read) judgements.push(...judge(read.file, read.subject))
    if (judgements.length > 0) examination.accused.push({entry, skipped, file: read?.file, judgements})
  })
  return examination
}
