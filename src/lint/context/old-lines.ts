// In a file that already had mixed endings, only the lines that the change added are checked and fixed.
import {preexistingLinesFinder} from '../../analyze/content/old-lines'
import type {IgnoredLinesFinder} from '../../analyze/content/scanner'
import {hasChange, readEach} from '../../git/snapshots/source'
import {compact} from '../../util/collections'
import {LIMITS} from '../../util/limits'
import {newProblems} from '../adjustments'
import type {FileContext} from '../file-context'
import {ignoreLines} from '../finish-scan'
import {countOldOddLines} from '../pre-existing'
import {withInput} from '../update'
import type {StageInput} from './stage'

export async function withOldLinesIgnored(
  files: FileContext[],
  {source}: StageInput,
): Promise<FileContext[]> {
  const mixed = files.filter(hasOldAndNewOddLines)
  if (mixed.length === 0 || !hasChange(source)) return files

  const previousVersions = compact(mixed.map(({baseline}) => baseline?.previous))
  const oldBytes = await readEach(
    source.bases[0].snapshot,
    previousVersions,
    LIMITS.fixInMemoryBytes,
  )

  const finders = new Map<FileContext, IgnoredLinesFinder>()
  for (const file of mixed) {
    const previous = file.baseline?.previous
    // If the old version is too large to read, every line counts as new.
    const oldText = previous && oldBytes.get(previous)?.toString('latin1')
    if (file.targetEnding) {
      finders.set(file, preexistingLinesFinder(oldText ?? '', file.targetEnding))
    }
  }
  return withInput(files, await ignoreLines(finders, source.snapshot))
}

function hasOldAndNewOddLines(file: FileContext): boolean {
  if (file.expected.source !== 'baseline' || countOldOddLines(file) === 0) return false
  return newProblems(file).some(({subject, basis}) => subject === 'ending' && basis === 'inferred')
}
