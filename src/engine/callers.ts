// Asks who runs a file, where a finding about its bit or its shebang depends on that.
import {isRegular} from '../base/content'
import {folderOf, nameOf} from '../base/paths'
import type {Call, Need, Reading} from '../callers/call'
import {mayBearOn, namesCalledBy} from '../callers/glance'
import {isGivenBit, standingCalls} from '../callers/standing'
import {isAboutBit} from '../judge/weigh'
import {hasDebhelperName, mayBeCalled, whyOnlyExecuted} from '../kinds/callers'
import {isJudgedAsChange, type Callers, type Evidence} from '../model/evidence'
import {pathsOf, type Entry, type Snapshot, type Source} from '../source/source'
import {callerFilesOf, isCaller, isInTestData} from './caller-files'
import {replaced} from './complete'

const SHELL_SCRIPT = /\.(ba)?sh$/

/** The files that a call may give a finding, though they have none by themselves, or the change left them alone. */
export async function mayFailCall(source: Source): Promise<Entry[]> {
  const {change, changed, starts} = source
  if (!change || !changed) return []
  const modes = new Map(starts.flatMap(({replaced}) => replaced.map(({path, mode}) => [path, mode])))
  const withoutBit = changed.filter(
    ({path, mode}) =>
      mode === 'plain' && (modes.has(path) ? modes.get(path) !== 'plain' : SHELL_SCRIPT.test(path)),
  )
  const all = new Map(withoutBit.concat(await newlyCalled(source)).map(entry => [entry.path, entry]))
  return [...all.values()].filter(({path}) => change.only?.has(path) ?? true)
}

function touchedCallers({starts}: Source): string[] {
  const [nearest, ...others] = starts
  return [...(nearest?.paths ?? [])].filter(
    path => isCaller(path) && others.every(({paths}) => paths.has(path)),
  )
}

/** Each stage is dearer than the last, and most changes to a caller end at the first or the second. */
async function newlyCalled(source: Source): Promise<Entry[]> {
  const files = callerFilesOf(source.snapshot)
  const searched = (await files.callersAt(touchedCallers(source)))
    .map(caller => ({caller, names: namesCalledBy(caller)}))
    .filter(({names}) => names.size > 0)
  if (searched.length === 0) return []

  const allNames = new Set(searched.flatMap(({names}) => [...names]))
  const named = (await source.snapshot.list()).filter(
    ({path, mode}) => allNames.has(nameOf(path)) && isRegular(mode) && mayBeCalled(path),
  )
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
async function oldNeeds({starts}: Source, targets: string[]): Promise<(path: string) => Need[]> {
  const names = targets.map(nameOf)
  const [versions, unparsed]: [Reading[][], string[]] = [[], []]
  for (const {snapshot, paths} of targets.length > 0 ? starts : []) {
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
function atItsWord(reading: Reading): Reading {
  const calls = reading.calls.map(call => ({...call, isForHire: false}))
  return {...reading, calls, uses: [], excuses: reading.excuses.filter(({isFirm}) => isFirm)}
}

/** `onlyCalled` are the files that the change did nothing to but call. */
export async function withCallers(
  files: Evidence[],
  source: Source,
  onlyCalled: ReadonlySet<string>,
): Promise<Evidence[]> {
  if (!files.some(({past}) => isJudgedAsChange(past))) return files
  const {snapshot} = source
  const called = new Set(pathsOf(await newlyCalled(source)))
  const asked = files.filter(
    file => isJudgedAsChange(file.past) && (called.has(file.path) || (!file.skipped && hasTurned(file))),
  )
  if (asked.length === 0) return files

  const touched = touchedCallers(source)
  const readings = await readingsOn(pathsOf(asked), snapshot, touched)
  const calls = asked.map(({path}) => standingCalls(path, readings))
  const formerOf = ({path, past}: Evidence): string => past!.was?.path ?? path
  const neededBefore = await oldNeeds(
    source,
    asked.filter((file, at) => file.past!.was && calls[at]!.length > 0).map(formerOf),
  )
  const tree = await callerFilesOf(snapshot).listed()

  return replaced(files, asked, (file, at) => {
    const {path} = file
    // An old call reaches a file anew when that is moved to where the call leads.
    const newNeedsOf = ({caller, needs}: Call): Need[] =>
      touched.includes(caller) || formerOf(file) !== path
        ? needs.filter(need => !neededBefore(formerOf(file)).includes(need))
        : []
    const isPackaging = folderOf(path) === 'debian/' || tree.has(`${folderOf(path)}control`)
    const callers: Callers = {
      calls: calls[at]!.map(call => ({...call, newNeeds: newNeedsOf(call)})),
      // A hook is often copied into place, and given the bit there.
      isGivenBit: [path, `.git/hooks/${nameOf(path)}`].some(one => isGivenBit(one, readings)),
      mayBeRun: readings.some(({commandNames}) => commandNames.has(nameOf(path))),
      onlyExecuted: isInTestData(path) ? undefined : whyOnlyExecuted(path),
      isOnlyCalled: onlyCalled.has(path),
      isDebhelperList: hasDebhelperName(path) && isPackaging && !isInTestData(path),
    }
    return {...file, callers}
  })
}

/** Whether the change brought the file, or turned its mode or its first line, in a way that a call would mind. */
function hasTurned({path, mode, shebang, faults, past}: Evidence): boolean {
  const {was} = past!
  if (!mayBeCalled(path) && !shebang) return false
  if (was?.shebang && !shebang) return true
  if (was?.mode === mode && was.path === path && !was.shebang === !shebang) return false
  return (
    faults.some(isAboutBit) || (mode === 'plain' && (was?.mode === 'executable' || SHELL_SCRIPT.test(path)))
  )
}

/** The scripts that the callers run are read only if a call would stand without them. */
async function readingsOn(targets: string[], snapshot: Snapshot, touched: string[]): Promise<Reading[]> {
  const files = callerFilesOf(snapshot)
  const readings = await files.bearingOn(targets, touched)
  const accused = targets.filter(path => standingCalls(path, readings).some(({needs}) => needs.length > 0))
  return accused.length > 0 ? files.withHelpers(readings, new Set(accused)) : readings
}

/** Every certain call to one file, in a whole tree too. */
export async function callsTo(path: string, snapshot: Snapshot): Promise<Call[]> {
  return mayBeCalled(path) ? standingCalls(path, await readingsOn([path], snapshot, [])) : []
}
