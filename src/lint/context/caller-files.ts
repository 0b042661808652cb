// Finds the callers of one version of the tree, and reads each once at most.
import type {Caller, ParsedCaller} from '../../analyze/callers/call'
import {CALLER_LIMITS} from '../../analyze/callers/limits'
import {CALLER_WORD, callerKindOf, isCaller} from '../../analyze/file-types/callers'
import type {Entry, Snapshot} from '../../git/snapshots/source'
import {getOrCreate, groupBy} from '../../util/collections'
import {isRegular} from '../../util/content'
import {decodeBytes, folderOf, foldersAbove, parentOf} from '../../util/paths'

const opened = new WeakMap<Snapshot, CallerFiles>()

export function callerFilesOf(snapshot: Snapshot): CallerFiles {
  return getOrCreate(opened, snapshot, () => new CallerFiles(snapshot))
}

class CallerFiles {
  private readonly texts = new Map<string, string | undefined>()
  private readonly readings = new Map<string, ParsedCaller | undefined>()

  constructor(private readonly snapshot: Snapshot) {}

  /** Those that exist, and are within the limits. */
  async callersAt(paths: string[]): Promise<Caller[]> {
    const texts = await this.textsAt(paths)
    return Array.from(texts, ([path, text]) => ({path, kind: callerKindOf(path)!, text}))
  }

  async parsed(callers: Caller[]): Promise<ParsedCaller[]> {
    for (const caller of callers.filter(({path}) => !this.readings.has(path))) {
      const {readCaller} = await import('../../analyze/callers/read')
      this.readings.set(caller.path, await readCaller(caller, await this.snapshot.paths()))
    }
    return callers.flatMap(({path}) => this.readings.get(path) ?? [])
  }

  /**
   * By how many folders a caller has to climb to reach one of `targets`. Of those that are equally far, all are read or
   * none, so that no verdict rests on the alphabet. Only the nearest are cut to fit the limit.
   */
  async nearest(targets: string[], touched: string[]): Promise<Caller[]> {
    const above = foldersAbove(targets)
    const climbFrom = (folder: string): number => (above.has(folder) ? 0 : 1 + climbFrom(parentOf(folder)))
    // Workflows run at the root, wherever they are kept.
    const distanceOf = (path: string): number => (path.startsWith('.') ? 0 : climbFrom(folderOf(path)))
    const rings = groupBy((await this.snapshot.paths()).matching(CALLER_WORD), distanceOf)
    const paths = new Set([...(rings.get(0) ?? []).sort(), ...touched].filter(isCaller))
    for (const distance of [...rings.keys()].filter(Boolean).sort((one, other) => one - other)) {
      const ring = callersAmong(
        rings.get(distance)!.filter(path => !paths.has(path)),
        CALLER_LIMITS.files - paths.size,
      )
      if (!ring) break
      for (const path of ring.sort()) paths.add(path)
    }
    return this.callersAt([...paths])
  }

  /** The same readings, with what the scripts that they run may do. A script cannot give itself the bit. */
  async withHelpers(readings: ParsedCaller[], targets: ReadonlySet<string>): Promise<ParsedCaller[]> {
    const {excusesIn} = await import('../../analyze/callers/read')
    const helpers = new Set(readings.flatMap(({helpers}) => helpers))
    const texts = await this.textsAt([...helpers].filter(path => !targets.has(path)))
    const tree = await this.snapshot.paths()
    const excuses = new Map(Array.from(texts, ([path, text]) => [path, excusesIn(path, text, tree)]))
    return readings.map(reading => ({
      ...reading,
      excuses: reading.excuses.concat([...new Set(reading.helpers)].flatMap(path => excuses.get(path) ?? [])),
    }))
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

/** Nothing if there are more than `most`. */
function callersAmong(paths: string[], most: number): string[] | undefined {
  const callers: string[] = []
  for (const path of paths) {
    if (!isCaller(path)) continue
    if (callers.length >= most) return undefined
    callers.push(path)
  }
  return callers
}

/** A checkout may have added the CRs. */
function textOf(bytes: Buffer): string {
  return decodeBytes(bytes)
    .replace(/^\ufeff/, '')
    .replaceAll('\r\n', '\n')
}
