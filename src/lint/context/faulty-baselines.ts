// If an earlier commit of the branch added a file with a wrong ending or mode, correcting it must not count as a flip.
// So that version only makes problems pre-existing, and does not set what the file should be.
import {newProblems} from '../adjustments'
import {NEW_FILE} from '../baseline'
import {hasBaseline, hasProblem, type ChangedFile, type FileContext} from '../file-context'
import {comparedWith, withInput, type InputByFile} from '../update'

export function withoutFaultyBaselines(files: FileContext[]): FileContext[] {
  const inputs: InputByFile = new Map()
  for (const file of files) {
    if (!hasBaseline(file) || !hasProblem(file) || !wasAddedFaulty(file)) continue

    const {previous, wasChecked, others} = file.baseline
    const baseline = {
      ...file.baseline,
      previous: undefined,
      wasChecked: false,
      others: [...others, {previous, wasChecked}],
    }
    inputs.set(file, {baseline})
  }
  return withInput(files, inputs)
}

function wasAddedFaulty(file: ChangedFile): boolean {
  const earlier = earlierAsNew(file)
  if (!earlier) return false
  return newProblems(earlier).some(({subject}) => subject === 'ending' || subject === 'mode')
}

/** For a file that an earlier commit of the branch added: that version, judged as a new file. */
export function earlierAsNew(file: ChangedFile): FileContext | undefined {
  const {previous, isNewOnBranch} = file.baseline
  if (!previous || !isNewOnBranch) return undefined

  const {info, mode, skipped} = previous
  return comparedWith(NEW_FILE, {...file, info, mode, skipped, checkIn: undefined})
}
