// Finds who runs a file, and which of those calls a change made.
import type {Call, Need, ParsedCaller} from '../../analyze/callers/call'
import {mayBearOn, mayCall, namesCalledBy} from '../../analyze/callers/glance'
import {isGivenBit, standingCalls} from '../../analyze/callers/standing'
import {hasDebhelperName, isCaller, mayBeCalled, whyOnlyExecuted} from '../../analyze/file-types/callers'
import {isInTestData} from '../../analyze/file-types/test-data'
import {pathsOf, type Entry, type Snapshot, type Source} from '../../git/snapshots/source'
import {isRegular} from '../../util/content'
import {folderOf, nameOf} from '../../util/paths'
import type {Callers, FileContext} from '../file-context'
import {callerFilesOf} from './caller-files'

/** Each stage is dearer than the last, and most changes to a caller end at the first or the second. */
export async function newlyCalledBy(touched: string[], source: Source): Promise<Entry[]> {
  const files = callerFilesOf(source.snapshot)
  const searched = (await files.callersAt(touched))
    .map(caller => ({caller, names: namesCalledBy(caller)}))
    .filter(({names}) => names.size > 0)
  if (searched.length === 0) return []

  const tree = await source.snapshot.paths()
  const allNames = new Set(searched.flatMap(({names}) => [...names]))
  const named = (
    await source.snapshot.find([...allNames].flatMap(name => tree.named(name)).filter(mayBeCalled))
  ).filter(({mode}) => isRegular(mode))
  const suspects = searched.filter(({caller, names}) =>
    named.some(({path, mode}) => names.has(nameOf(path)) && (mode === 'plain' || caller.kind === 'docker')),
  )
  const calls = (await files.parsed(suspects.map(({caller}) => caller))).flatMap(({calls}) => calls)
  const needsOf = ({path, mode}: Entry): Need[] =>
    calls
      .flatMap(({target, needs}) => (target === path ? needs : []))
      .filter(need => need === 'shebang' || mode === 'plain')

  const called = named.filter(entry => needsOf(entry).length > 0)
  const neededBefore = await oldNeeds(source, pathsOf(called))
  return called.filter(entry => needsOf(entry).some(need => !neededBefore(entry.path).includes(need)))
}

/** What the touched callers already needed of each file, at any start. */
async function oldNeeds({bases}: Source, targets: string[]): Promise<(path: string) => Need[]> {
  const names = targets.map(nameOf)
  const [versions, unparsed]: [ParsedCaller[][], string[]] = [[], []]
  for (const {snapshot, paths} of targets.length > 0 ? bases : []) {
    const files = callerFilesOf(snapshot)
    const callers = (await files.callersAt([...paths].filter(isCaller))).filter(one => mayBearOn(one, names))
    const readings = await files.parsed(callers)
    unparsed.push(
      ...callers.filter(one => !readings.some(({path}) => path === one.path)).map(({text}) => text),
    )
    versions.push(readings.map(atItsWord))
  }
  return path =>
    unparsed.some(text => text.includes(nameOf(path)))
      ? ['bit', 'shebang']
      : versions.flatMap(readings => standingCalls(path, readings)).flatMap(({needs}) => needs)
}

/** Doubt must not make an old call new, so there only a plain `chmod` excuses one. */
function atItsWord(reading: ParsedCaller): ParsedCaller {
  const calls = reading.calls.map(call => ({...call, isForHire: false}))
  return {...reading, calls, uses: [], excuses: reading.excuses.filter(({isFirm}) => isFirm)}
}

/** In the order of `asked`. */
export async function callersOf(
  asked: FileContext[],
  touched: string[],
  source: Source,
): Promise<Omit<Callers, 'isOnlyCalled'>[]> {
  const {snapshot} = source
  const readings = await readingsOn(pathsOf(asked), snapshot, touched, asked.some(isInDoubt))
  const calls = asked.map(({path}) => standingCalls(path, readings))
  const formerOf = ({path, baseline}: FileContext): string => baseline!.was?.path ?? path
  const neededBefore = await oldNeeds(
    source,
    asked.filter((file, at) => file.baseline!.was && calls[at]!.length > 0).map(formerOf),
  )
  const tree = await snapshot.paths()
  const isPackaging = (folder: string): boolean => folder === 'debian/' || tree.has(`${folder}control`)

  return asked.map((file, at) => {
    const {path} = file
    // An old call reaches a file anew when that is moved to where the call leads.
    const newNeedsOf = ({caller, needs}: Call): Need[] =>
      touched.includes(caller) || formerOf(file) !== path
        ? needs.filter(need => !neededBefore(formerOf(file)).includes(need))
        : []
    return {
      calls: calls[at]!.map(call => ({...call, newNeeds: newNeedsOf(call)})),
      // A hook is often copied into place, and given the bit there.
      isGivenBit: [path, `.git/hooks/${nameOf(path)}`].some(one => isGivenBit(one, readings)),
      mayBeRun: readings.some(({commandNames}) => commandNames.has(nameOf(path))),
      onlyExecuted: isInTestData(path) ? undefined : whyOnlyExecuted(path),
      isDebhelperList: hasDebhelperName(path) && isPackaging(folderOf(path)) && !isInTestData(path),
    }
  })
}

/** Whether its verdict rests on more than calls: on a `chmod` that is missing, or on what may run it. */
function isInDoubt({path, id, mode, baseline}: FileContext): boolean {
  const {was} = baseline!
  return (
    mode !== 'plain' || whyOnlyExecuted(path) !== undefined || (was?.mode === 'executable' && was.id !== id)
  )
}

/** Nothing is parsed for an excuse that nobody needs, and the scripts that callers run only if a call would stand without them. */
async function readingsOn(
  targets: string[],
  snapshot: Snapshot,
  touched: string[],
  wantsAll: boolean,
): Promise<ParsedCaller[]> {
  const files = callerFilesOf(snapshot)
  const [callers, names] = [await files.nearest(targets, touched), [...new Set(targets.map(nameOf))]]
  if (!wantsAll && !callers.some(caller => targets.some(path => mayCall(caller, path)))) return []
  const readings = await files.parsed(callers.filter(caller => mayBearOn(caller, names)))
  const accused = targets.filter(path => standingCalls(path, readings).some(({needs}) => needs.length > 0))
  return accused.length > 0 ? files.withHelpers(readings, new Set(accused)) : readings
}

/** Every certain call to one file, in a whole tree too. */
export async function callsTo(path: string, snapshot: Snapshot): Promise<Call[]> {
  return mayBeCalled(path) ? standingCalls(path, await readingsOn([path], snapshot, [], false)) : []
}
