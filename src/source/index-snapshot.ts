import {parseIndexListing, type IndexEntry} from '../git/listings'
import {BlobSnapshot} from './blobs'

export class IndexSnapshot extends BlobSnapshot {
  private listing: Promise<IndexEntry[]> | undefined

  list(): Promise<IndexEntry[]> {
    return (this.listing ??= this.repository.git.run(['ls-files', '-t', '-s', '-z']).then(parseIndexListing))
  }
}
