import {readdirSync, readFileSync} from 'node:fs'
import {createServer, request as forward} from 'node:http'
import {connect} from 'node:net'
import {describe, expect, test} from '@jest/globals'
import {marked} from 'marked'
import {several} from '../support/cases'
import {pullRequest} from '../support/events'
import {Hub, TOKEN} from '../support/hub'
import {CRLF_SCRIPT, executable, Folder, UNPINNED_OFF} from '../support/repo'
import {gitBlock, runAction} from '../support/runner'
import {bash, ENV} from '../support/shell'

const crlfFiles = count =>
  Object.fromEntries(Array.from({length: count}, (_, index) => [`a/file-${index}.txt`, 'x\r\n']))
const stranger = (id, body = 'hello') => ({id, body, login: 'stranger'})

describe('comment', () => {
  test('one is kept up to date, on any page, and a copy of it by someone else is left alone', async () => {
    const hub = await Hub.withTopic(crlfFiles(1))
    hub.comments = Array.from({length: 130}, (_, index) => stranger(index + 1))
    await runAction(hub, pullRequest(hub), {comment: true})
    const copy = (hub.comments[0].body = hub.comments[130].body)
    expect(copy).toContain('a/file-0.txt')

    hub.repo.commit('topic', {'a/file-0.txt': 'x\n'})
    await runAction(hub, pullRequest(hub), {comment: true})
    expect([hub.comments.length, hub.comments[0].body]).toEqual([131, copy])
    expect(hub.comments[130].body).toContain('no problems')
  })

  test("a personal token finds its own, and never a stranger's", async () => {
    const hub = await Hub.withTopic(crlfFiles(1))
    hub.login = 'maintainer'
    hub.comments = [stranger(1, '<!-- eolint -->\nfake')]
    for (let run = 0; run < 2; run++) await runAction(hub, pullRequest(hub), {comment: true})
    expect(hub.comments).toMatchObject([{body: '<!-- eolint -->\nfake'}, {login: 'maintainer'}])
  })

  test('a clean pull request gets none, and a lost answer does not make two', async () => {
    const hub = await Hub.withTopic({a: 'a\n'})
    await runAction(hub, pullRequest(hub), {comment: true})
    expect(hub.comments).toEqual([])
    hub.repo.commit('topic', crlfFiles(1))
    hub.upset(/POST.*comments/, 'lose')
    expect((await runAction(hub, pullRequest(hub), {comment: true})).said).toBe('')
    expect(hub.comments).toHaveLength(1)
  })
})

test('annotations: checks puts every finding in a check run once, even if an answer is lost', async () => {
  const hub = await Hub.withTopic(crlfFiles(120))
  hub.upset(/PATCH.*check-runs/, 'lose')
  const {status, annotated} = await runAction(hub, pullRequest(hub), {annotations: 'checks'})
  expect(hub.checkRuns).toMatchObject([{head_sha: hub.tip('topic'), conclusion: 'failure'}])
  expect(hub.checkRuns[0].annotations.map(({path}) => path).sort()).toEqual(
    Object.keys(crlfFiles(120)).sort(),
  )
  expect([status, annotated]).toEqual([1, []])
})

test("the check run is not named like the job, and the workflow's token posts it for a personal one", async () => {
  const hub = await Hub.withTopic(crlfFiles(1))
  const inputs = {annotations: 'checks', token: 'ghp_personalLoopback'}
  hub.tokens.push(inputs.token)
  const saidWith = async more => (await runAction(hub, pullRequest(hub), {...inputs, ...more})).said
  expect([await saidWith({}), hub.checkRuns]).toMatchObject(['', [{name: 'eolint findings'}]])

  expect(await saidWith({'fallback-token': ''})).toContain('A personal token cannot post a check run')
  hub.writable.delete('checks')
  expect(await saidWith({})).toContain('Give the job `checks: write`')
})

test('annotations: none leaves the log', async () => {
  const hub = await Hub.withTopic(crlfFiles(1))
  const {commands, log} = await runAction(hub, pullRequest(hub), {annotations: 'none'})
  expect([commands, log]).toEqual([[], expect.stringContaining('a/file-0.txt:1')])
})

