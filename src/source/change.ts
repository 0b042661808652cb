// What a change did: which files it touched, what each was before, and whether it edited them.
import {isRegular} from '../base/content'
import {narrowed} from '../base/encoding'
import {LIMITS} from '../base/limits'
import {extensionOf} from '../base/paths'
import type {GitCall} from '../git/git'
import {parseDifferences, type Difference} from '../git/listings'
import type {Repository} from '../git/repository'
import {CommitSnapshot} from './commit'
import type {Before, Change, Entry, Snapshot, Source} from './source'

export interface Comparison {
  flag: string
  /** The commit or tree that the change starts from. */
  before: string
  /** Lists the differences in git's raw form. */
  command: string[]
  call?: GitCall
}

export async function changeSource(
  repository: Repository,
  snapshot: Snapshot,
  comparison: Comparison,
): Promise<Source> {
  const list = async (...options: string[]): Promise<Difference[]> =>
    parseDifferences(await repository.git.run([...comparison.command, ...options, '--'], comparison.call))
  const before = new CommitSnapshot(repository, comparison.before)
  const all = await list('--no-renames')
  const change = new TreeChange(comparison.flag, before, all, async entries => {
    await repository.prefetch?.(entries.map(({id}) => id!))
    return list('--find-renames', '-l5000').catch(async (error: unknown) => {
      // If a blob is missing, this names it.
      await before.read(entries, 0, () => undefined)
      throw error
    })
  })
  return {
    snapshot,
    changed: all.flatMap(({now}) => now ?? []),
    before: change,
    change,
    policy: {snapshot, change: {before, paths: all.map(({path}) => path)}},
  }
}

class TreeChange implements Before, Change {
  private readonly byPath: Map<string, Difference>
  private readonly deleted: Entry[]
  private readonly deletedExtensions: Set<string>
  private hasRenames = false

  constructor(
    readonly flag: string,
    readonly snapshot: Snapshot,
    private readonly all: Difference[],
    private readonly findRenames: (unpaired: Entry[]) => Promise<Difference[]>,
  ) {
    this.byPath = new Map(all.map(difference => [difference.path, difference]))
    this.deleted = all.flatMap(({before, now}) => (before && !now ? [before] : []))
    this.deletedExtensions = new Set(this.deleted.map(({path}) => extensionOf(path)))
  }

  get replaced(): Entry[] {
    return this.all.flatMap(({before, now}) => (before && now ? [before] : []))
  }

  mayHavePast(path: string): boolean {
    const difference = this.byPath.get(path)
    return (
      difference !== undefined &&
      (difference.before !== undefined || this.deletedExtensions.has(extensionOf(path)))
    )
  }

  async versionsOf(paths: string[]): Promise<Map<string, Entry>> {
    const isAdded = (path: string): boolean => this.byPath.has(path) && !this.byPath.get(path)!.before
    // Finding renames reads the deleted files, so it waits until someone asks what an added file was.
    if (!this.hasRenames && this.deleted.length > 0 && paths.some(isAdded)) {
      const added = this.all.flatMap(({before, now}) => (now && !before ? [now] : []))
      const unpaired = [...this.deleted, ...added].filter(({mode}) => mode !== 'submodule')
      for (const difference of await this.findRenames(unpaired)) this.byPath.set(difference.path, difference)
      this.hasRenames = true
    }
    // A file that the change left alone was what it is.
    const untouched = await this.snapshot.find(paths.filter(path => !this.byPath.has(path)))
    const versions = new Map(untouched.map(entry => [entry.path, entry]))
    for (const path of paths) {
      const was = this.byPath.get(path)?.before
      if (was) versions.set(path, was)
    }
    return versions
  }

  async editedAmong(paths: string[]): Promise<Set<string>> {
    const pairs = paths
      .flatMap(path => this.byPath.get(path) ?? [])
      .filter(({before, now}) => before?.id !== now?.id)
    const edited = new Set(pairs.map(({path}) => path))
    // The two sides are read one after the other, so that few texts are held at a time.
    const sides = pairs.flatMap(({path, before, now}) => (before && now ? [{...before, path}, now] : []))
    const first = new Map<string, string>()
    await this.snapshot.read(sides, LIMITS.mendInMemoryBytes, ({path}, bytes) => {
      if (!bytes) return
      const [text, other] = [withoutEndings(bytes), first.get(path)]
      if (!first.delete(path)) first.set(path, text)
      else if (text === other) edited.delete(path)
    })
    return edited
  }

  async isConversion(): Promise<boolean> {
    const {all} = this
    if (!all.every(({before, now}) => before && now && isRegular(before.mode) && isRegular(now.mode)))
      return false
    // The first file mostly settles it.
    for (let start = 0, end = 1; start < all.length; start = end, end *= 16) {
      if ((await this.editedAmong(all.slice(start, end).map(({path}) => path))).size > 0) return false
    }
    return true
  }
}

/** An editor that converts a file often closes its last line too. */
function withoutEndings(bytes: Buffer): string {
  const text = narrowed(bytes).toString('latin1')
  return text.replace(text.includes('\n') ? /(?<!\r)\r+\n/g : /\r/g, '\n').replace(/\n$/, '')
}
