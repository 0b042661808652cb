import {byteString, firstNotBefore} from '../base/paths'
import {parseIndexListing, readListing, type IndexEntry} from '../git/listings'
import {BlobSnapshot} from './blobs'

export class IndexSnapshot extends BlobSnapshot {
  list(): Promise<IndexEntry[]> {
    return (this.listing ??= readListing(
      this.repository.git,
      ['ls-files', '-t', '-s', '-z'],
      parseIndexListing,
    ))
  }

  protected pathsCommand(): string[] {
    return ['ls-files', '--deduplicate', '-z']
  }

  /** The index is sorted by bytes, and against an ASCII path JavaScript's order is the same. */
  override async find(paths: string[]): Promise<IndexEntry[]> {
    const entries = await this.list()
    if (paths.some(path => byteString(path) !== path)) return super.find(paths) as Promise<IndexEntry[]>
    return paths.flatMap(path => {
      const entry = entries[firstNotBefore(entries, path)]
      return entry?.path === path ? [entry] : []
    })
  }
}
