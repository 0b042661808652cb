// The diff from one base to the head, with renames found on demand.
import {BINARY_EXTENSIONS} from '../../analyze/file-types/names'
import {LIMITS} from '../../util/limits'
import {extensionOf, keyedByPath} from '../../util/paths'
import {deletedIn, type Difference} from '../listings'
import type {Repository} from '../repository'
import type {CommitSnapshot} from '../snapshots/blobs'
import type {Base, BlobEntry} from '../snapshots/source'

/** Runs the diff with some more options. */
export type Differ = (options: string[]) => Promise<Difference[]>

export class Comparison implements Base {
  readonly id: string
  readonly paths: ReadonlySet<string>
  private readonly byPath: Map<string, Difference>
  private readonly deleted: BlobEntry[]
  private readonly mayRenameText: boolean
  private hasFoundRenames = false
  private isOverRenameLimit = false

  private constructor(
    private readonly repository: Repository,
    readonly snapshot: CommitSnapshot,
    readonly differences: Difference[],
    private readonly diff: Differ,
  ) {
    this.id = snapshot.id
    this.byPath = keyedByPath(differences)
    this.paths = new Set(this.byPath.keys())
    this.deleted = deletedIn(differences)
    this.mayRenameText = this.deleted.some(({path}) => !BINARY_EXTENSIONS.has(extensionOf(path)))
  }

  static async run(
    repository: Repository,
    base: CommitSnapshot,
    diff: Differ,
  ): Promise<Comparison> {
    const differences = await diff([])
    return new Comparison(repository, base, differences, diff)
  }

  get replaced(): BlobEntry[] {
    const replaced: BlobEntry[] = []
    for (const {before, now} of this.differences) {
      if (before && now) replaced.push(before)
    }
    return replaced
  }

  mayHaveBaseline(path: string): boolean {
    const difference = this.byPath.get(path)
    if (!difference) return false
    return difference.before !== undefined || this.mayRenameText
  }

  async versionsOf(paths: string[]): Promise<Map<string, BlobEntry>> {
    // Finding renames reads the deleted files, so it is put off until an added file needs it.
    const mayFindRenames = !this.hasFoundRenames && this.deleted.length > 0
    if (mayFindRenames && paths.some(path => this.isAdded(path))) await this.findRenames()

    const untouched = paths.filter(path => !this.byPath.has(path))
    const versions = keyedByPath(await this.snapshot.find(untouched))
    for (const path of paths) {
      const before = this.byPath.get(path)?.before
      if (before) versions.set(path, before)
    }
    return versions
  }

  mayHideRename(path: string): boolean {
    return this.isOverRenameLimit && this.isAdded(path)
  }

  private isAdded(path: string): boolean {
    const difference = this.byPath.get(path)
    return difference !== undefined && !difference.before
  }

  private async findRenames(): Promise<void> {
    const differences = await this.diffWithRenames()
    for (const difference of differences) this.byPath.set(difference.path, difference)
    this.hasFoundRenames = true

    // Git does not compare contents if the files left to pair would make more pairs than the square of the limit.
    const stillAdded = differences.filter(({before}) => !before)
    const stillDeleted = differences.filter(({now}) => !now)
    this.isOverRenameLimit = stillAdded.length * stillDeleted.length > LIMITS.renames ** 2
  }

  private async diffWithRenames(): Promise<Difference[]> {
    const unpaired = [...this.deleted]
    for (const {before, now} of this.differences) {
      if (now && !before) unpaired.push(now)
    }
    const blobs = unpaired.filter(({mode}) => mode !== 'submodule')
    await this.repository.prefetch?.(blobs.map(({id}) => id))

    try {
      return await this.diff(['--find-renames', `-l${LIMITS.renames}`])
    } catch (error) {
      // If a missing blob is the cause, reading the blobs gives a clearer error.
      await this.snapshot.read(blobs, 0, () => undefined)
      throw error
    }
  }
}
