import {byteString, firstNotBefore} from '../../util/paths'
import type {IndexEntry} from '../listings'
import {listIndex} from '../whole-listings'
import {BlobSnapshot} from './blobs'

export class IndexSnapshot extends BlobSnapshot {
  list(): Promise<IndexEntry[]> {
    return (this.listing ??= listIndex(this.repository.git))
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
