// PowerShell 7 for Linux, which starts eolint through the script that npm writes for it on Windows.
import {readdirSync, rmSync} from 'node:fs'
import {delimiter, join} from 'node:path'
import {beforeAll, expect, test} from '@jest/globals'
import {pullRequest} from '../support/events'
import {Hub} from '../support/hub'
import {allForms, expectNoHarm, trialsOf} from '../support/paste'
import {Folder, Repo} from '../support/repo'
import {eolintBlock, runAction} from '../support/runner'
import {CLI, ENV, run, runAsync, scratch, TOOLS} from '../support/shell'

const bin = scratch()
beforeAll(() => {
  const writer = join(TOOLS, 'npm-10/node_modules/npm/node_modules/cmd-shim')
  run('node', ['-e', 'require(process.argv[1])(...process.argv.slice(2))', writer, CLI, join(bin, 'eolint')])
  // PowerShell for Windows would not choose the one for sh.
  rmSync(join(bin, 'eolint'))
})

function powershell({dir}, script) {
  const command = Buffer.from(`${script}\nexit $LASTEXITCODE`, 'utf16le').toString('base64')
  return runAsync(
    join(TOOLS, 'powershell/bin/pwsh'),
    ['-NoProfile', '-NonInteractive', '-EncodedCommand', command],
    {
      cwd: dir,
      env: {
        PATH: `${bin}${delimiter}${ENV.PATH}`,
        POWERSHELL_TELEMETRY_OPTOUT: '1',
        POWERSHELL_UPDATECHECK: 'Off',
      },
    },
  )
}

const withCrlf = names => new Folder().write(Object.fromEntries(names.map(name => [name, 'a\r\n'])))
const suggestedIn = text => Array.from(text.matchAll(/fix: +(eolint .*)/g), ([, command]) => command)
const fixedIn = folder => readdirSync(folder.dir).filter(name => folder.read(name) === 'a\n')

test("`eolint` is npm's script, which passes on each exit status", async () => {
  const lines = ['good', 'bad', 'none'].map(name => `$null = eolint ${name}; $LASTEXITCODE`)
  const {stdout} = await powershell(
    new Folder().write({good: 'a\n', bad: 'a\r\n'}),
    ['(Get-Command eolint).Name', ...lines].join('\n'),
  )
  expect(stdout.trim().split('\n')).toEqual(['eolint.ps1', '0', '1', '2'])
})

test('a suggested command fixes its file, whatever the name', async () => {
  const names = [
    'a b',
    "it's",
    'R&D (old)',
    'a,b;c',
    '#1 {x}^',
    '@all',
    '-dash.txt',
    '$x!',
    '007',
    '1e3',
    '1kb',
    '0x10',
    '1.10',
  ]
  const folder = withCrlf(names)
  await powershell(folder, suggestedIn(folder.eolint().stdout).join('\n'))
  expect(fixedIn(folder).sort()).toEqual(names.sort())
})

test('a name that is quoted for bash alone runs nothing', async () => {
  const names = ["'$(ni ran)'", '"; ni ran; "', '`; ni ran', '\u201d; ni ran', '$\u2019; ni ran']
  const folder = withCrlf(names)
  const commands = suggestedIn(folder.eolint().stdout)
  await powershell(folder, commands.join('\n'))
  expect([commands.length, readdirSync(folder.dir).sort()]).toEqual([names.length, names.sort()])
})

test("the action's command, with its lists and its fetch, makes the action's fixes", async () => {
  const hub = await Hub.withTopic({
    'a.txt': 'a\r\n',
    'b.md': 'a\r\n',
    'c.h': 'a\r\n',
    'my notes.md': 'a\r\n',
    'd.js': 'a\r\n',
  })
  const clone = hub.repo.clone('--branch=topic')
  hub.repo.commit('main', {'.eolint.yml': "overrides: [{files: ['*.h'], eol: crlf}]\n"})
  hub.isPublic = true
  const {summary} = await runAction(hub, pullRequest(hub), {extensions: 'txt, md, h', exclude: 'my notes.*'})
  const {status} = await powershell(clone, eolintBlock(summary))
  expect([status, clone.git('diff', '--name-only')]).toEqual([0, 'a.txt\nb.md'])
})

test('every form of sequence, in every state', async () => {
  const trials = (await allForms()).flatMap(trialsOf)
  const lines = trials.map(({cwd, path, form}, index) =>
    [
      // `Legacy` quotes arguments as Windows PowerShell 5 does.
      `$PSNativeCommandArgumentPassing = '${index % 2 ? 'Legacy' : 'Standard'}'`,
      `cd '${cwd}'; $env:PATH = '${path}'`,
      form.command,
      '"ended with $LASTEXITCODE"',
    ].join('\n'),
  )
  const folder = new Folder().write({'paste.ps1': lines.join('\n')})
  const {stdout} = await powershell(folder, './paste.ps1')
  const results = Array.from(stdout.matchAll(/([^]*?)ended with (\d+)/g))
  expect(results).toHaveLength(trials.length)
  for (const [index, [, output, status]] of results.entries()) {
    expectNoHarm(trials[index], {status: Number(status), output})
  }
}, 600_000)

test.each([
  "git ls-files 'a*' | eolint fix --files-from -",
  "git ls-files -z 'a*' | eolint fix --files-from - -z",
  'eolint --fix --ext md,txt',
  'eolint fix --with extensions=md,txt',
  'eolint fix --dry-run --exclude c --output fix.patch; git apply fix.patch',
])('%s', async line => {
  const repo = Repo.with({'a b.md': 'a\r\n', 'aé.txt': 'a\r\n', c: 'a\r\n'})
  const {status} = await powershell(repo, line)
  expect([status, repo.commitAll()]).toEqual([0, {'a b.md': 'a\n', 'aé.txt': 'a\n', c: 'a\r\n'}])
})
