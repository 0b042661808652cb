// Loads the context that a finding can depend on. The action has to fetch it, so each loader reads only what its files
// need, and reads it for all of them at once.
import type {Source} from '../../git/snapshots/source'
import {newProblems} from '../adjustments'
import {hasProblem, type FileContext} from '../file-context'
import type {PolicyOptions} from '../read-policy'
import {finishScan} from '../scan'
import {withOldLinesIgnored, withoutFaultyBaselines} from './baseline'
import {withConventions} from './conventions'
import {convertedFrom, withConversions, withConvertedNeighbours} from './conversions'
import {flippedToLf, withIntent, withRevertedFixes} from './history'
import {withKnownTypes} from './known-types'
import {withLfLines} from './lf-lines'
import {withProtection} from './protection'

type Loader = (
  files: FileContext[],
  source: Source,
  options: PolicyOptions,
) => FileContext[] | Promise<FileContext[]>

const LOADERS: Loader[] = [
  withConversions,
  withIntent,
  withConventions,
  withConvertedNeighbours,
  // What a fix commit fixed can depend on the conventions.
  withRevertedFixes,
  (files, {snapshot}) => finishScan(files, snapshot, hasProblem),
  withoutFaultyBaselines,
  withOldLinesIgnored,
  (files, source) => withProtection(files, source),
  withKnownTypes,
  // It depends on which of the other fixes are safe.
  withLfLines,
]

export async function withContext(
  files: FileContext[],
  source: Source,
  options: PolicyOptions,
): Promise<FileContext[]> {
  for (const load of files.length > 0 ? LOADERS : []) files = await load(files, source, options)
  return files
}

/** A conversion is no problem by itself, but becomes one if it hides an edit, or leaves the neighbours' ending. */
export function mayBeReported(file: FileContext): boolean {
  return newProblems(file).length > 0 || flippedToLf(file) || convertedFrom(file) !== undefined
}
