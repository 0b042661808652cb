// The built command line in Node for Windows, under Wine. There is no git for it, so these are plain folders.
import {spawn} from 'node:child_process'
import {
  chmodSync,
  closeSync,
  copyFileSync,
  existsSync,
  openSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
} from 'node:fs'
import {join} from 'node:path'
import {setTimeout as sleep} from 'node:timers/promises'
import {afterAll, beforeAll, expect, test} from '@jest/globals'
import {shellWord} from '../../src/util/text'
import {allForms} from '../support/paste'
import {BOM, brief, CRLF_SCRIPT, dos, Folder, SCRIPT} from '../support/repo'
import {CLI, ENV, run, scratch, TOOLS} from '../support/shell'

const NODE = join(TOOLS, 'windows/node.exe')
const WINE = {WINEPREFIX: join(TOOLS, 'wine'), WINEDEBUG: '-all', WINEDLLOVERRIDES: 'mscoree=;mshtml='}
const LOCKED = 0x10000000
const onZ = path => `Z:${path.replaceAll('/', '\\')}`

/** Node for Windows cannot write to a Unix pipe. */
function wine({dir}, args, env = {}) {
  const log = join(scratch(), 'log')
  const files = [openSync('/dev/null', 'r'), openSync(log, 'w')]
  const {status} = run('wine', args, {cwd: dir, env: {...WINE, ...env}, stdio: [...files, files[1]]})
  files.forEach(file => closeSync(file))
  return {status, output: readFileSync(log, 'utf8')}
}
const eolint = (folder, ...args) => wine(folder, [NODE, onZ(CLI), ...args])
const found = (folder, ...args) =>
  brief(JSON.parse(eolint(folder, '--format', 'json', ...args).output).findings)

/** Another program opens `name`, and lets go when told, or soon after a temporary file appears beside it. */
async function hold(folder, name, flags, isBrief = false) {
  const signals = new Folder()
  const program = `const fs = require('fs'), [name, flags, signals] = process.argv.slice(1)
    fs.openSync(name, Number(flags)); fs.writeFileSync(signals + '/held', '')
    setInterval(() => {
      if (fs.existsSync(signals + '/done')) process.exit()
      if (${isBrief} && fs.readdirSync('.').some(name => name.endsWith('.tmp'))) setTimeout(process.exit, 200)
    }, 10)`
  const child = spawn('wine', [NODE, '-e', program, name, String(flags), onZ(signals.dir)], {
    cwd: folder.dir,
    env: {...ENV, ...WINE},
    stdio: 'ignore',
  })
  const ended = new Promise(resolve => child.on('exit', resolve))
  while (!existsSync(signals.path('held')) && child.exitCode === null) await sleep(20)
  return () => signals.write({done: ''}) && ended
}

beforeAll(() => {
  wine(new Folder(), ['wineboot', '--init'])
  wine(new Folder(), ['winecfg', '-v', 'win10'])
  // Left to itself the server ends after three idle seconds, and a program that starts just then fails.
  for (const flag of ['--kill', '--wait', '--persistent'])
    run('wineserver', [flag], {env: WINE, stdio: 'ignore'})
  expect(wine(new Folder(), [NODE, '-p', 'process.platform']).output.trim()).toBe('win32')
}, 300_000)
afterAll(() => void run('wineserver', ['--kill'], {env: WINE, stdio: 'ignore'}))

test.each([
  [['fix'], '1'],
  [['fix'], '3'],
  [['convert', 'lf', '.'], '1'],
  [['convert', 'lf', '.'], '3'],
])('%j fixes small, streamed and read-only files in %s threads', (args, EOLINT_THREADS) => {
  const files = ending => ({
    'a.txt': `a${ending}`,
    'd é/b.md': `b${ending}`,
    'big.txt': `line${ending}`.repeat(1e6),
    'kept.txt': `k${ending}`,
  })
  const folder = new Folder().write({...files('\r\n'), 'run.sh': CRLF_SCRIPT})
  chmodSync(folder.path('kept.txt'), 0o444)
  expect(wine(folder, [NODE, onZ(CLI), ...args], {EOLINT_THREADS, LC_ALL: 'C.UTF-8'})).toEqual({
    status: 0,
    output: expect.stringMatching(/(Fixed|Converted) 5 files/),
  })
  const wrong = Object.entries({...files('\n'), 'run.sh': SCRIPT}).filter(
    ([name, text]) => readFileSync(folder.path(name), 'latin1') !== text,
  )
  expect(wrong.map(([name]) => name)).toEqual([])
  expect([readdirSync(folder.dir).length, statSync(folder.path('kept.txt')).mode & 0o222]).toEqual([5, 0])
})

test('a file that a scanner holds for a moment is fixed', async () => {
  const folder = new Folder().write({'a.txt': 'a\r\n'})
  const release = await hold(folder, 'a.txt', 0, true)
  const {status} = eolint(folder, 'fix')
  await release()
  expect([status, folder.read('a.txt')]).toEqual([0, 'a\n'])
})

