import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {
  appendFileSync,
  chmodSync,
  chownSync,
  cpSync,
  linkSync,
  readdirSync,
  rmSync,
  statSync,
  watch,
} from 'node:fs'
import {dirname, join} from 'node:path'
import {describe, expect, test} from '@jest/globals'
import {replaceFile} from '../../src/fix/write-file'
import {withFile} from '../../src/git/snapshots/files'
import {CRLF_SCRIPT, executable as x, Folder, Repo, SCRIPT, symlink} from '../support/repo'
import {bash, CLI, ENV, eolint, IS_ROOT, run, scratch, SCRATCH_ROOT} from '../support/shell'

describe('after fix and commit -a the tracked files are clean, and no edit was staged or lost', () => {
  test.each<any>([
    ['text=auto', {'.gitattributes': '* text=auto\n'}, {}, 'a.txt', '\r\n', '\n', '\n'],
    [
      'text=auto and eol=crlf',
      {'.gitattributes': '*.bat text=auto eol=crlf\n'},
      {},
      'a.bat',
      '\r\n',
      '\r\n',
      '\n',
    ],
    ['core.autocrlf and a CRLF blob', {}, {'core.autocrlf': 'true'}, 'a.txt', '\r\n', '\r\n', '\n'],
    ['core.autocrlf and an LF batch file', {}, {'core.autocrlf': 'true'}, 'a.bat', '\n', '\r\n', '\r\n'],
    [
      'core.autocrlf=input and an LF batch file',
      {},
      {'core.autocrlf': 'input'},
      'a.bat',
      '\n',
      '\r\n',
      '\r\n',
    ],
  ])('%s', (_, files, config, name, ending, onDisk, stored) => {
    const repo = Repo.with({...files, [name]: `a${ending}`}, config)
    appendFileSync(repo.path(name), 'edit\r\n')
    expect(repo.eolint('fix').status).toBe(0)
    expect(repo.git('diff', '--cached')).not.toContain('edit')
    expect([repo.read(name), repo.commitAll()[name]]).toEqual([
      `a${onDisk}edit${onDisk}`,
      `a${stored}edit${stored}`,
    ])
    expect([repo.found(), repo.found('--rev', 'HEAD'), repo.git('status', '--porcelain')]).toEqual([
      [],
      [],
      '',
    ])
  })

  test('core.fileMode=false', () => {
    const repo = Repo.with({run: SCRIPT, 'a.md': x('a\n')}, {'core.fileMode': 'false'}).write({
      run: x(`${SCRIPT}edit\n`),
      untracked: SCRIPT,
    })
    expect(repo.eolint('fix').stdout).toContain('git update-index --add --chmod=+x untracked')
    expect(repo.git('diff', '--cached')).not.toContain('edit')
    expect(repo.commitAll()).toEqual({
      '.gitattributes': '/run text=auto eol=lf\n/untracked text=auto eol=lf\n',
      run: x(`${SCRIPT}edit\n`),
      'a.md': 'a\n',
    })
  })

  test('fix --staged rewrites the index and the disk, each from its own content', () => {
    const repo = Repo.with({a: 'a\n', other: 'o\r\n'}).write({a: 'staged\r\n'})
    repo.git('add', 'a')
    repo.write({a: 'staged\r\nunstaged\r\n'})
    expect(repo.eolint('fix', '--staged').status).toBe(0)
    expect([repo.git('show', ':a'), repo.read('a'), repo.read('other')]).toEqual([
      'staged',
      'staged\nunstaged\n',
      'o\r\n',
    ])
  })
})

test('--dry-run changes nothing and exits as check would', () => {
  const repo = Repo.with({a: 'a\r\n'})
  expect(repo.eolint('fix', '--dry-run')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('-a\r\n+a\n'),
  })
  expect(repo.git('status', '--porcelain')).toBe('')
})

test('the owner and the other permission bits are kept', () => {
  const folder = new Folder().write({run: CRLF_SCRIPT, locked: 'a\r\n'})
  if (IS_ROOT) chownSync(folder.path('run'), 4242, 4343)
  chmodSync(folder.path('run'), 0o2640)
  chmodSync(folder.path('locked'), 0o444)
  const {uid, gid} = statSync(folder.path('run'))
  folder.eolint('fix')
  expect(statSync(folder.path('run'))).toMatchObject({uid, gid, mode: 0o102750})
  expect([statSync(folder.path('locked')).mode, folder.read('locked')]).toEqual([0o100444, 'a\n'])
})

test('no fix reaches outside the root, through a symlink or a hard link', () => {
  const outside = new Folder().write({a: 'a\r\n', run: SCRIPT})
  const repo = Repo.with({'dir/a': 'a\r\n', file: 'a\r\n'})
  for (const name of ['dir', 'file']) rmSync(repo.path(name), {recursive: true})
  repo.write({dir: symlink(outside.dir), file: symlink(`${outside.dir}/a`)})
  linkSync(outside.path('run'), repo.path('hard'))
  expect(repo.found()).toEqual(['hard:1 script-not-executable'])
  for (const flags of [['fix'], ['fix', '--rev', 'HEAD'], ['convert', 'lf', '.']])
    expect(repo.eolint(...flags).status).toBe(0)
  expect([outside.read('a'), outside.read('run'), repo.read('hard')]).toEqual(['a\r\n', SCRIPT, x(SCRIPT)])
})

