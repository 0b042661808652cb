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
}
