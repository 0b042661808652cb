// The action beside a checkout. Both fetch from the same `git http-backend` on loopback.
import {readFileSync, writeFileSync} from 'node:fs'
import {createServer} from 'node:http'
import {dirname, join} from 'node:path'
import {bodyOf, gitBackend} from '../test/support/git-http.mjs'
import {ALL_RULES, BARE, namesPlanted, PLANTED, SERVER_ROOT} from './linux.mjs'
import {compare, confirm, ENV, floor, inEmptyFolder, PROJECT, shell, timed} from './measure.mjs'

const HABIT_FOLDERS = 100

/** A new CRLF file beside the sources of many folders, so that the habit of each has to be read. */
function commitForHabits() {
  const sources = shell(BARE, 'git ls-tree -r --name-only main')
    .split('\n')
    .filter(path => path.endsWith('.c'))
  const folders = [...new Set(sources.map(dirname))]
    .filter((_, index) => index % 20 === 0)
    .slice(0, HABIT_FOLDERS)
  const files = folders.map(
    (folder, index) => `M 100644 inline ${folder}/added.c\ndata <<END\nint added${index};\r\nEND\n`,
  )
  const stream = `commit refs/heads/habits\ncommitter bench <bench@example.invalid> 1000000000 +0000\ndata 0\nfrom main^0\n${files.join('')}`
  return shell(BARE, 'git fast-import --quiet --force && git rev-parse habits', stream)
}

export async function action() {
  let bytes = 0
  const server = createServer(async (request, response) => {
    const {status, headers, body} = await gitBackend(SERVER_ROOT, request, await bodyOf(request), ENV)
    bytes += body.length
    response.writeHead(status, headers).end(body)
  })
  await new Promise(resolve => server.listen(0, '127.0.0.1', resolve))
  const url = `http://127.0.0.1:${server.address().port}`
  const [base, head] = shell(BARE, 'git rev-parse main topic').split('\n')
  const merge = shell(BARE, 'git commit-tree -m merge -p main -p topic topic^{tree}')
  shell(BARE, `git update-ref refs/pull/1/merge ${merge} && git update-ref refs/heads/work ${head}`)

  const fetched = {}
  const counted = async (name, folder, command, env) => {
    bytes = 0
    const run = await timed(folder, command, env)
    fetched[name] = `${(bytes / 1e6).toFixed(1)} MB`
    return run
  }
  const runAction = (fix, sha = head, testMerge = merge) =>
    inEmptyFolder(folder => {
      const pull = {number: 1, base: {sha: base}, head: {sha, ref: 'work', repo: {full_name: 'bench/linux'}}}
      writeFileSync(join(folder, 'event.json'), JSON.stringify({pull_request: pull}))
      writeFileSync(join(folder, 'output'), '')
      return counted(
        testMerge === merge ? `fix: ${fix}` : 'habits',
        folder,
        [process.execPath, join(PROJECT, 'dist/action/index.js')],
        {
          INPUT_FIX: fix,
          INPUT_TOKEN: 'bench',
          INPUT_CONFIG: ALL_RULES,
          GITHUB_EVENT_NAME: 'pull_request',
          GITHUB_EVENT_PATH: join(folder, 'event.json'),
          GITHUB_OUTPUT: join(folder, 'output'),
          GITHUB_SHA: testMerge,
          GITHUB_REPOSITORY: 'bench/linux',
          GITHUB_SERVER_URL: url,
          GITHUB_API_URL: url,
          GITHUB_WORKSPACE: folder,
          RUNNER_TEMP: folder,
        },
      )
    })
  const ours = async () => {
    const run = await runAction('none')
    confirm('the action annotates the planted faults', namesPlanted(run.stdout.match(/^::.*/gm).join()))
    return run
  }
  const checkout = () =>
    inEmptyFolder(async folder => {
      const script = `git init -q && git fetch -q --no-tags --depth=1 ${url}/bench/linux ${merge} && git checkout -q FETCH_HEAD`
      const run = await counted('the checkout', folder, ['bash', '-c', script])
      confirm(
        'the checkout has the files',
        readFileSync(join(folder, PLANTED.crlfSource), 'latin1').includes('\r\n'),
      )
      return run
    })
  await compare('the action on 20 files, in an empty workspace', {
    ours,
    peers: {'a depth-1 checkout': checkout},
    least: () => inEmptyFolder(folder => floor(folder, 'action', `${url}/bench/linux`, base, head)),
  })

  const habits = commitForHabits()
  const habitsMerge = shell(BARE, 'git commit-tree -m merge -p main -p habits habits^{tree}')
  await compare(`the action on new CRLF files in ${HABIT_FOLDERS} folders`, {
    async ours() {
      const run = await runAction('none', habits, habitsMerge)
      confirm(
        'each file is held to its neighbours',
        run.stdout.match(/^error.*added\.c.*have LF/gm).length === HABIT_FOLDERS,
      )
      return run
    },
    peers: {'a depth-1 checkout': checkout},
    least: () => inEmptyFolder(folder => floor(folder, 'action', `${url}/bench/linux`, base, habits)),
  })

  const fixing = await runAction('commit')
  const note = `With fix: commit the action took ${fixing.seconds.toFixed(2)} s. Fetched: ${JSON.stringify(fetched)}`
  confirm(
    'one commit mends three files',
    shell(BARE, 'git rev-parse work^; git diff --name-only work^ work | wc -l') === `${head}\n3`,
  )
  const again = await runAction('commit', shell(BARE, 'git rev-parse work'))
  confirm('a second run is clean', again.status === 0 && !/^::(error|warning)/m.test(again.stdout))
  server.close()
  return note
}
