// The index, known as a commit and the differences from it. Most questions then need no listing of it.
import {folderOf} from '../../util/paths'
import type {Difference} from '../listings'
import type {Repository} from '../repository'
import {IndexSnapshot} from './index-snapshot'
import type {Entry, Snapshot} from './source'

export class StagedSnapshot extends IndexSnapshot {
  private readonly changed: Map<string, Difference['now']>

  constructor(
    repository: Repository,
    private readonly head: Snapshot,
    differences: Difference[],
  ) {
    super(repository)
    this.changed = new Map(differences.map(({path, now}) => [path, now]))
  }

  override async find(paths: string[]): ReturnType<IndexSnapshot['find']> {
    const {changed} = this
    // An unmerged path looks like a deleted one.
    if (this.listing || paths.some(path => changed.has(path) && !changed.get(path))) return super.find(paths)
    const untouched = await this.head.find(paths.filter(path => !changed.has(path)))
    return paths.flatMap(path => changed.get(path) ?? []).concat(untouched as Required<Entry>[])
  }

  override async children(folders: string[]): Promise<Map<string, Entry[]>> {
    const found = await this.head.children(folders)
    for (const [folder, entries] of found)
      found.set(
        folder,
        entries.filter(({path}) => !this.changed.has(path)),
      )
    for (const entry of this.changed.values()) if (entry) found.get(folderOf(entry.path))?.push(entry)
    return found
  }
}
