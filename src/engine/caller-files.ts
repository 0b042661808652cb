// Finds the callers of one version of the tree, and reads each once at most.
import {groupBy} from '../base/collections'
import {isRegular} from '../base/content'
import {byPath, decodeBytes, folderOf, foldersAbove, nameOf} from '../base/paths'
import type {Caller, Reading, Tree} from '../callers/call'
import {mayBearOn} from '../callers/glance'
import {CALLER_LIMITS} from '../callers/limits'
import {callerKindOf, isCaller} from '../kinds/callers'
import {pathsOf, type Entry, type Snapshot} from '../source/source'

const opened = new WeakMap<Snapshot, CallerFiles>()

export function callerFilesOf(snapshot: Snapshot): CallerFiles {
  return opened.get(snapshot) ?? opened.set(snapshot, new CallerFiles(snapshot)).get(snapshot)!
}

class CallerFiles {
  private readonly texts = new Map<string, string | undefined>()
  private readonly readings = new Map<string, Reading | undefined>()
  private tree: Tree | undefined

  constructor(private readonly snapshot: Snapshot) {}

  /** Those that exist, and are within the limits. */
  async callersAt(paths: string[]): Promise<Caller[]> {
    const texts = await this.textsAt(paths)
    return Array.from(texts, ([path, text]) => ({path, kind: callerKindOf(path)!, text}))
  }

  async parsed(callers: Caller[]): Promise<Reading[]> {
    for (const caller of callers.filter(({path}) => !this.readings.has(path))) {
      const {readCaller} = await import('../callers/read')
      this.readings.set(caller.path, await readCaller(caller, await this.listed()))
    }
    return callers.flatMap(({path}) => this.readings.get(path) ?? [])
  }

  /** The callers that may call one of `targets`, or excuse a call. Past the limit, those furthest away are left out. */
  async bearingOn(targets: string[], touched: string[]): Promise<Reading[]> {
    const [above, first] = [foldersAbove(targets), new Set(touched)]
    const distanceOf = (path: string): number =>
      path.startsWith('.') || above.has(folderOf(path)) ? 0 : first.has(path) ? 1 : path.split('/').length
    const all = pathsOf((await this.snapshot.list()).filter(({path}) => isCaller(path)).sort(byPath))
    const callers = await this.callersAt(all.sort((one, other) => distanceOf(one) - distanceOf(other)))
    const names = [...new Set(targets.map(nameOf))]
    return this.parsed(callers.filter(caller => mayBearOn(caller, names)))
  }

  /** The same readings, with what the scripts that they run may do. A script cannot give itself the bit. */
  async withHelpers(readings: Reading[], targets: ReadonlySet<string>): Promise<Reading[]> {
    const {excusesIn} = await import('../callers/read')
    const helpers = new Set(readings.flatMap(({helpers}) => helpers))
    const texts = await this.textsAt([...helpers].filter(path => !targets.has(path)))
    const tree = await this.listed()
    const excuses = new Map(Array.from(texts, ([path, text]) => [path, excusesIn(path, text, tree)]))
    return readings.map(reading => ({
      ...reading,
      excuses: reading.excuses.concat([...new Set(reading.helpers)].flatMap(path => excuses.get(path) ?? [])),
    }))
  }

  async listed(): Promise<Tree> {
    if (this.tree) return this.tree
    const paths = pathsOf((await this.snapshot.list()).filter(({mode}) => isRegular(mode)))
    const [all, byName] = [new Set(paths), groupBy(paths, nameOf)]
    return (this.tree = {has: path => all.has(path), named: name => byName.get(name) ?? []})
  }

  private async textsAt(all: string[]): Promise<Map<string, string>> {
    const paths = all.slice(0, CALLER_LIMITS.files)
    const unread = paths.filter(path => !this.texts.has(path))
    for (const path of unread) this.texts.set(path, undefined)
    const entries: Entry[] = unread.length > 0 ? await this.snapshot.find(unread) : []
    await this.snapshot.read(
      entries.filter(({mode}) => isRegular(mode)),
      CALLER_LIMITS.bytes,
      ({path}, bytes) => this.texts.set(path, bytes && textOf(bytes)),
    )
    return new Map(paths.flatMap(path => (this.texts.get(path) ? [[path, this.texts.get(path)!]] : [])))
  }
}

/** A checkout may have added the CRs. */
function textOf(bytes: Buffer): string {
  return decodeBytes(bytes)
    .replace(/^\ufeff/, '')
    .replaceAll('\r\n', '\n')
}
