// The fix commit: making it on top of the checked head, pushing it, and recognising those of earlier runs.
import type {Rewrite} from '../fix/plan'
import {commitsBetween, differencesOf, fixTrailer, isFixCommit, readCommits} from '../git/history'
import type {Commit} from '../git/history'
import type {Mirror} from '../git/mirror'
import {fetchTip, pushChild, readTip, type Connection} from '../git/server'
import {firstUnplanned, writeBlobs, writeCommit} from '../git/write'
import {isAboutMode, type Finding} from '../lint/finding'
import {ENDING_NAMES} from '../lint/rules/shared'
import {whyAttributes} from '../report/wording'
import {LIMITS} from '../util/limits'
import type {Delivery, Refusal} from '../util/refusal'
import {counted, escapeCharacter, listed, shorten, visible} from '../util/text'
import type {Client} from './api'
import {commitSigned} from './signed-commit'

const ACTIONS_BOT = 'github-actions[bot] <41898282+github-actions[bot]@users.noreply.github.com>'

interface CommitRequest {
  /** From the temporary repository to the one that has the branch. */
  connection: Connection
  branch: string
  head: Commit
  message?: string
  author?: string
  signoff: boolean
  /** Given for a signed commit. */
  client?: Client
}

interface CommitOutcome {
  commit?: string
  committed: Rewrite[]
  /** Why some or all of the rewrites were not committed. */
  refusal?: Refusal
}

export async function commitRewrites(rewrites: Rewrite[], request: CommitRequest): Promise<CommitOutcome> {
  const whole = await deliver(rewrites, request)
  if ('commit' in whole) return {commit: whole.commit, committed: rewrites}
  const others = rewrites.filter(({path}) => !path.startsWith('.github/workflows/'))
  if (whole.cause !== 'workflows' || others.length === 0 || others.length === rewrites.length)
    return {committed: [], refusal: whole}
  const part = await deliver(others, request)
  return 'commit' in part
    ? {commit: part.commit, committed: others, refusal: whole}
    : {committed: [], refusal: part}
}

async function deliver(rewrites: Rewrite[], request: CommitRequest): Promise<Delivery> {
  const {connection, branch, head, client, author = ACTIONS_BOT} = request
  const {git} = connection
  const trailers = [
    ...(client && request.author ? [`Co-authored-by: ${author}`] : []),
    ...(request.signoff ? [`Signed-off-by: ${author}`] : []),
  ]
  const message = commitMessage(rewrites, head.id, request.message, trailers)
  const id = await writeCommit(git, {
    parent: head.id,
    message,
    author,
    committer: ACTIONS_BOT,
    files: rewrites,
  })
  const unplanned = await firstUnplanned(git, id, {parent: head.id, files: rewrites})
  if (unplanned !== undefined) return {cause: 'unplanned', detail: unplanned}
  if (!client) return pushChild(connection, branch, head.id, id)

  const [local] = await readCommits(git, [id])
  const files = rewrites.map(({path, mode, bytes, before}) => ({
    path,
    mode,
    bytes,
    blob: before?.bytes.equals(bytes) ? before.id : undefined,
  }))
  return commitSigned(client, {branch, parent: head, tree: local!.tree, message, files})
}

const FILES_LISTED = 50

function commitMessage(
  rewrites: Rewrite[],
  parent: string,
  custom: string | undefined,
  trailers: string[],
): string {
  return `${custom ?? describe(rewrites)}\n\n${[fixTrailer(parent), ...trailers].join('\n')}\n`
}

