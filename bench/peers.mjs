// eolint beside prek, dos2unix and a checkout, on the Linux tree.
import {mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {createServer} from 'node:http'
import {join} from 'node:path'
import {bodyOf, gitBackend} from '../test/support/git-http.mjs'
import {BARE, CLONE, EVERYDAY_POLICY, PLANTED, prepareLinux, SERVER_ROOT} from './linux.mjs'
import {
  compare,
  COMPARISON_HEAD,
  confirm,
  ENV,
  EOLINT,
  FLOOR,
  PROJECT,
  shell,
  timed,
  WORK,
} from './measure.mjs'

const PREK_CONFIG = `repos:
  - repo: builtin
    hooks:
      - {id: mixed-line-ending, args: [--fix=no]}
      - {id: check-executables-have-shebangs}
      - {id: check-shebang-scripts-are-executable}
`
const MODE_RULES = ['script-not-executable', 'executable-not-script']
const ALL_RULES = join(WORK, 'all-rules.yml')

const namesPlanted = text => Object.values(PLANTED).every(path => text.includes(path))

async function eolint(cwd, ...flags) {
  const run = await timed(cwd, [...EOLINT, 'check', '--config', ALL_RULES, ...flags])
  confirm('eolint finds the three planted faults', run.status === 1 && namesPlanted(run.stdout))
  return run
}

async function prek(...flags) {
  // The program itself: npm's launcher would add Node's start-up to its time.
  const program = shell(PROJECT, 'find node_modules/@j178 -type f -name prek | head -1')
  const run = await timed(CLONE, [
    join(PROJECT, program),
    'run',
    '--config',
    join(WORK, 'prek.yaml'),
    ...flags,
  ])
  confirm('prek finds the lost bit', run.status === 1 && run.stdout.includes(PLANTED.lostBit))
  return run
}

async function floor(cwd, ...words) {
  const run = await timed(cwd, [...FLOOR, ...words])
  confirm('the floor finds a CR', run.status === 0 && /^[^0]/.test(run.stdout))
  return run
}

function onDisk(name) {
  return compare(`${name} / prek \`--all-files\``, {
    ours: () => eolint(CLONE),
    theirs: () => prek('--all-files'),
    least: () => floor(CLONE, 'disk'),
  })
}

/** Linux 6.1 has no line-ending policy of its own, and most repositories do. */
async function underPolicy() {
  for (const [path, text] of Object.entries(EVERYDAY_POLICY)) writeFileSync(join(CLONE, path), text)
  try {
    await onDisk('the same, under an everyday policy')
  } finally {
    shell(CLONE, 'rm .editorconfig && git checkout -q .gitattributes')
  }
}

async function inEmptyFolder(work) {
  const folder = mkdtempSync(join(WORK, 'run-'))
  try {
    return await work(folder)
  } finally {
    rmSync(folder, {recursive: true})
  }
}

/** Both sides fetch from the same `git http-backend` on loopback. */
async function action() {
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
  const runAction = (fix, sha = head) =>
    inEmptyFolder(folder => {
      const pull = {number: 1, base: {sha: base}, head: {sha, ref: 'work', repo: {full_name: 'bench/linux'}}}
      writeFileSync(join(folder, 'event.json'), JSON.stringify({pull_request: pull}))
      writeFileSync(join(folder, 'output'), '')
      return counted(`fix: ${fix}`, folder, [process.execPath, join(PROJECT, 'dist/action/index.js')], {
        INPUT_FIX: fix,
        INPUT_TOKEN: 'bench',
        INPUT_CONFIG: ALL_RULES,
        GITHUB_EVENT_NAME: 'pull_request',
        GITHUB_EVENT_PATH: join(folder, 'event.json'),
        GITHUB_OUTPUT: join(folder, 'output'),
        GITHUB_SHA: merge,
        GITHUB_REPOSITORY: 'bench/linux',
        GITHUB_SERVER_URL: url,
        GITHUB_API_URL: url,
        GITHUB_WORKSPACE: folder,
        RUNNER_TEMP: folder,
      })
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
  await compare('the action on 20 files, empty workspace / a depth-1 checkout', {
    ours,
    theirs: checkout,
    least: () => inEmptyFolder(folder => floor(folder, 'action', `${url}/bench/linux`, base, head)),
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

async function convert() {
  const [pristine, folder] = [join(WORK, 'crlf'), join(WORK, 'convert')]
  const digest = cwd => shell(cwd, 'find . -type f -print0 | sort -z | xargs -0 cat | cksum')
  shell(WORK, 'rm -rf crlf && mkdir crlf')
  shell(CLONE, "git archive main -- '*.c' | tar -x -C ../crlf")
  shell(pristine, 'find . -type l -delete && find . -type f | sort | tail -n +20001 | xargs rm')
  const expected = digest(pristine)
  shell(pristine, 'find . -type f -print0 | xargs -0 unix2dos -q')
  const converting = command => async () => {
    shell(WORK, 'rm -rf convert && cp -r crlf convert && sync')
    const run = await timed(folder, command)
    confirm('every file is back as it was', digest(folder) === expected)
    return run
  }
  const peer = ['bash', '-c', 'find . -type f -print0 | xargs -0 dos2unix -q']
  await compare('`convert lf` on 20,000 files / `xargs dos2unix`', {
    ours: converting([...EOLINT, 'convert', 'lf', '.']),
    theirs: converting(peer),
    least: converting([...FLOOR, 'convert']),
  })
  shell(WORK, 'rm -rf crlf convert')
}

async function agreement() {
  const {findings} = JSON.parse((await eolint(CLONE, '--format', 'json')).stdout)
  const ours = new Set(findings.flatMap(({rule, path}) => (MODE_RULES.includes(rule) ? [path] : [])))
  const theirs = new Set(
    (await prek('--all-files')).stdout
      .match(/\S+(?=:? (has a shebang but|marked executable but))/g)
      .map(path => path.replace(/:$/, '')),
  )
  const only = (left, right) => [...left].filter(path => !right.has(path))
  return `Wrong modes: prek ${theirs.size}, eolint ${ours.size}.\nOnly prek: ${only(theirs, ours).join(' ')}\nOnly eolint: ${only(ours, theirs).join(' ')}`
}

async function hugeFile() {
  return inEmptyFolder(async folder => {
    shell(folder, "head -c 1000000000 < <(yes $'a line of about forty bytes, with CRLF\\r') > big.txt")
    const run = await timed(folder, [...EOLINT, 'fix'])
    confirm('the file is mended', run.status === 0 && shell(folder, "tr -cd '\\r' < big.txt | wc -c") === '0')
    return `Mending one 1 GB file took ${run.seconds.toFixed(1)} s and ${run.megabytes} MB.`
  })
}

export const PEERS = {
  action,
  range: () =>
    compare('`--base` on those 20 files / prek `--from-ref`', {
      ours: () => eolint(CLONE, '--base', 'main'),
      theirs: () => prek('--from-ref', 'main', '--to-ref', 'topic'),
      least: () => floor(CLONE, 'range', 'main', 'topic'),
    }),
  disk: () => onDisk('the whole tree on disk'),
  policy: underPolicy,
  commit: () =>
    compare('the whole commit, bare / prek on disk', {
      ours: () => eolint(BARE, '--rev', 'topic'),
      theirs: () => prek('--all-files'),
      least: () => floor(BARE, 'commit', 'topic'),
    }),
  convert,
  agreement,
  huge: hugeFile,
}

export function preparePeers() {
  prepareLinux()
  writeFileSync(join(WORK, 'prek.yaml'), PREK_CONFIG)
  writeFileSync(ALL_RULES, 'rules: {bom: warning, shebang-mismatch: warning}\n')
  console.log(COMPARISON_HEAD)
}
