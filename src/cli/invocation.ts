// The flags and paths of this run, as a suggested command has to repeat them.
import type {Source} from '../git/snapshots/source'
import type {Invocation} from '../report/advice'
import {pathArgument, shellWord} from '../util/text'
import type {Flags} from './flags'
import type {Place} from './place'

const MOST_OPERANDS = 8

function spelt(name: string, values: string | string[] = []): string[] {
  return [values].flat().flatMap(value => [`--${name}`, shellWord(value)])
}

export function invocationOf(
  operands: string[],
  flags: Flags,
  {localPath}: Place,
  source: Source,
): Invocation {
  const {staged, base, onlyNew, config, policyRef, eol, include, exclude, ext, filesFrom, z} = flags
  const isRepeatable = filesFrom !== '-' && operands.length <= MOST_OPERANDS
  const bases = source.bases.map(({id}) => id.slice(0, 12))
  const found = source.change?.isStaged ? ['--staged'] : spelt('base', bases)
  return {
    program: 'eolint',
    flags: [
      ...(staged ? ['--staged'] : spelt('base', base)),
      ...spelt('config', config),
      ...spelt('policy-ref', policyRef),
      ...spelt('eol', eol),
      ...spelt('with', flags.with),
      ...(onlyNew === undefined ? [] : [onlyNew ? '--only-new' : '--no-only-new']),
    ],
    changeFlags: source.change && !staged && !base ? found : undefined,
    selection: isRepeatable
      ? [
          ...spelt('include', include),
          ...spelt('exclude', exclude),
          // PowerShell drops an empty argument.
          ...spelt(
            'ext',
            ext?.map(list => list || "''"),
          ),
          ...spelt('files-from', filesFrom),
          ...(z && filesFrom ? ['-z'] : []),
          ...operands.map(pathArgument),
        ]
      : undefined,
    localPath,
  }
}