function describe(rewrites: Rewrite[]): string {
  const all = rewrites.flatMap(({findings}) => findings)
  const topics = [
    all.some(({fix}) => fix!.endings ?? fix!.append ?? fix!.attributeLines) && 'line endings',
    all.some(({fix, subject}) => fix!.splice && subject === 'content') && 'byte-order marks',
    all.some(({fix, subject}) => fix!.splice && subject === 'shebang') && 'shebangs',
    all.some(isAboutMode) && 'file modes',
  ].filter(topic => topic !== false)
  const subject = listed(topics, 'and') || 'line endings'
  const lines = rewrites
    .slice(0, FILES_LISTED)
    .map(({path, findings}) => `- ${inert(path)}: ${findings.map(describeFix).join(', ')}`)
  const rest =
    rewrites.length > FILES_LISTED ? [`- and ${counted(rewrites.length - FILES_LISTED, 'more file')}`] : []
  const why = whyAttributes(all)
  return [
    `Fix ${subject} in ${counted(rewrites.length, 'file')}`,
    '',
    ...lines,
    ...rest,
    ...(why ? ['', why] : []),
  ].join('\n')
}

/** Not the finding's message, which can quote the file. */
function describeFix({rule, subject, fix}: Finding): string {
  const {attributeLines, splice, endings, append, mode} = fix!
  const changes = [
    attributeLines && 'add an eol attribute',
    splice && (subject === 'content' ? 'remove the byte-order mark' : 'fix the shebang'),
    endings && (endings.to ? `convert to ${ENDING_NAMES[endings.to]}` : 'fix stray CRs'),
    append && 'add the final newline',
    mode && `${mode === 'executable' ? 'set' : 'clear'} the executable bit`,
  ]
  return `${changes.filter(Boolean).join(' and ')} (${rule})`
}

/** Escapes what GitHub acts on in a commit message: `@name`, `#12`, `GH-12`, links and `[skip ci]`. */
function inert(path: string): string {
  return visible(shorten(path, 200)).replace(/[@#[:<]|(?<=\bgh)-(?=\d)/gi, escapeCharacter)
}

async function fixCommitsBetween(
  {git}: Pick<Connection, 'git'>,
  base: string,
  tip: string,
): Promise<Commit[]> {
  const commits = await readCommits(git, await commitsBetween(git, [base], [tip], LIMITS.historyCommits))
  return (commits as Commit[]).filter(isFixCommit)
}

/** A fix commit that another run has already pushed on top of this head, and the `rewrites` that it contains. */
export async function earlierFix(
  connection: Connection,
  branch: string,
  head: string,
  rewrites: Rewrite[],
): Promise<{commit: string; committed: Rewrite[]} | undefined> {
  const {git} = connection
  const tip = await readTip(connection, `refs/heads/${branch}`)
  if (!tip || !(await fetchTip(connection, tip))) return undefined
  const fix = (await fixCommitsBetween(connection, head, tip)).find(({parents}) => parents[0] === head)
  if (!fix) return undefined
  const made = new Map((await differencesOf(git, [fix]))[0]!.map(({path, now}) => [path, now]))
  const ids = await writeBlobs(git, rewrites)
  const committed = rewrites.filter(
    ({path, mode}, at) => made.get(path)?.id === ids[at] && made.get(path)?.mode === mode,
  )
  return {commit: fix.id, committed}
}

/** The files whose fix this force-push undid: it dropped the fix commit, and kept that commit's parent. */
export async function droppedFixes(
  mirror: Mirror,
  previous: string | undefined,
  head: Commit,
  rewrites: Rewrite[],
): Promise<Set<string>> {
  const isKept = async (id: string): Promise<boolean> => (await mirror.mergeBases(id, head.id)).includes(id)
  if (
    !previous ||
    head.parents.includes(previous) ||
    !(await mirror.resolve(previous)) ||
    (await isKept(previous))
  )
    return new Set()
  const dropped: Commit[] = []
  for (const fix of await fixCommitsBetween(mirror, head.id, previous))
    if (await isKept(fix.parents[0]!)) dropped.push(fix)
  const fixed = new Set(
    (await differencesOf(mirror.git, dropped)).flat().map(({path, before}) => `${before?.id} ${path}`),
  )
  return new Set(
    rewrites.filter(({path, before}) => fixed.has(`${before?.id} ${path}`)).map(({path}) => path),
  )
}