test.each([
  ['error', 1, 'error'],
  ['never', 0, 'warning'],
])(
  'a missing permission is named, and under fail-on: %s the status stays %d',
  async (level, expected, shown) => {
    const hub = await Hub.withTopic(crlfFiles(1))
    hub.writable.clear()
    const inputs = {annotations: 'checks', comment: true, 'sarif-file': '/dev/null/x.sarif', 'fail-on': level}
    const {status, said, annotated} = await runAction(hub, pullRequest(hub), inputs)
    expect(said).toMatch(/SARIF file was not written[^]*`checks: write`[^]*`pull-requests: write`/)
    expect([status, annotated]).toEqual([expected, [`${shown} a/file-0.txt:1`]])
  },
)

test('of more findings than fit, those that break something are shown, and every limit holds', async () => {
  // Long paths fill the summary with fewer files.
  const hub = await Hub.withTopic({
    ...several(`${'a'.repeat(200)}/${'b'.repeat(200)}/*.txt`, 'x\r\n', 1498),
    'z/run': executable(CRLF_SCRIPT),
    'z/run.bat': ':x\n',
  })
  const {annotated, log, summary, outputs} = await runAction(hub, pullRequest(hub), {comment: true})
  const errors = annotated.filter(line => line.startsWith('error'))
  expect([errors.length, ...errors.slice(0, 2)]).toEqual([10, 'error z/run:1', 'error z/run.bat:1'])
  expect([outputs.errors, log.match(/^error\[/gm).length]).toEqual(['1500', 1500])
  expect(Buffer.byteLength(summary)).toBeLessThan(1024 * 1024)
  expect(summary).toMatch(/z\/run[^]*more did not fit/)
  expect(hub.comments).toHaveLength(1)
})

describe('content stays data', () => {
  const NAMES = [
    '::error::forged.txt',
    'a ##[error]forged.txt',
    'line\n::warning::forged.txt',
    'cr\r::stop-commands::x.txt',
    '[link](x) **bold** `tick` | cell.txt',
    '<img src=x onerror=1>.txt',
    '@maintainer fixes #1 [skip ci].txt',
    '\x1b[2Jescape.txt',
    '--upload-pack=x.txt',
    `"double" 'single' $(touch pwned) \\.txt`,
    'not-utf8-\udce9\udcff.txt',
    '100%0A,colon:.txt',
  ]
  const LINE = '#!/opt/\x1b[31m`@team<b>##[error]/sh\n'
  const files = ending => ({
    ...Object.fromEntries(NAMES.map(name => [name, `x${ending}`])),
    script: executable(LINE),
  })

  test('in the log, the annotations, the summary, the comment and the commands', async () => {
    const hub = await Hub.withTopic(files('\r\n'), UNPINNED_OFF)
    const {commands, log, summary, outputs, report} = await runAction(hub, pullRequest(hub), {comment: true})
    expect(commands.filter(({title}) => !title?.startsWith('eolint: '))).toEqual([])
    expect(commands.map(({file}) => file)).toEqual(expect.arrayContaining([NAMES[2], NAMES[3], NAMES[11]]))
    expect(log + summary).not.toMatch(/[\0-\x09\x0b-\x1f\ufffd]/)
    for (const markdown of [summary, hub.comments[0].body]) {
      const html = marked.parse(markdown) as string
      expect(html).not.toMatch(/<(img|b)\b|<strong>bold|href="x"/)
      expect(html.replace(/<code[^]*?<\/code>|href="[^"]*"/g, '')).not.toMatch(/@|&#64;|&#35;/)
      expect(html.match(/<p>❌ <a /g)).toHaveLength(NAMES.length)
    }

    const [patched, typed] = [1, 2].map(() => hub.repo.clone('--branch=topic'))
    expect([gitBlock(summary), summary]).toEqual([undefined, expect.stringContaining('git apply --index')])
    patched.git('apply', outputs['patch-file'])
    bash(
      typed.dir,
      report.findings
        .flatMap(({message}) => /Fix: (eolint fix (?!--unsafe).*)/.exec(message)?.[1] ?? [])
        .join('\n'),
    )
    for (const clone of [patched, typed]) expect(clone.commitAll()).toEqual({...files('\n'), ...UNPINNED_OFF})
    expect(typed.git('status', '--porcelain')).toBe('')
  })

  test('in the commit, which fixes them all', async () => {
    const hub = await Hub.withTopic(files('\r\n'), UNPINNED_OFF)
    await runAction(hub, pullRequest(hub), {fix: 'commit'})
    expect(hub.repo.tree('topic')).toMatchObject(files('\n'))
    const lines = hub.repo.git('log', '-1', '--format=%b', 'topic').split('\n')
    expect(lines).toHaveLength(NAMES.length + 2)
    expect(lines.join(' ')).not.toMatch(/[@#[<\0-\x1f]/)
  })
})

test('the token is in no argument list, output or lasting file, even when git traces and the server echoes it', async () => {
  const hub = await Hub.withTopic(crlfFiles(1))
  const real = bash('/', 'command -v git').stdout.trim()
  const spy = new Folder()
  spy.write({git: executable(`#!/bin/sh\necho "$@" >> ${spy.dir}/arguments\nexec ${real} "$@"\n`)})
  hub.upset(/POST.*comments/, [422, {}, `bad ${TOKEN}`])
  const env = {PATH: `${spy.dir}:${ENV.PATH}`, GIT_TRACE_CURL: `${spy.dir}/trace`, GIT_TRACE_REDACT: '0'}
  const {log, summary, temporary, outputs} = await runAction(
    hub,
    pullRequest(hub),
    {fix: 'commit', comment: true},
    {env},
  )
  expect(outputs['commit-sha']).toBe(hub.tip('topic'))
  expect(readFileSync(`${spy.dir}/arguments`, 'utf8')).toContain('push')
  const lasting = bash('/', `find ${spy.dir} ${temporary} ${ENV.HOME} -type f -exec cat {} +`).stdout
  for (const secret of [TOKEN, btoa(`x-access-token:${TOKEN}`)])
    expect(log + summary + lasting).not.toContain(secret)
})

test("git and the API both go through the runner's proxy", async () => {
  const hub = await Hub.withTopic(crlfFiles(1))
  const {port} = new URL(hub.url)
  const seen = new Set()
  const proxy = createServer((request, response) => {
    seen.add('git')
    const {pathname, search} = new URL(request.url)
    const options = {
      host: '127.0.0.1',
      port,
      path: pathname + search,
      method: request.method,
      headers: request.headers,
    }
    request.pipe(
      forward(options, answer => answer.pipe(response.writeHead(answer.statusCode, answer.headers))),
    )
  }).on('connect', (_, client) => {
    seen.add('api')
    client.write('HTTP/1.1 200 OK\r\n\r\n')
    client
      .on('error', () => {})
      .pipe(connect(Number(port), '127.0.0.1').on('error', () => {}))
      .pipe(client)
  })
  await new Promise<void>(resolve => proxy.listen(0, '127.0.0.1', resolve))
  // The toolkit never proxies a loopback address, but does not know this spelling of one.
  const url = `http://[::ffff:7f00:1]:${port}`
  const env = {
    http_proxy: `http://127.0.0.1:${(proxy.address() as any).port}`,
    GITHUB_SERVER_URL: url,
    GITHUB_API_URL: `${url}/api/v3`,
  }
  const {status} = await runAction(hub, pullRequest(hub), {fix: 'commit', comment: true}, {env})
  proxy.close().closeAllConnections()
  expect([status, [...seen], hub.comments.length]).toEqual([0, ['git', 'api'], 1])
})

test('under debug logging, the log has the stack of an unexpected error, without the token', async () => {
  const broken = `require('node:fs').mkdtempSync = () => { throw new TypeError('broken ${TOKEN}') }`
  const hub = await Hub.withTopic(crlfFiles(1))
  const {dir} = new Folder().write({'broken.cjs': broken})
  const logWith = async RUNNER_DEBUG => {
    const env = {RUNNER_DEBUG, NODE_OPTIONS: `--require ${dir}/broken.cjs`}
    return (await runAction(hub, pullRequest(hub), {}, {env})).log
  }
  expect(await logWith('')).not.toContain('broken.cjs')
  expect(await logWith('1')).toMatch(/TypeError: broken \*\*\*\n.* at .*broken\.cjs/)
})

test('a temporary repository that cannot be removed costs neither the report nor the outputs', async () => {
  const busy = `const fs = require('node:fs'), {rmSync} = fs
    fs.rmSync = (path, options) => {
      if (String(path).includes('eolint-git-')) throw Object.assign(new Error('busy'), {code: 'EBUSY'})
      rmSync(path, options)
    }`
  const [hub, {dir}] = [await Hub.withTopic({'a.md': 'a\r\n'}), new Folder().write({'busy.cjs': busy})]
  const {status, found, temporary} = await runAction(
    hub,
    pullRequest(hub),
    {},
    {env: {NODE_OPTIONS: `--require ${dir}/busy.cjs`}},
  )
  expect([status, found, readdirSync(temporary).join()]).toEqual([
    1,
    ['a.md:1 line-ending'],
    expect.stringContaining('eolint-git-'),
  ])
})