test.each<any>([
  [['check'], LOCKED, /b\.txt has CRLF[^]*cannot read `a\.txt`: another program/, 'b\r\n'],
  [['fix'], LOCKED, /fixed b\.txt[^]*cannot read `a\.txt`: another program/, 'b\n'],
  [['fix'], 0, /fixed b\.txt[^]*cannot write `a\.txt`: another program/, 'b\n'],
  [['convert', 'lf', '.'], LOCKED, /Converted 1 file[^]*cannot read `a\.txt`: another program/, 'b\n'],
])('%j names a file that is held with flags %d, and goes on', async (args, flags, words, other) => {
  const folder = new Folder().write({'a.txt': 'a\r\n', 'b.txt': 'b\r\n'})
  const release = await hold(folder, 'a.txt', flags)
  const {status, output} = eolint(folder, ...args)
  await release()
  expect([status, output]).toEqual([2, expect.stringMatching(words)])
  expect(readdirSync(folder.dir).map(name => folder.read(name))).toEqual(['a\r\n', other])
})

test('a git.exe in the checked folder is not started, and one on the PATH is', () => {
  // Started as git, Node refuses the first option.
  const [folder, elsewhere] = [new Folder().write({'a.txt': 'a\r\n'}), new Folder()]
  for (const {dir} of [folder, elsewhere]) copyFileSync(NODE, join(dir, 'git.exe'))
  const check = WINEPATH => wine(folder, [NODE, onZ(CLI), 'a.txt'], {WINEPATH})
  expect(check('.')).toMatchObject({status: 1, output: expect.stringContaining('line-ending')})
  expect(check(onZ(elsewhere.dir))).toMatchObject({status: 2, output: expect.stringContaining('bad option')})
})

test('wildcards, backslashes and another letter case find their files', () => {
  const folder = new Folder().write({
    'a.sh': 'a\r\n',
    'B.SH': 'b\r\n',
    'Src (1)/c.txt': 'c\r\n',
    'Src (1)/d.md': 'd\r\n',
  })
  const paths = (...args) => found(folder, ...args).map(item => item.split(':')[0])
  expect(paths('*.sh')).toEqual(['B.SH', 'a.sh'])
  for (const args of [
    ['src (1)\\*.txt'],
    [`${onZ(folder.dir)}\\s*\\?.txt`],
    ['SRC (1)\\C.TXT'],
    ['--include', '.\\Src (1)\\*.txt'],
    ['src (1)', '--with', 'exclude=Src (1)\\*.md'],
  ])
    expect([args, paths(...args)]).toEqual([args, ['Src (1)/c.txt']])
  expect(eolint(folder, '*.none')).toMatchObject({
    status: 2,
    output: expect.stringContaining('does not exist'),
  })
})

test('a path on another drive is checked, and paths on two drives are refused', () => {
  const [folder, other] = [new Folder().write({a: 'a\n'}), new Folder().write({b: 'b\r\n'})]
  const drive = join(WINE.WINEPREFIX, 'dosdevices/q:')
  run('rm', ['-f', drive])
  symlinkSync(other.dir, drive)
  expect(eolint(folder, 'Q:\\b')).toMatchObject({status: 1, output: expect.stringContaining('--> Q:/b:1')})
  expect(eolint(folder, 'a', 'Q:\\b')).toMatchObject({
    status: 2,
    output: expect.stringContaining('on different drives'),
  })
})

test('a suggested command can be pasted into cmd.exe', () => {
  const names = ['a b.txt', "it's.txt", 'R&D (old).txt', 'a,b;c.txt', '#1 [x]^.txt']
  const folder = new Folder().write(Object.fromEntries(names.map(name => [name, 'a\r\n'])))
  const commands = Array.from(eolint(folder).output.matchAll(/fix: +eolint (.*)/g), ([, rest]) => rest)
  commands.push(`check --with ${shellWord('exclude=*.txt,!a b.txt'.replace(' ', '?'))}`)
  const {dir} = new Folder().write({
    'paste.bat': commands.map(rest => `"${onZ(NODE)}" "${onZ(CLI)}" ${rest}\r\n`).join(''),
  })
  const {output} = wine(folder, ['cmd', '/c', onZ(join(dir, 'paste.bat'))])
  expect(names.map(name => folder.read(name))).toEqual(names.map(() => 'a\n'))
  expect(output).toMatch(/No problems in 1 file\.\s*$/)
})

test('cmd.exe gives git the same arguments as sh does, for every form of sequence', async () => {
  const commands = (await allForms()).map(({command}) => command)
  // There is no git for Wine, so a Windows program records what it gets in git's place.
  const calling = program => commands.map(command => `${program} record.js ${command.slice(4)}\n`).join('')
  const folder = new Folder().write({
    'record.js':
      "require('fs').appendFileSync(process.platform, JSON.stringify(process.argv.slice(2)) + '\\n')",
    'paste.bat': dos(calling(`"${onZ(NODE)}"`)),
  })
  wine(folder, ['cmd', '/c', 'paste.bat'])
  run('sh', ['-c', calling('node')], {cwd: folder.dir})
  const [inCmd, inSh] = ['win32', 'linux'].map(name => folder.read(name).trim().split('\n'))
  expect(inSh).toHaveLength(commands.length)
  expect(inCmd).toEqual(inSh)
}, 300_000)

test('cmd.exe loses the first line of a batch file to a byte-order mark, until it is fixed', () => {
  const folder = new Folder().write({'a.bat': `${BOM}@set A=ok\r\n@echo [%A%]\r\n`})
  const said = () => wine(folder, ['cmd', '/c', 'a.bat']).output
  expect(said()).toContain('[]')
  eolint(folder, 'fix')
  expect(said()).toContain('[ok]')
})
