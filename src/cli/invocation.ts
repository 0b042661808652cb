// What a suggested command must repeat of this run's flags and paths to get the same verdict.
import type {Source} from '../git/snapshots/source'
import type {Invocation} from '../report/advice'
import {pathArgument, shortId} from '../util/text'
import {ALL_FLAGS, wordsFor, type Flag, type Flags} from './flags'
import type {Workspace} from './workspace'

/** With more paths than this, a suggested command names the files with findings instead. */
const MAX_REPEATED_PATHS = 8

export function invocationOf(
  operands: string[],
  flags: Flags,
  workspace: Workspace,
  source: Source,
): Invocation {
  return {
    program: 'eolint',
    flags: suggestedWords(flags, 'always'),
    changeFlags: changeWords(flags, source),
    selection: selectionWords(operands, flags),
    localPath: workspace.localPath,
  }
}

function suggestedWords(given: Flags, when: Flag['suggested']): string[] {
  const flags = ALL_FLAGS.filter(flag => flag.suggested === when)
  return wordsFor(flags, given)
}

/** The flags that name a change which the run found by itself, as in a hook. */
function changeWords(flags: Flags, {change, bases}: Source): string[] | undefined {
  if (!change || flags.staged || flags.uncommitted || flags.base) return undefined
  if (change.isStaged) return wordsFor(ALL_FLAGS, {staged: true})

  const base = bases.map(({id}) => shortId(id))
  return wordsFor(ALL_FLAGS, {base})
}

function selectionWords(operands: string[], flags: Flags): string[] | undefined {
  if (flags.filesFrom === '-' || operands.length > MAX_REPEATED_PATHS) return undefined

  const filters: Flags = {
    ...flags,
    // PowerShell drops an empty argument.
    ext: flags.ext?.map(list => list || "''"),
    z: flags.filesFrom ? flags.z : undefined,
  }
  return [...suggestedWords(filters, 'selection'), ...operands.map(pathArgument)]
}
