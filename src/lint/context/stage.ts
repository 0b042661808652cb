// A stage loads one thing for all the files that need it at once. So the action makes the same few fetches,
// however many files change.
import type {Policy} from '../../config/policy'
import type {Source} from '../../git/snapshots/source'
import type {FileContext} from '../file-context'
import type {CheckOptions} from '../options'
import {withEvidence, type EvidenceByFile} from '../update'

export interface StageInput {
  source: Source
  options: CheckOptions
  /** It was read for the selected files, so it is right only for paths under the same policy files. */
  policy: Policy
  /** The paths that the change left alone, and that only a changed policy or a new call brought in. */
  untouched: ReadonlySet<string>
}

type Work<Outcome> = (files: FileContext[], input: StageInput) => Outcome | Promise<Outcome>

type Stage =
  /** Adds evidence. */
  | {finds: Work<EvidenceByFile>}
  /** Returns all the files, with other content or another baseline for some. */
  | {revises: Work<FileContext[]>}
  /** Names what a later stage may read, so that it comes in the fetch of the next one. */
  | {requests: Work<void>}

/** Stages in the order in which they run. `Name` is the names so far. */
export class Stages<Name extends string = never> {
  constructor(private readonly stages: Stage[] = []) {}

  /** `after` are the stages whose results it reads. It is a type error if one of them does not come earlier. */
  add<Added extends string>(_name: Added, stage: Stage & {after: Name[]}): Stages<Name | Added> {
    return new Stages([...this.stages, stage])
  }

  async run(files: FileContext[], input: StageInput): Promise<FileContext[]> {
    if (files.length === 0) return files

    for (const stage of this.stages) {
      if ('finds' in stage) files = withEvidence(files, await stage.finds(files, input))
      else if ('revises' in stage) files = await stage.revises(files, input)
      else await stage.requests(files, input)
    }
    return files
  }
}
