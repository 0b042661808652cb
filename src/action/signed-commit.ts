// Makes a commit through the Git Data API, which GitHub signs.
import {isUtf8} from 'node:buffer'
import type {Rewrite} from '../fix/plan'
import {MODE_NUMBERS} from '../util/content'
import {messageOf} from '../util/errors'
import {isUnicode} from '../util/paths'
import {causeIn, type Delivery} from '../util/refusal'
import {detailOf, isForbidden, statusOf, type Client} from './api'

interface SignedCommit {
  branch: string
  parent: {id: string; tree: string}
  /** The tree that git built locally. GitHub's must be the same. */
  tree: string
  message: string
  files: Rewrite[]
}

type TreeEntry = {
  path: string
  mode: '100644' | '100755'
  type: 'blob'
  sha?: string
  content?: string
}

const ENTRIES_PER_TREE = 100
const INLINE_BYTES_PER_TREE = 4 * 1024 * 1024

export async function commitSigned(client: Client, commit: SignedCommit): Promise<Delivery> {
  const {octokit, repo} = client
  const {branch, parent, message, files} = commit
  if (files.some(({path}) => !isUnicode(path))) {
    return {cause: 'other', detail: 'the API cannot take a file name that is not UTF-8'}
  }
  const ref = `heads/${branch}`
  const readTip = (): Promise<string | undefined> =>
    octokit.rest.git.getRef({...repo, ref}).then(
      ({data}) => data.object.sha,
      (error: unknown) => (statusOf(error) === 404 ? undefined : Promise.reject(error)),
    )

  let sha: string | undefined
  try {
    const tree = await createTree(client, commit)
    if (tree !== commit.tree) {
      return {
        cause: 'other',
        detail: 'the tree that GitHub built differs from the one computed here',
      }
    }
    // With an author or a committer, GitHub would not sign it.
    sha = (await octokit.rest.git.createCommit({...repo, message, tree, parents: [parent.id]})).data
      .sha
    // `updateRef` takes no expected commit and would undo a force-push to an ancestor, so check just before it.
    if ((await readTip()) !== parent.id) return {cause: 'moved'}
    await octokit.rest.git.updateRef({...repo, ref, sha, force: false})
    return {commit: sha}
  } catch (error) {
    if (sha && (await readTip().catch(() => undefined)) === sha) return {commit: sha}
    if (/not a fast.forward|Reference does not exist/i.test(messageOf(error))) {
      return {cause: 'moved'}
    }
    // A token that may not touch workflows gets the same answer as one that may not write at all.
    const hasWorkflows = files.some(({path}) => path.startsWith('.github/workflows/'))
    const otherwise = !isForbidden(error) ? 'other' : hasWorkflows ? 'workflows' : 'denied'
    return {cause: causeIn(messageOf(error)) ?? otherwise, detail: detailOf(error)}
  }
}

async function createTree({octokit, repo}: Client, {parent, files}: SignedCommit): Promise<string> {
  const {git} = octokit.rest
  let tree = parent.tree
  let entries: TreeEntry[] = []
  let inlineBytes = 0
  for (const [index, {path, mode, bytes, before}] of files.entries()) {
    const entry: TreeEntry = {path, mode: MODE_NUMBERS[mode] as TreeEntry['mode'], type: 'blob'}
    if (before?.id && before.bytes.equals(bytes)) entry.sha = before.id
    else if (fitsInTreeRequest(bytes)) entry.content = bytes.toString()
    else {
      entry.sha = (
        await git.createBlob({...repo, encoding: 'base64', content: bytes.toString('base64')})
      ).data.sha
    }
    entries.push(entry)
    inlineBytes += entry.content?.length ?? 0
    if (
      entries.length < ENTRIES_PER_TREE &&
      inlineBytes < INLINE_BYTES_PER_TREE &&
      index < files.length - 1
    ) {
      continue
    }
    tree = (await git.createTree({...repo, base_tree: tree, tree: entries})).data.sha
    entries = []
    inlineBytes = 0
  }
  return tree
}

/** UTF-8 text can go inside the tree request, which saves one request for each file. */
function fitsInTreeRequest(bytes: Buffer): boolean {
  return (
    isUtf8(bytes) && !bytes.includes(0) && bytes.length > 0 && bytes.length < INLINE_BYTES_PER_TREE
  )
}
