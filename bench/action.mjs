// The action beside a checkout. Both fetch from the same `git http-backend` on loopback.
import {readFileSync, writeFileSync} from 'node:fs'
import {createServer} from 'node:http'
import {dirname, join} from 'node:path'
import {bodyOf, gitBackend} from '../test/support/git-http.mjs'
import {ALL_RULES, BARE, namesPlanted, PLANTED, SERVER_ROOT, spread} from './linux.mjs'
import {checked, confirm, ENV, floor, inEmptyFolder, shell, timed} from './measure.mjs'

const FOLDERS = 100

export async function withServer(work) {
  const server = createServer(async (request, response) => {
    const {status, headers, body} = await gitBackend(SERVER_ROOT, request, await bodyOf(request), ENV)
    response.writeHead(status, headers).end(body)
  })
  await new Promise(resolve => server.listen(0, '127.0.0.1', resolve))
  try {
    return await work(`http://127.0.0.1:${server.address().port}`)
  } finally {
    server.close()
  }
}

export function openPullRequest(branch, bare = BARE) {
  const [base, head] = shell(bare, `git rev-parse main ${branch}`).split('\n')
  const merge = shell(bare, `git commit-tree -m merge -p main -p ${branch} ${branch}^{tree}`)
  shell(bare, `git update-ref refs/pull/1/merge ${merge}`)
  return {base, head, merge}
}

export function runAction(build, url, {base, head, merge}, repository = 'bench/linux') {
  return inEmptyFolder(async folder => {
    const pull = {
      number: 1,
      base: {sha: base},
      head: {sha: head, ref: 'work', repo: {full_name: repository}},
    }
    writeFileSync(join(folder, 'event.json'), JSON.stringify({pull_request: pull}))
    for (const name of ['output', 'summary']) writeFileSync(join(folder, name), '')
    const run = await timed(folder, [process.execPath, join(build, 'dist/action/index.js')], {
      INPUT_TOKEN: 'bench',
      INPUT_CONFIG: repository === 'bench/linux' ? ALL_RULES : '',
      GITHUB_EVENT_NAME: 'pull_request',
      GITHUB_EVENT_PATH: join(folder, 'event.json'),
      GITHUB_OUTPUT: join(folder, 'output'),
      GITHUB_STEP_SUMMARY: join(folder, 'summary'),
      GITHUB_SHA: merge,
      GITHUB_REPOSITORY: repository,
      GITHUB_SERVER_URL: url,
      GITHUB_API_URL: url,
      GITHUB_WORKSPACE: folder,
      RUNNER_TEMP: folder,
    })
    return {
      ...run,
      summary: readFileSync(join(folder, 'summary')),
      errors: Number(/^errors<<.*\n(\d+)/m.exec(readFileSync(join(folder, 'output'), 'utf8'))?.[1]),
    }
  })
}

function checkOut(url, commit) {
  return inEmptyFolder(async folder => {
    const script = `git init -q && git fetch -q --no-tags --depth=1 ${url}/bench/linux ${commit} && git checkout -q FETCH_HEAD`
    const run = await timed(folder, ['bash', '-c', script])
    confirm(
      'the checkout has the files',
      readFileSync(join(folder, PLANTED.crlfSource), 'latin1').includes('\r\n'),
    )
    return run
  })
}

export function action(compare) {
  const pull = openPullRequest('topic')
  return withServer(url =>
    compare('The action on 20 files with three problems', {
      ours: checked(
        'the action annotates the planted problems',
        build => runAction(build, url, pull),
        run => namesPlanted(run.stdout.match(/^::.*/gm).join()),
      ),
      peers: {'A depth-1 checkout alone': () => checkOut(url, pull.merge)},
      floor: () =>
        inEmptyFolder(folder => floor(folder, 'action', `${url}/bench/linux`, pull.base, pull.head)),
    }),
  )
}

/** A new CRLF file beside the sources of many folders, so that the convention of each has to be read. */
export function actionInManyFolders(compare) {
  const sources = shell(BARE, "git ls-tree -r --name-only main | grep '\\.c$' | grep -v /build/").split('\n')
  const files = spread([...new Set(sources.map(dirname))], FOLDERS).map(
    (folder, index) => `M 100644 inline ${folder}/added.c\ndata <<END\nint added${index};\r\nEND\n`,
  )
  const stream = `commit refs/heads/folders\ncommitter bench <bench@example.invalid> 1000000000 +0000\ndata 0\nfrom main^0\n${files.join('')}`
  shell(BARE, 'git fast-import --quiet --force', stream)
  const pull = openPullRequest('folders')
  return withServer(url =>
    compare(`The action on new CRLF files in ${FOLDERS} folders`, {
      ours: checked(
        'each file is an error',
        build => runAction(build, url, pull),
        run => run.errors === FOLDERS,
      ),
    }),
  )
}
