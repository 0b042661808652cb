// For `--uncommitted`: drafts the commit that the work on disk would make.
import {mkdtempSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {Drafts, type Draft} from '../git/change/draft'
import {draftOfWork, draftSource} from '../git/change/uncommitted'
import type {Repository} from '../git/repository'
import type {Source} from '../git/snapshots/source'
import {explaining} from '../util/errors'
import {removeTemporary} from '../util/locked-files'
import {code} from '../util/text'
import {atEnd} from './clean-up'
import {namesOnlyFiles, type Workspace} from './workspace'

export interface OpenedDraft {
  draft: Draft
  /** The only one in which the draft can be read. */
  withDraft: Repository
  /** The work as a change against `HEAD`. */
  toSource(): Promise<Source>
}

export async function openDraft(
  repository: Repository,
  workspace: Workspace,
): Promise<OpenedDraft> {
  const folder = explaining(`make a folder in ${code(tmpdir())}`, () =>
    mkdtempSync(join(tmpdir(), 'eolint-draft-')),
  )
  const drafts = new Drafts(repository, folder)
  atEnd(async () => {
    await drafts.close()
    removeTemporary(folder)
  })

  const named = namesOnlyFiles(workspace) ? workspace.named : undefined
  const draft = await draftOfWork(repository, drafts, named)
  const withDraft = drafts.repository
  return {draft, withDraft, toSource: () => draftSource(withDraft, draft)}
}
