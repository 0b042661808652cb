// A file's context never changes. These make a new one, and run the rules again if their input differs.
import {isReadByRules, type Evidence} from './evidence'
import type {BaseVersion, ChangedFile, FileContext, FileInput} from './file-context'
import {runRules} from './run-rules'

/** New evidence about some files. */
export type EvidenceByFile = Map<FileContext, Evidence>

/** New content, or a new baseline, for some files. */
export type InputByFile = Map<FileContext, Partial<FileInput>>

export function withEvidence(files: FileContext[], found: EvidenceByFile): FileContext[] {
  if (found.size === 0) return files
  return files.map(file => {
    const added = found.get(file)
    if (!added) return file
    const updated = {...file, evidence: {...file.evidence, ...added}}
    return isReadByRules(added) ? runRules(updated) : updated
  })
}

export function withInput(files: FileContext[], inputs: InputByFile): FileContext[] {
  if (inputs.size === 0) return files
  return files.map(file => {
    const input = inputs.get(file)
    return input ? runRules({...file, ...input}) : file
  })
}

/** The file as it would be judged against one base alone. */
export function comparedWith({previous, wasChecked}: BaseVersion, file: ChangedFile): FileContext {
  const baseline = {...file.baseline, previous, wasChecked, others: []}
  const evidence = {...file.evidence, deliberateEndings: undefined}
  // The ignored lines were those of another base's version.
  return runRules({...withAllLines(file), endingToKeep: undefined, baseline, evidence})
}

export function withAllLines(file: FileContext): FileInput {
  const info = {...file.info, ignored: undefined}
  return {...file, info, findIgnoredLines: undefined}
}