test('a FIFO in the place of a tracked file does not hang the run', () => {
  expect(bash(Repo.with({a: 'a\n'}).dir, 'rm a && mkfifo a && eolint').status).toBe(0)
})

/** Runs eolint while the folder `locked` has this mode. */
function whileLocked(folder, mode, command) {
  // Root may write anywhere, so Node turns into another user, and runs a copy that this user can read.
  const copy = scratch()
  cpSync(dirname(CLI), copy, {recursive: true})
  const asUser = IS_ROOT ? ['--import', 'data:text/javascript,process.setgid(4242);process.setuid(4242)'] : []
  if (IS_ROOT) run('chown', ['-R', '4242:4242', folder.dir, copy, ENV.HOME])
  chmodSync(SCRATCH_ROOT, 0o755)
  chmodSync(folder.path('locked'), mode)
  const outcome = run(process.execPath, [...asUser, join(copy, 'index.js'), command], {cwd: folder.dir})
  chmodSync(folder.path('locked'), 0o755)
  return outcome
}

test('a folder that cannot be read is exit 2 unless it is excluded, and the other files are fixed', () => {
  const repo = Repo.with({'locked/a': 'a\n', z: 'z\r\n'})
  const {status, stderr} = whileLocked(repo, 0, 'fix')
  expect([status, stderr, repo.read('z')]).toEqual([
    2,
    expect.stringContaining('cannot read `locked/a`'),
    'z\n',
  ])
  expect(whileLocked(repo.write({'.eolint.yml': 'exclude: [locked/]\n'}), 0, 'check').status).toBe(0)
})

describe('each file stays whole', () => {
  test('in a read-only folder, which is exit 2, while the others are fixed', () => {
    const folder = new Folder().write({'locked/a': 'a\r\n', z: 'z\r\n'})
    const {status, stderr} = whileLocked(folder, 0o555, 'fix')
    expect([status, stderr]).toEqual([
      2,
      expect.stringContaining('cannot write `locked/a`: permission denied'),
    ])
    expect([folder.read('locked/a'), folder.read('z')]).toEqual(['a\r\n', 'z\n'])
  })

  test.each(['fix', 'convert lf .'])('when a write fails half way, as on a full disk: %s', command => {
    const text = 'line\r\n'.repeat(100_000)
    const folder = new Folder().write({a: text})
    const {status, stderr} = bash(folder.dir, `trap '' XFSZ; ulimit -f 100; eolint ${command}`)
    expect([status, stderr]).toEqual([2, expect.stringContaining('cannot write `a`')])
    expect([folder.read('a') === text, readdirSync(folder.dir)]).toEqual([true, ['a']])
  })

  /** Starts a fix of one large file, and stops it while it writes the new one. */
  async function caughtWriting() {
    const text = 'line\r\n'.repeat(10e6)
    const folder = new Folder().write({a: text})
    const watcher = watch(folder.dir)
    const child = spawn(process.execPath, [CLI, 'fix'], {cwd: folder.dir, env: ENV})
    const closed = new Promise(resolve => child.on('close', resolve))
    await Promise.race([once(watcher, 'change'), closed])
    child.kill('SIGSTOP')
    watcher.close()
    return {folder, child, closed, text}
  }

  test('when eolint is killed', async () => {
    const {folder, child, closed, text} = await caughtWriting()
    child.kill('SIGKILL')
    await closed
    expect(folder.read('a') === text).toBe(true)
  })

  test('when someone else writes to it meanwhile', async () => {
    const {folder, child, closed, text} = await caughtWriting()
    appendFileSync(folder.path('a'), 'theirs\r\n')
    child.kill('SIGCONT')
    expect([await closed, folder.read('a') === `${text}theirs\r\n`, readdirSync(folder.dir)]).toEqual([
      1,
      true,
      ['a'],
    ])
  })

  test('when it changes before a change of mode', () => {
    const folder = new Folder().write({a: 'a\n'})
    const isReplaced = withFile(folder.dir, 'a', open => {
      appendFileSync(folder.path('a'), 'b\n')
      return replaceFile(folder.dir, 'a', open, {mode: 'executable'})
    })
    expect([isReplaced, folder.read('a')]).toEqual([false, 'a\nb\n'])
  })
})

test('the threaded and the plain path report and write the same', () => {
  const samples = [
    'a\n',
    'a\r\n',
    'a\rb\n',
    '',
    '\0',
    CRLF_SCRIPT,
    x('a'),
    symlink('0'),
    `${'a\n'.repeat(200_000)}\r\n`,
  ]
  const files = Object.fromEntries(
    Array.from({length: 700}, (_, index) => [`${index % 7}/${index}`, samples[index % (index < 40 ? 9 : 8)]]),
  )
  const [plain, threaded] = ['1', '3'].map(EOLINT_THREADS => {
    const repo = Repo.with(files)
    const commands = [
      ['--format=json'],
      ['--format=json', '--rev=HEAD'],
      ['fix', '0', '1', '2'],
      ['convert', 'crlf', '2', '3', '4', '5'],
    ]
    return [
      ...commands.map(flags => eolint(repo.dir, flags, {env: {EOLINT_THREADS}}).stdout),
      repo.commitAll(),
    ]
  })
  expect(threaded).toEqual(plain)
  expect(JSON.parse(plain[0]).findings.length).toBeGreaterThan(200)
})
