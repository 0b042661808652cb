// Copies where eolint is hosted, and its version, from package.json to all that names them.
import {readFileSync} from 'node:fs'
import {basename, dirname} from 'node:path/posix'

const PLACEHOLDER = 'OWNER'
const OWNER_IN_PAGE = /(?<=uses: |github:|(?:github|githubusercontent)\.com\/)[\w-]+(?=\/eolint(?![\w-]))/g
const PINNED_RELEASE = /(?<=\/eolint(?:\n +rev: | refs\/tags\/|@COMMIT_ID # ))v[\d.]+/g

interface Manifest {
  version: string
  repository: {url: string}
}

const manifest = JSON.parse(readFileSync('package.json', 'utf8')) as Manifest
const owner = basename(dirname(manifest.repository.url))
const repository = `${owner}/eolint`
const majorTag = `v${parseInt(manifest.version)}`

export const SCHEMA_URL = `https://raw.githubusercontent.com/${repository}/${majorTag}/eolint.schema.json`

export const ABOUT_OWNER =
  owner === PLACEHOLDER
    ? `eolint is not [published](CONTRIBUTING.md#publishing) yet. Push this repository to your account as a public \`eolint\`, tag it with\n\`git tag ${majorTag} && git push origin ${majorTag}\`, and replace \`${PLACEHOLDER}\` with that account.\n`
    : `To check a folder without installing anything, run \`npx --yes --allow-git=root "github:${repository}#${majorTag}"\` in it.\n`

export function withHome(page: string): string {
  return page.replace(OWNER_IN_PAGE, owner).replace(PINNED_RELEASE, `v${manifest.version}`)
}

export function homeFiles(): [path: string, text: string][] {
  const page = `https://github.com/${repository}`
  const linked = {...manifest, homepage: `${page}#readme`, bugs: `${page}/issues`}
  return [
    ['package.json', `${JSON.stringify(linked, undefined, 2)}\n`],
    [
      'src/util/home.ts',
      `// Written by \`npm run generate\`, from package.json.\nexport const ACTION = '${repository}@${majorTag}'\n`,
    ],
  ]
}
