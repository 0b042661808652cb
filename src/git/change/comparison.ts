// How a change differs from one of its starts.
import {BINARY_EXTENSIONS} from '../../analyze/file-types/names'
import {extensionOf} from '../../util/paths'
import type {GitCall} from '../git'
import {parseDifferences, type Difference} from '../listings'
import type {Repository} from '../repository'
import {CommitSnapshot} from '../snapshots/commit'
import type {Base, Entry, Snapshot} from '../snapshots/source'

const RAW = ['--raw', '-z', '--no-abbrev', '--no-renames', '--no-ext-diff', '--ignore-submodules=none']

export type Lister = (...options: string[]) => Promise<Difference[]>

/** `command` lists the differences in git's raw form. */
export function listerOf({git}: Repository, command: string[], call?: GitCall): Lister {
  return async (...options) => parseDifferences(await git.run([...command, ...RAW, ...options, '--'], call))
}

export class Comparison implements Base {
  readonly snapshot: Snapshot
  readonly symlinks: Set<string>
  readonly paths: ReadonlySet<string>
  private readonly byPath: Map<string, Difference>
  private readonly deleted: Entry[]
  private readonly mayRenameText: boolean
  private hasRenames = false

  constructor(
    private readonly repository: Repository,
    readonly id: string,
    readonly differences: Difference[],
    private readonly list: Lister,
  ) {
    this.snapshot = new CommitSnapshot(repository, id)
    this.byPath = new Map(differences.map(difference => [difference.path, difference]))
    this.paths = new Set(this.byPath.keys())
    this.symlinks = new Set(differences.flatMap(({path, before}) => (before?.mode === 'symlink' ? path : [])))
    this.deleted = differences.flatMap(({before, now}) => (before && !now ? [before] : []))
    this.mayRenameText = this.deleted.some(({path}) => !BINARY_EXTENSIONS.has(extensionOf(path)))
  }

  get replaced(): Entry[] {
    return this.differences.flatMap(({before, now}) => (before && now ? [before] : []))
  }

  mayHaveBaseline(path: string): boolean {
    const difference = this.byPath.get(path)
    return difference !== undefined && (difference.before !== undefined || this.mayRenameText)
  }

  async versionsOf(paths: string[]): Promise<Map<string, Entry>> {
    const isAdded = (path: string): boolean => this.byPath.has(path) && !this.byPath.get(path)!.before
    // Finding renames reads the deleted files, so it waits until someone asks what an added file was.
    if (!this.hasRenames && this.deleted.length > 0 && paths.some(isAdded)) await this.findRenames()
    // A file that the change left alone was what it is.
    const untouched = await this.snapshot.find(paths.filter(path => !this.byPath.has(path)))
    const versions = new Map(untouched.map(entry => [entry.path, entry]))
    for (const path of paths) {
      const was = this.byPath.get(path)?.before
      if (was) versions.set(path, was)
    }
    return versions
  }

  private async findRenames(): Promise<void> {
    const added = this.differences.flatMap(({before, now}) => (now && !before ? [now] : []))
    const unpaired = [...this.deleted, ...added].filter(({mode}) => mode !== 'submodule')
    await this.repository.prefetch?.(unpaired.map(({id}) => id!))
    const paired = await this.list('--find-renames', '-l5000').catch(async (error: unknown) => {
      // If a blob is missing, this names it.
      await this.snapshot.read(unpaired, 0, () => undefined)
      throw error
    })
    for (const difference of paired) this.byPath.set(difference.path, difference)
    this.hasRenames = true
  }
}
