// Runs the built action on a small pull request, with a folder for its server, and quotes its summary.
import {execFileSync} from 'node:child_process'
import {readFileSync, writeFileSync} from 'node:fs'
import {join, resolve} from 'node:path'
import {pathToFileURL} from 'node:url'
import {bareRepository, inScratchFolder, type File} from './sample'

const REPOSITORY = 'acme/widgets'
const WORKFLOW =
  'on: push\njobs:\n  build:\n    runs-on: ubuntu-latest\n    steps:\n      - run: ./gradlew build\n'
const BASE: File[] = [
  ['100644', '.gitattributes', 'gradlew eol=lf\n'],
  ['100644', '.github/workflows/ci.yml', WORKFLOW],
  ['100755', 'gradlew', '#!/bin/sh\n'],
  ['100644', 'src/App.java', 'line\n'.repeat(212)],
]
const CHANGE: File[] = [
  ['100644', 'gradlew', '#!/bin/sh\n'],
  ['100644', 'src/App.java', 'line\r\n'.repeat(214)],
]

function realSummary(folder: string): string {
  const git = bareRepository(join(folder, `${REPOSITORY}.git`), {main: BASE, topic: CHANGE})
  git('config', 'uploadpack.allowAnySHA1InWant', 'true')
  const [base, head] = ['main', 'topic'].map(ref => ({
    ref,
    sha: git('rev-parse', ref),
    repo: {full_name: REPOSITORY},
  }))
  const [event, summary] = [join(folder, 'event.json'), join(folder, 'summary.md')]
  writeFileSync(event, JSON.stringify({pull_request: {number: 1, state: 'open', base, head}}))
  writeFileSync(summary, '')
  execFileSync(process.execPath, [resolve('dist/action')], {
    cwd: folder,
    env: {
      PATH: process.env.PATH,
      HOME: folder,
      GIT_CONFIG_NOSYSTEM: '1',
      INPUT_FIX: 'commit',
      INPUT_TOKEN: 'unused-token',
      RUNNER_TEMP: folder,
      GITHUB_EVENT_NAME: 'pull_request',
      GITHUB_EVENT_PATH: event,
      GITHUB_REPOSITORY: REPOSITORY,
      GITHUB_SERVER_URL: pathToFileURL(folder).href,
      GITHUB_API_URL: 'http://127.0.0.1:1',
      GITHUB_STEP_SUMMARY: summary,
    },
  })
  return readFileSync(summary, 'utf8')
}

/** Without the folded parts, the links, which lead nowhere from the README, and the id that changes with the clock. */
export function quotedSummary(): string {
  return inScratchFolder(realSummary)
    .replace(/\n<details>[^]*/, '')
    .replace(/\[([^\]]+)\]\(file:[^)]+\)/g, '$1')
    .replace(/commit \w{7},/, 'commit 1a2b3c4,')
    .replace(/^### (.*)/, '**$1**')
    .replace(/^(?=[^])/gm, '> ')
    .replace(/ $/gm, '')
}
