import {existsSync, readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {describe, expect, test} from '@jest/globals'
import {several} from '../support/cases'
import {pullRequest} from '../support/events'
import {Hub, REPOSITORY} from '../support/hub'
import {CRLF_SCRIPT, executable, Folder, Repo, SCRIPT, UNPINNED_OFF} from '../support/repo'
import {runAction} from '../support/runner'
import {bash, IS_ROOT, run, scratch} from '../support/shell'

const PROBLEMS = {'bin/deploy': CRLF_SCRIPT, 'src/a.c': 'int a;\nint b;\r\n', 'ok.txt': 'fine\n'}
const FIXED = {
  ...UNPINNED_OFF,
  'bin/deploy': executable(SCRIPT),
  'src/a.c': 'int a;\nint b;\n',
  'ok.txt': 'fine\n',
}

const start = (base = {}, ...initFlags) => Hub.withTopic(PROBLEMS, {...UNPINNED_OFF, ...base}, ...initFlags)

describe('with no checkout', () => {
  test('with no configuration, each problem is annotated on its line, and the step fails', async () => {
    const hub = await Hub.withTopic(PROBLEMS, {'old.txt': 'not this change\r\n'})
    const {status, annotated, outputs, summary, commands} = await runAction(hub, pullRequest(hub))
    expect(annotated).toEqual([
      'error bin/deploy:1',
      'error src/a.c:2',
      'warning bin/deploy:1',
      'warning bin/deploy:1',
    ])
    expect(commands[0].message).toMatch(
      /^bin\/deploy:1: cannot run: its shebang ends in CRLF.*eolint fix --base \w+ bin\/deploy$/,
    )
    expect(outputs).toMatchObject({
      errors: '2',
      warnings: '2',
      'files-checked': '3',
      'files-fixed': '0',
      'commit-sha': '',
    })
    expect(summary).toContain(`${hub.url}/${REPOSITORY}/blob/${hub.tip('topic')}/src/a.c#L2`)
    expect(status).toBe(1)
  })

  test('a clean change gets a one-line summary and no patch', async () => {
    const hub = await Hub.withTopic({'a.txt': 'a\n'})
    const {status, summary, outputs, commands} = await runAction(hub, pullRequest(hub))
    expect(summary).toBe('✅ **eolint:** no problems in 1 file.\n')
    expect([status, outputs['patch-file'], commands]).toEqual([0, '', []])
  })

  test('fix: commit pushes one commit, the script then runs, and a second run is clean', async () => {
    const hub = await start()
    const head = hub.tip('topic')
    const {status, outputs, annotated} = await runAction(hub, pullRequest(hub), {fix: 'commit'})
    expect([status, outputs.errors, outputs['files-fixed'], outputs['commit-sha']]).toEqual([
      0,
      '0',
      '2',
      hub.tip('topic'),
    ])
    expect(annotated).toContain('notice src/a.c:2')
    expect(hub.repo.git('log', '-1', '--format=%P|%an|%s', 'topic')).toBe(
      `${head}|github-actions[bot]|Fix line endings and file modes in 2 files`,
    )
    expect(hub.repo.tree('topic')).toEqual(FIXED)
    expect(bash(hub.repo.clone('--branch=topic').dir, 'bin/deploy').stdout).toBe('ok\n')

    const again = await runAction(hub, pullRequest(hub), {fix: 'commit'})
    expect([again.status, again.found, again.outputs['commit-sha']]).toEqual([0, [], ''])
  })

  test('no content is fetched beyond the change and its policy, and that in one request', async () => {
    const noise = run('head', ['-c', '400000', '/dev/urandom']).bytes.toString('latin1')
    const hub = await start({
      'noise.bin': noise,
      '.gitattributes': '*.c text\n',
      'src/.editorconfig': '[*]\n',
    })
    await runAction(hub, pullRequest(hub))
    expect(hub.bytesSent).toBeLessThan(20_000)
    expect(hub.requests.filter(line => line.includes('/info/refs'))).toHaveLength(2)
  })

  test.each([
    ['a clean pull request', 'b\n', 0, 2],
    ['a flipped file', 'b\r\n', 1, 3],
  ])('%s takes no more fetches than it needs', async (_, text, status, fetches) => {
    const hub = await Hub.withTopic({'a.c': text}, {'a.c': 'a\n', 'b.c': 'b\n', 'c.c': 'c\n'})
    expect((await runAction(hub, pullRequest(hub))).status).toBe(status)
    expect(hub.requests.filter(line => line.includes('/info/refs'))).toHaveLength(fetches)
  })

  test('the patch makes the same fixes', async () => {
    const hub = await start()
    const {outputs} = await runAction(hub, pullRequest(hub))
    const clone = hub.repo.clone('--branch=topic')
    clone.git('apply', outputs['patch-file'])
    expect(clone.commitAll()).toEqual(FIXED)
  })

  test.each([
    ['a SHA-256 repository', ['--object-format=sha256'], 'true'],
    ['a server that ignores blob filters', [], 'false'],
  ])('%s', async (_, flags, allowFilter) => {
    const hub = await start({}, ...flags)
    hub.repo.git('config', 'uploadpack.allowFilter', allowFilter)
    expect((await runAction(hub, pullRequest(hub), {fix: 'true'})).status).toBe(0)
    expect(hub.repo.tree('topic')).toEqual(FIXED)
  })
})

describe('what counts as changed', () => {
  test("a base that has moved far on is not blamed on the pull request, and lends it today's policy", async () => {
    const hub = await Hub.withTopic({'a.cs': 'a\n', 'b.txt': 'b\r\n'}, {'old.txt': 'old\r\n'})
    hub.repo.commit('main', {
      'old.txt': 'old\n',
      '.editorconfig': '[*.cs]\nend_of_line = crlf\n',
      'other.cs': 'x\n',
    })
    for (let step = 0; step < 70; step++) hub.repo.commit('main', {log: `${step}\r\n`})
    for (const name of ['pull_request', 'pull_request_target']) {
      expect((await runAction(hub, pullRequest(hub, {name}))).found).toEqual([
        'a.cs:1 line-ending',
        'b.txt:1 line-ending',
      ])
    }
  })

  test("the test merge's first parent outranks a stale base in the payload", async () => {
    const hub = await Hub.start()
    const stale = hub.repo.commit('main', {a: 'a\n'})
    hub.repo.commit('topic', {'mine.txt': 'x\r\n'}, [hub.repo.commit('main', {'theirs.txt': 'x\r\n'})])
    const event = pullRequest(hub)
    event.payload.pull_request.base.sha = stale
    expect((await runAction(hub, event)).found).toEqual(['mine.txt:1 line-ending'])
  })

  test('an old merge base near the surface does not hide the true one', async () => {
    const hub = await Hub.start()
    const root = hub.repo.commit('main', {a: 'a\n'})
    const fork = hub.repo.commit('main', {'theirs.txt': 'x\r\n'})
    hub.repo.commit('topic', {'mine.txt': 'x\r\n'}, [fork])
    for (let step = 0; step < 12; step++) hub.repo.commit('main', {log: `${step}\n`})
    hub.repo.commit('main', {}, [hub.tip('main'), hub.repo.commit('side', {side: 'a\n'}, [root])])
    expect((await runAction(hub, pullRequest(hub))).found).toEqual(['mine.txt:1 line-ending'])
  })

  test("a conflicting pull request has no test merge, and is judged by the head's policy", async () => {
    const hub = await Hub.withTopic({a: 'mine\n', 'b.txt': 'b\r\n'}, {a: 'a\n'})
    hub.repo.commit('main', {a: 'theirs\n', '.eolint.yml': 'eol: ignore\n'})
    expect((await runAction(hub, pullRequest(hub, {name: 'pull_request_target'}))).found).toEqual([
      'b.txt:1 line-ending',
    ])
  })

  test('a policy change reaches the files that it affects', async () => {
    const hub = await Hub.withTopic(
      {'.editorconfig': '[*.cs]\nend_of_line = crlf\n'},
      {'a.cs': 'a\n', 'old.txt': 'o\r\n'},
    )
    expect((await runAction(hub, pullRequest(hub))).found).toEqual(['a.cs:1 line-ending'])
  })

  test('policy-ref: base keeps a pull request from loosening its rules', async () => {
    const hub = await Hub.withTopic({'.eolint.yml': 'eol: ignore\n', 'a.txt': 'a\r\n'})
    expect((await runAction(hub, pullRequest(hub))).found).toEqual([])
    for (const ref of ['base', 'main', 'origin/main', hub.tip('main')]) {
      expect((await runAction(hub, pullRequest(hub), {'policy-ref': ref})).found).toEqual([
        'a.txt:1 line-ending',
      ])
    }
  })

  test.each<any>([
    [
      {scope: 'all'},
      ['a.py:1 line-ending', 'b.txt:1 line-ending', 'legacy.txt:1 line-ending', 'old.txt:1 line-ending'],
    ],
    [{'only-new': true}, ['a.py:1 line-ending', 'b.txt:1 line-ending']],
    [{base: 'HEAD~1'}, ['b.txt:1 line-ending']],
    [{extensions: 'PY, md'}, ['a.py:1 line-ending']],
    [{include: '*.{py,md}\nb.*', exclude: 'a.*'}, ['b.txt:1 line-ending']],
    [{eol: 'CRLF', 'shebang-required': '*.py'}, ['a.py:1 shebang-required']],
    [{config: 'ci/lint.yml'}, []],
  ])('the inputs %j', async (inputs, found) => {
    const base = {
      ...several('*.c', 'x\n', 9),
      'old.txt': 'o\r\n',
      'legacy.txt': 'l\r\n',
      'ci/lint.yml': 'eol: crlf\nexclude: [ci]\n',
    }
    const hub = await Hub.withTopic({'a.py': 'a\r\n', 'legacy.txt': 'edited\r\n'}, base)
    hub.repo.commit('topic', {'b.txt': 'b\r\n'})
    expect((await runAction(hub, pullRequest(hub), inputs)).found).toEqual(found)
  })

  test('each-commit finds a problem that a later commit fixed', async () => {
    const hub = await Hub.withTopic({'a.txt': 'a\r\n'})
    const wrong = hub.tip('topic')
    hub.repo.commit('topic', {'a.txt': 'a\n'})
    const {report, status} = await runAction(hub, pullRequest(hub), {'each-commit': true})
    expect([status, report.findings]).toMatchObject([1, [{path: 'a.txt', commit: wrong}]])
  })

  test('fail-on decides the status', async () => {
    const hub = await Hub.withTopic({run: SCRIPT})
    const statusUnder = async level => (await runAction(hub, pullRequest(hub), {'fail-on': level})).status
    expect([await statusUnder(''), await statusUnder('warning'), await statusUnder('never')]).toEqual([
      0, 1, 0,
    ])
  })
})

describe('with a checkout', () => {
  function checkOut(hub, dir, ...fetchFlags) {
    const clone = new Repo(dir)
    clone.git('init', '--quiet')
    clone.git('remote', 'add', 'origin', `${hub.url}/${REPOSITORY}`)
    clone.git('fetch', '--quiet', ...fetchFlags, `file://${hub.repo.dir}`, 'refs/pull/7/merge')
    clone.git('checkout', '--quiet', 'FETCH_HEAD')
    return clone
  }
  const everything = dir => bash(dir, "find . -printf '%p %m %s %T@\\n' | sort").stdout

  test.each([[['--depth=1']], [['--depth=2']], [[]]])(
    'made with %j, it is left exactly as found',
    async flags => {
      const hub = await start()
      const event = pullRequest(hub)
      const {dir} = checkOut(hub, scratch(), ...flags)
      const before = everything(dir)
      expect((await runAction(hub, event, {fix: 'commit'}, {workspace: dir})).status).toBe(0)
      expect(hub.repo.tree('topic')).toEqual(FIXED)
      expect(everything(dir)).toBe(before)
    },
  )

  test('a full one spares every request, even in a subfolder and owned by another user', async () => {
    const hub = await start()
    const event = pullRequest(hub)
    const workspace = new Folder().write({'src/app/.keep': ''})
    const {dir} = checkOut(hub, join(workspace.dir, 'src/app'))
    if (IS_ROOT) run('chown', ['-R', '4242', dir])
    const {annotated} = await runAction(hub, event, {}, {workspace: workspace.dir})
    expect([annotated[0], hub.requests]).toEqual(['error bin/deploy:1', []])
  })

  test.each(['1', '2'])(
    'fix: workspace fixes it in %s threads, whoever owns it, and pushes nothing',
    async threads => {
      const hub = await start()
      const [event, head] = [pullRequest(hub), hub.tip('topic')]
      const clone = checkOut(hub, scratch(), '--depth=1')
      if (IS_ROOT) run('chown', ['-R', '4242', clone.dir])
      const runner = {workspace: clone.dir, env: {EOLINT_THREADS: threads}}
      const {status, outputs} = await runAction(hub, event, {fix: 'workspace'}, runner)
      expect([status, outputs['files-fixed'], hub.tip('topic')]).toEqual([0, '2', head])
      expect([clone.read('bin/deploy'), clone.read('src/a.c')]).toEqual([
        FIXED['bin/deploy'],
        FIXED['src/a.c'],
      ])
    },
  )

  test('no hook, filter or monitor is run, and the SARIF file does not follow a symlink', async () => {
    const outside = new Folder().write({victim: 'untouched\n'})
    const hub = await Hub.withTopic({
      ...PROBLEMS,
      '.gitattributes': '*.dat filter=trap\n*.c text\n',
      'a.dat': 'x\r\n',
      'out.sarif': {mode: '120000', text: join(outside.dir, 'victim')},
    })
    const event = pullRequest(hub)
    const clone = checkOut(hub, scratch())
    const trap = join(
      outside.write({trap: executable(`#!/bin/sh\ntouch ${outside.dir}/sprung\n`)}).dir,
      'trap',
    )
    for (const key of ['filter.trap.clean', 'filter.trap.smudge', 'core.fsmonitor'])
      clone.git('config', key, trap)
    for (const hook of ['post-index-change', 'reference-transaction', 'pre-push'])
      clone.write({[`.git/hooks/${hook}`]: outside.read('trap')})
    for (const fix of ['workspace', 'commit'])
      await runAction(hub, event, {fix, 'sarif-file': 'out.sarif'}, {workspace: clone.dir})
    expect([existsSync(join(outside.dir, 'sprung')), outside.read('victim')]).toEqual([false, 'untouched\n'])
    expect(JSON.parse(readFileSync(join(clone.dir, 'out.sarif'), 'utf8')).version).toBe('2.1.0')
  })

  test('nothing of the temporary repository outlives the step', async () => {
    const hub = await start()
    const {temporary} = await runAction(hub, pullRequest(hub))
    expect(
      readdirSync(temporary, {recursive: true})
        .map(name => String(name).replace(/-\w+(?=\/|$)/, ''))
        .sort(),
    ).toEqual(['eolint-report', 'eolint-report/fixes.patch', 'eolint-report/report.json'])
  })
})
