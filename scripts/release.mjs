// The steps of .github/workflows/release.yml, for the commit that is checked out. Needs no package.
import {execFileSync, spawnSync} from 'node:child_process'
import {appendFileSync, mkdtempSync, readFileSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join, resolve} from 'node:path'

const RELEASE_TAG = /^v\d+\.\d+\.\d+$/

const {version, repository} = JSON.parse(readFileSync('package.json', 'utf8'))
const owner = repository.url.split('/').at(-2)
const tag = `v${version}`
const majorTag = `v${parseInt(version)}`
const commit = git('rev-parse', 'HEAD')

function git(...args) {
  return execFileSync('git', args, {encoding: 'utf8'}).trim()
}

function fail(message) {
  console.log(`::error::${message}`)
  process.exit(1)
}

function refuse(reason) {
  fail(`Nothing was released. ${reason}`)
}

function isNewerThanThis(otherVersion) {
  return otherVersion.localeCompare(version, 'en', {numeric: true}) > 0
}

/** The commit of each tag on the server, by the tag's name. */
function remoteTags() {
  const tags = new Map()
  const listing = git('ls-remote', '--tags', 'origin')
  // An annotated tag has a second line, `NAME^{}`, with its commit.
  for (const [, id, name] of listing.matchAll(/^(\w+)\trefs\/tags\/([^\n^]+)/gm)) {
    tags.set(name, id)
  }
  return tags
}

/** In an empty folder, so that only the bundle decides what it prints. */
function runBundle(argument) {
  const folder = mkdtempSync(join(tmpdir(), 'eolint-release-'))
  try {
    const args = [resolve('dist/cli/index.js'), argument]
    return execFileSync(process.execPath, args, {cwd: folder, encoding: 'utf8'})
  } finally {
    rmSync(folder, {recursive: true})
  }
}

function checkOwner() {
  const host = process.env.GITHUB_REPOSITORY
  const [hostOwner, hostName] = host.split('/')
  const remedy = `Run \`npm run set-owner -- ${hostOwner}\` and commit the result.`

  if (hostName.toLowerCase() !== 'eolint') {
    refuse(`The docs and \`init\` name a repository \`eolint\`, and this is \`${host}\`. Rename it.`)
  }
  if (owner === 'OWNER') {
    refuse(`The owner is still the placeholder. ${remedy}`)
  }
  if (owner.toLowerCase() !== hostOwner.toLowerCase()) {
    refuse(`The docs and \`init\` would send people to \`${owner}/eolint\`. ${remedy}`)
  }
  if (!runBundle('init').includes(`uses: ${owner}/eolint@${majorTag}\n`)) {
    refuse(`The bundle's \`init\` does not name \`${owner}/eolint@${majorTag}\`. ${remedy}`)
  }
}

function checkVersion() {
  if (!RELEASE_TAG.test(tag)) {
    refuse(`${version} is not of the form X.Y.Z, and ${majorTag} must not follow a pre-release.`)
  }
  if (![version, tag].includes(process.env.VERSION)) {
    refuse(`This commit is version ${version}. Enter that, or change the version in package.json.`)
  }
  if (runBundle('--version').trim() !== version) {
    refuse(
      `The bundle is not version ${version}. Set that in src/util/version.ts, run \`npm run bundle\` and commit the result.`,
    )
  }
}

/** GitHub would release the commit of an existing tag, and not the one that was checked. */
function checkTag(tags) {
  if (tags.has(tag) && tags.get(tag) !== commit) {
    refuse(`The tag ${tag} already names another commit. Raise the version.`)
  }
}

function check() {
  checkVersion()
  checkOwner()
  checkTag(remoteTags())
}

function checkBuild() {
  const changes = git('status', '--porcelain', '--untracked-files=all')
  if (changes) {
    console.log(changes)
    refuse(
      'A clean rebuild differs from this commit. Run `npm ci`, `npm run generate` and `npm run bundle`, and commit the result.',
    )
  }
}

function requestReleases(path, options) {
  const {GITHUB_API_URL, GITHUB_REPOSITORY, GITHUB_TOKEN} = process.env
  return fetch(`${GITHUB_API_URL}/repos/${GITHUB_REPOSITORY}/releases${path}`, {
    ...options,
    headers: {authorization: `token ${GITHUB_TOKEN}`, 'content-type': 'application/json'},
  })
}

async function expectSuccess(response) {
  if (response.ok) return

  console.log(await response.text())
  fail(
    `GitHub answered ${response.status} for the release ${tag}; the log has its reason. Settle that, and run the workflow again.`,
  )
}

/** One request makes both the tag and the release, so a refusal leaves neither. */
async function create() {
  const tags = remoteTags()
  checkTag(tags)

  const releaseTags = [...tags.keys()].filter(name => RELEASE_TAG.test(name))
  const isLatest = !releaseTags.some(name => isNewerThanThis(name.slice(1)))
  appendFileSync(process.env.GITHUB_OUTPUT, `npm-tag=${isLatest ? 'latest' : 'backport'}\n`)

  const existing = await requestReleases(`/tags/${tag}`)
  if (existing.status !== 404) {
    await expectSuccess(existing)
    console.log(`::notice::This commit is already released as ${tag}.`)
    return
  }

  const release = {
    tag_name: tag,
    target_commitish: commit,
    name: tag,
    generate_release_notes: true,
    make_latest: String(isLatest),
  }
  await expectSuccess(await requestReleases('', {method: 'POST', body: JSON.stringify(release)}))
}

function moveMajorTag() {
  if (remoteTags().has(majorTag)) {
    git('fetch', '--quiet', '--no-tags', 'origin', `refs/tags/${majorTag}`)
    const current = JSON.parse(git('show', 'FETCH_HEAD:package.json')).version
    // A patch for an older minor release must not take features away from those who follow the major tag.
    if (isNewerThanThis(current)) {
      console.log(`::notice::${majorTag} stays at ${current}, which is newer.`)
      return
    }
  }

  // GitHub may refuse the workflow's token if the move crosses a change to a workflow.
  const push = ['push', '--force', 'origin', `${commit}:refs/tags/${majorTag}`]
  const {status} = spawnSync('git', push, {stdio: 'inherit'})
  if (status !== 0) {
    const command = `git fetch origin tag ${tag} && git ${push.join(' ')}`
    fail(`${tag} is released, but ${majorTag} could not be moved to it. In your clone, run: ${command}`)
  }
}

const STEPS = new Map([
  ['check', check],
  ['check-build', checkBuild],
  ['create', create],
  ['move-major-tag', moveMajorTag],
])

const step = STEPS.get(process.argv[2])
if (!step) {
  fail(`Name one of these steps: ${[...STEPS.keys()].join(', ')}.`)
}
await step()
