// Finds the checkout of this repository that an earlier step may have made.
import {existsSync, readdirSync} from 'node:fs'
import {join} from 'node:path'
import {cleanEnvironment} from '../git/mirror'
import {findRepository, type Repository} from '../git/repository'

const DEEPEST = 3

export async function findCheckout(
  workspace: string | undefined,
  repository: string,
): Promise<Repository | undefined> {
  const found: Repository[] = []
  for (const folder of workspace ? clonesIn(workspace, 0) : []) {
    // Naming the git folder outright spares a container's user git's check of who owns it. A checkout that
    // git cannot open is no loss: the server has all that it has.
    const env = {...cleanEnvironment(), GIT_DIR: join(folder, '.git'), GIT_WORK_TREE: folder}
    const checkout = await findRepository(folder, env).catch(() => undefined)
    if (!checkout) continue
    const origin = (await checkout.git.attempt(['config', '--get', 'remote.origin.url'])).stdout.toString()
    if (
      origin
        .trim()
        .toLowerCase()
        .replace(/(\.git)?\/?$/, '')
        .replace(':', '/')
        .endsWith(`/${repository.toLowerCase()}`)
    )
      return checkout
    found.push(checkout)
  }
  return found.length === 1 ? found[0] : undefined
}

function* clonesIn(folder: string, depth: number): Iterable<string> {
  const isClone = existsSync(join(folder, '.git'))
  if (isClone) yield folder
  if (depth === DEEPEST || (isClone && depth > 0)) return
  for (const name of subfolders(folder)) yield* clonesIn(join(folder, name), depth + 1)
}

function subfolders(folder: string): string[] {
  try {
    return readdirSync(folder, {withFileTypes: true}).flatMap(entry =>
      entry.isDirectory() && entry.name !== '.git' ? [entry.name] : [],
    )
  } catch {
    return []
  }
}
