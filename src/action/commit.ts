// The fix commit: making it on top of the checked head, pushing it, and recognising those of earlier runs.
import type {Rewrite} from '../fix/plan'
import type {Git} from '../git/git'
import {
  commitsBetween,
  differencesOf,
  fixTrailer,
  isFixCommit,
  readCommits,
  type Commit,
} from '../git/history'
import type {Mirror} from '../git/mirror'
import {fetchTip, pushChild, readTip, type Connection} from '../git/server'
import {firstUnplanned, writeBlobs, writeCommit} from '../git/write'
import {isAboutMode, type Finding} from '../lint/finding'
import {addsAttributes, editOf} from '../lint/fixes'
import {ENDING_NAMES} from '../lint/rules/shared'
import {whyAttributes} from '../report/sentences'
import {compact} from '../util/collections'
import {LIMITS} from '../util/limits'
import type {Delivery, Refusal} from '../util/refusal'
import {counted, escapeCharacter, listed, shorten, visible} from '../util/text'
import {connect} from './api'
import type {Inputs} from './inputs'
import {commitSigned} from './signed-commit'

const ACTIONS_BOT = 'github-actions[bot] <41898282+github-actions[bot]@users.noreply.github.com>'

interface CommitRequest {
  /** From the temporary repository to the one that has the branch. */
  connection: Connection
  branch: string
  head: Commit
  inputs: Inputs
}

interface CommitOutcome {
  commit?: string
  committed: Rewrite[]
  /** Why some or all of the rewrites were not committed. */
  refusal?: Refusal
}

export async function commitRewrites(
  rewrites: Rewrite[],
  request: CommitRequest,
): Promise<CommitOutcome> {
  const outcome = await commitWhatIsAllowed(rewrites, request)
  return {
    ...outcome,
    ...(outcome.refusal?.cause === 'moved' && (await earlierFix(rewrites, request))),
  }
}

async function commitWhatIsAllowed(
  rewrites: Rewrite[],
  request: CommitRequest,
): Promise<CommitOutcome> {
  const whole = await deliver(rewrites, request)
  if ('commit' in whole) return {commit: whole.commit, committed: rewrites}
  const others = rewrites.filter(({path}) => !path.startsWith('.github/workflows/'))
  if (whole.cause !== 'workflows' || others.length === 0 || others.length === rewrites.length) {
    return {committed: [], refusal: whole}
  }
  const part = await deliver(others, request)
  if ('commit' in part) return {commit: part.commit, committed: others, refusal: whole}
  return {committed: [], refusal: part}
}

async function deliver(rewrites: Rewrite[], request: CommitRequest): Promise<Delivery> {
  const {connection, branch, head, inputs} = request
  const author = inputs.commitAuthor ?? ACTIONS_BOT
  const {git} = connection
  const trailers = compact([
    fixTrailer(head.id),
    inputs.signCommits && inputs.commitAuthor && `Co-authored-by: ${author}`,
    inputs.signoff && `Signed-off-by: ${author}`,
  ])
  const message = `${inputs.commitMessage ?? describe(rewrites)}\n\n${trailers.join('\n')}\n`
  const plan = {parent: head.id, files: rewrites}
  const id = await writeCommit(git, {...plan, message, author, committer: ACTIONS_BOT})
  const unplanned = await firstUnplanned(git, id, plan)
  if (unplanned !== undefined) return {cause: 'unplanned', detail: unplanned}
  if (!inputs.signCommits) return pushChild(connection, branch, head.id, id)

  const [local] = await readCommits(git, [id])
  const client = await connect(inputs.token)
  return commitSigned(client, {branch, parent: head, tree: local!.tree, message, files: rewrites})
}

const FILES_LISTED = 50

function describe(rewrites: Rewrite[]): string {
  const all = rewrites.flatMap(({findings}) => findings)
  const topics = compact([
    all.some(
      finding => editOf(finding)?.endings ?? editOf(finding)?.append ?? addsAttributes(finding),
    ) && 'line endings',
    all.some(({fix, subject}) => editOf({fix})?.splice && subject === 'content') &&
      'byte-order marks',
    all.some(({fix, subject}) => editOf({fix})?.splice && subject === 'shebang') && 'shebangs',
    all.some(isAboutMode) && 'file modes',
  ])
  const subject = `Fix ${listed(topics, 'and') || 'line endings'} in ${counted(rewrites.length, 'file')}`
  const lines = rewrites
    .slice(0, FILES_LISTED)
    .map(({path, findings}) => `- ${inert(path)}: ${findings.map(describeFix).join(', ')}`)
  if (rewrites.length > lines.length) {
    lines.push(`- and ${counted(rewrites.length - lines.length, 'more file')}`)
  }
  return compact([subject, lines.join('\n'), whyAttributes(all)]).join('\n\n')
}

/** Not the finding's message, which can quote the file. */
function describeFix({rule, subject, fix}: Finding): string {
  const {splice, endings, append, mode} = editOf({fix}) ?? {}
  const changes = [
    addsAttributes({fix}) && 'add an eol attribute',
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

async function fixCommitsBetween(git: Git, base: string, tip: string): Promise<Commit[]> {
  const commits = await readCommits(
    git,
    await commitsBetween(git, [base], [tip], LIMITS.historyCommits),
  )
  return (commits as Commit[]).filter(isFixCommit)
}

/** A fix commit that another run has already pushed on top of this head, and the `rewrites` that it contains. */
async function earlierFix(
  rewrites: Rewrite[],
  request: CommitRequest,
): Promise<CommitOutcome | undefined> {
  const {connection, branch, head} = request
  const {git} = connection
  const tip = await readTip(connection, `refs/heads/${branch}`)
  if (!tip || !(await fetchTip(connection, tip))) return undefined
  const fix = (await fixCommitsBetween(git, head.id, tip)).find(
    ({parents}) => parents[0] === head.id,
  )
  if (!fix) return undefined
  const made = new Map((await differencesOf(git, [fix]))[0]!.map(({path, now}) => [path, now]))
  const ids = await writeBlobs(git, rewrites)
  const isMade = ({path, mode}: Rewrite, at: number): boolean =>
    made.get(path)?.id === ids[at] && made.get(path)?.mode === mode
  return rewrites.some(isMade) ? {commit: fix.id, committed: rewrites.filter(isMade)} : undefined
}

/** The versions, as `BLOB PATH`, whose fix this force-push undid: it dropped the fix commit, and kept that commit's parent. */
export async function droppedFixes(
  mirror: Mirror,
  head: Commit,
  before?: string,
): Promise<Set<string>> {
  const isKept = (id: string): Promise<boolean> => mirror.isAncestor(id, head.id)
  const isOrdinary = !before || head.parents.includes(before)
  if (isOrdinary || !(await mirror.resolve(before)) || (await isKept(before))) return new Set()
  const dropped: Commit[] = []
  for (const fix of await fixCommitsBetween(mirror.git, head.id, before)) {
    if (await isKept(fix.parents[0]!)) dropped.push(fix)
  }
  return new Set(
    (await differencesOf(mirror.git, dropped)).flat().map(one => `${one.before?.id} ${one.path}`),
  )
}
