import {groupBy} from '../../util/collections'
import {folderOf} from '../../util/paths'
import {parseTreeObject, type BlobEntry} from '../listings'
import {collecting, readObjects} from '../objects'
import type {Repository} from '../repository'
import {listCommit} from '../whole-listings'
import {BlobSnapshot} from './blobs'

// Git walks down from the root for each folder, so past this many one listing of the whole tree is quicker.
const MOST_FOLDERS = 300

export class CommitSnapshot extends BlobSnapshot {
  /** By folder. The policy, the pins and the report all ask for the same few. */
  private readonly trees = new Map<string, {bytes: Buffer; idBytes: number}>()

  constructor(
    repository: Repository,
    readonly id: string,
  ) {
    super(repository)
  }

  list(): Promise<BlobEntry[]> {
    return (this.listing ??= listCommit(this.repository.git, this.id))
  }

  protected pathsCommand(): string[] {
    return ['ls-tree', '-r', '-z', '--full-tree', '--name-only', this.id]
  }

  override async find(paths: string[]): Promise<BlobEntry[]> {
    const byFolder = groupBy(paths, folderOf)
    const folders = [...byFolder.keys()]
    if (this.prefersListing(folders)) return super.find(paths)
    return [...(await this.readFolders(folders, byFolder)).values()].flat()
  }

  override children(folders: string[]): ReturnType<BlobSnapshot['children']> {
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
  ): Promise<Map<string, BlobEntry[]>> {
    const unread = folders.filter(folder => !this.trees.has(folder))
    const names = unread.map(folder => `${this.id}:${folder.slice(0, -1)}`)
    await readObjects(this.repository.git, names, (index, header) =>
      header?.type === 'tree'
        ? collecting(bytes => this.trees.set(unread[index]!, {bytes, idBytes: header.id.length / 2}))
        : undefined,
    )
    const entriesIn = (folder: string): BlobEntry[] => {
      const tree = this.trees.get(folder)
      return tree ? parseTreeObject(tree.bytes, folder, tree.idBytes, wanted?.get(folder)) : []
    }
    return new Map(folders.map(folder => [folder, entriesIn(folder)]))
  }
}
