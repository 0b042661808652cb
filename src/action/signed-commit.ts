// Makes a commit through the Git Data API, which GitHub signs.
import {isUtf8} from 'node:buffer'
import type {Rewrite} from '../fix/plan'
import {messageOf} from '../util/errors'
import {isUnicode} from '../util/paths'
import {causeIn, type Delivery, type Refusal} from '../util/refusal'
import {detailOf, ifRequestFails, isForbidden, statusOf, type Client} from './api'

export interface SignedCommit {
  parent: {id: string; tree: string}
  /** The tree that git built locally. GitHub's must be the same. */
  tree: string
  message: string
  files: Rewrite[]
}

interface TreeEntry {
  path: string
  mode: '100644' | '100755'
  type: 'blob'
  sha?: string
  content?: string
}

const ENTRIES_PER_TREE = 100
const INLINE_BYTES_PER_TREE = 4 * 1024 * 1024

export function isWorkflow({path}: Rewrite): boolean {
  return path.startsWith('.github/workflows/')
}

/** Makes the commit, and moves no branch. */
export async function createSigned(client: Client, commit: SignedCommit): Promise<Delivery> {
  const {git} = client.octokit.rest
  const {parent, message, files} = commit
  if (files.some(({path}) => !isUnicode(path))) {
    return {cause: 'other', detail: 'the API cannot take a file name that is not UTF-8'}
  }

  try {
    const tree = await createTree(client, commit)
    if (tree !== commit.tree) {
      const detail = 'the tree that GitHub built differs from the one computed here'
      return {cause: 'other', detail}
    }

    // With an author or a committer, GitHub would not sign it.
    const created = await git.createCommit({...client.repo, message, tree, parents: [parent.id]})
    return {commit: created.data.sha}
  } catch (error) {
    return refusalOf(error, files)
  }
}

/** Makes the commit, and moves `branch` to it from its parent. */
export async function commitSigned(
  client: Client,
  commit: SignedCommit & {branch: string},
): Promise<Delivery> {
  const {git} = client.octokit.rest
  const {branch, parent, files} = commit
  const created = await createSigned(client, commit)
  if (!('commit' in created)) return created

  const ref = `heads/${branch}`
  const sha = created.commit
  try {
    // `updateRef` takes no expected commit and would undo a force-push to an ancestor, so check just before it.
    const tip = await readRef(client, ref)
    if (tip !== parent.id) return {cause: 'moved'}

    await git.updateRef({...client.repo, ref, sha, force: false})
    return {commit: sha}
  } catch (error) {
    // The update may have landed though its answer was lost.
    const tip = await readRef(client, ref).catch(ifRequestFails(undefined))
    return tip === sha ? created : refusalOf(error, files)
  }
}

async function readRef({octokit, repo}: Client, ref: string): Promise<string | undefined> {
  try {
    const {data} = await octokit.rest.git.getRef({...repo, ref})
    return data.object.sha
  } catch (error) {
    if (statusOf(error) === 404) return undefined
    throw error
  }
}

function refusalOf(error: unknown, files: Rewrite[]): Refusal {
  const message = messageOf(error)
  if (/not a fast.forward|Reference does not exist/i.test(message)) return {cause: 'moved'}

  const detail = detailOf(error)
  const cause = causeIn(message)
  if (cause) return {cause, detail}
  if (!isForbidden(error)) return {cause: 'other', detail}

  // A token that may not touch workflows gets the same answer as one that may not write at all.
  return {cause: files.some(isWorkflow) ? 'workflows' : 'denied', detail}
}

/** Builds each tree on the last, so that no request is too large. */
async function createTree(client: Client, {parent, files}: SignedCommit): Promise<string> {
  const {octokit, repo} = client
  let tree = parent.tree
  let entries: TreeEntry[] = []
  let inlineBytes = 0

  for (const file of files) {
    const entry = await treeEntryOf(client, file)
    entries.push(entry)
    inlineBytes += entry.content?.length ?? 0

    const isFull = entries.length >= ENTRIES_PER_TREE || inlineBytes >= INLINE_BYTES_PER_TREE
    if (isFull || file === files.at(-1)) {
      const {data} = await octokit.rest.git.createTree({...repo, base_tree: tree, tree: entries})
      tree = data.sha
      entries = []
      inlineBytes = 0
    }
  }
  return tree
}

/** Uploads the content first, if it is new and cannot go in the entry. */
async function treeEntryOf({octokit, repo}: Client, file: Rewrite): Promise<TreeEntry> {
  const {path, bytes, before} = file
  const mode = file.mode === 'executable' ? '100755' : '100644'
  const entry: TreeEntry = {path, mode, type: 'blob'}
  if (before?.id && before.bytes.equals(bytes)) return {...entry, sha: before.id}
  if (fitsInTreeRequest(bytes)) return {...entry, content: bytes.toString()}

  const content = bytes.toString('base64')
  const {data} = await octokit.rest.git.createBlob({...repo, encoding: 'base64', content})
  return {...entry, sha: data.sha}
}

/** UTF-8 text can go inside the tree request, which saves one request for each file. */
function fitsInTreeRequest(bytes: Buffer): boolean {
  if (bytes.length === 0 || bytes.length >= INLINE_BYTES_PER_TREE) return false
  return isUtf8(bytes) && !bytes.includes(0)
}
