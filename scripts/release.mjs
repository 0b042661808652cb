// Moves the major tag to the release that is checked out, or says why not. Needs no package.
import {execFileSync} from 'node:child_process'
import {mkdtempSync, readFileSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join, resolve} from 'node:path'

const {TAG: tag, GITHUB_REPOSITORY: host = ''} = process.env
const {version, repository} = JSON.parse(readFileSync('package.json', 'utf8'))
const owner = repository.url.split('/').at(-2)
const majorTag = `v${parseInt(version)}`
const [hostOwner, hostName] = host.split('/')

const output = (program, args, cwd) => execFileSync(program, args, {cwd, encoding: 'utf8'}).trim()
const git = (...args) => output('git', args)

/** In an empty folder, so that only the bundle decides what it prints. */
function bundleSays(argument) {
  const folder = mkdtempSync(join(tmpdir(), 'eolint-release-'))
  try {
    return output(process.execPath, [resolve('dist/cli/index.js'), argument], folder)
  } finally {
    rmSync(folder, {recursive: true})
  }
}

function obstacle() {
  const setOwner = `Run \`npm run set-owner -- ${hostOwner}\` and commit the result.`
  if (hostName?.toLowerCase() !== 'eolint')
    return `The docs and \`init\` name a repository \`eolint\`, and this is \`${host}\`. Rename it.`
  if (owner === 'OWNER') return `The owner is still the placeholder. ${setOwner}`
  if (owner.toLowerCase() !== hostOwner.toLowerCase())
    return `The docs and \`init\` would send people to \`${owner}/eolint\`. ${setOwner}`
  if (tag !== `v${version}`)
    return `This commit is version ${version}, so its tag must be \`v${version}\`. Use that, or change the version.`
  if (bundleSays('--version') !== version)
    return `The bundle is not version ${version}. Set that in src/util/version.ts, run \`npm run bundle\` and commit the result.`
  if (!bundleSays('init').includes(`uses: ${owner}/eolint@${majorTag}\n`))
    return `The bundle's \`init\` does not name \`${owner}/eolint@${majorTag}\`. ${setOwner}`
  return undefined
}

function versionAtMajorTag() {
  if (!git('ls-remote', 'origin', `refs/tags/${majorTag}`)) return undefined
  git('fetch', '--quiet', '--no-tags', 'origin', `refs/tags/${majorTag}`)
  return JSON.parse(git('show', 'FETCH_HEAD:package.json')).version
}

const reason = obstacle()
if (reason) {
  console.log(
    `::error::${majorTag} was not moved. ${reason} Delete this release and its tag, then release again.`,
  )
  process.exit(1)
}
const current = versionAtMajorTag()
// A patch for an older minor release must not take features away from those who follow the major tag.
if (current?.localeCompare(version, 'en', {numeric: true}) > 0)
  console.log(`::notice::${majorTag} stays at ${current}, which is newer.`)
else git('push', '--force', 'origin', `HEAD:refs/tags/${majorTag}`)
