import {groupBy} from '../base/collections'
import {folderOf} from '../base/paths'
import {parseTreeObject} from '../git/listings'
import {collecting, readObjects} from '../git/objects'
import type {Repository} from '../git/repository'
import {BlobSnapshot} from './blobs'
import type {Entry} from './source'

// Git walks down from the root for each folder, so past this many one listing of the whole tree is quicker.
const MOST_FOLDERS = 300

export class CommitSnapshot extends BlobSnapshot {
  constructor(
    repository: Repository,
    readonly id: string,
  ) {
    super(repository)
  }

  list(): Promise<Entry[]> {
    return (this.listing ??= import('../git/whole-listings').then(({listCommit}) =>
      listCommit(this.repository.git, this.id),
    ))
  }

  protected pathsCommand(): string[] {
    return ['ls-tree', '-r', '-z', '--full-tree', '--name-only', this.id]
  }

  override async find(paths: string[]): Promise<Entry[]> {
    const byFolder = groupBy(paths, folderOf)
    const folders = [...byFolder.keys()]
    if (this.prefersListing(folders)) return super.find(paths)
    return [...(await this.readFolders(folders, byFolder)).values()].flat()
  }

  override children(folders: string[]): Promise<Map<string, Entry[]>> {
    return this.prefersListing(folders) ? super.children(folders) : this.readFolders(folders)
  }

  private prefersListing(folders: string[]): boolean {
    return (
      Boolean(this.listing) || folders.length > MOST_FOLDERS || folders.some(folder => /[\r\n]/.test(folder))
    )
  }

  private async readFolders(
    folders: string[],
    wanted?: Map<string, string[]>,
  ): Promise<Map<string, Entry[]>> {
    const found = new Map(folders.map(folder => [folder, [] as Entry[]]))
    const names = folders.map(folder => `${this.id}:${folder.slice(0, -1)}`)
    await readObjects(this.repository.git, names, (index, header) => {
      const folder = folders[index]!
      if (header?.type !== 'tree') return undefined
      return collecting(bytes =>
        found.set(folder, parseTreeObject(bytes, folder, header.id.length / 2, wanted?.get(folder))),
      )
    })
    return found
  }
}
