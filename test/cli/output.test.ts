import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {describe, expect, test} from '@jest/globals'
import Ajv from 'ajv'
import addFormats from 'ajv-formats'
import {RULE_IDS} from '../../src/lint/rules/ids'
import {executable, Folder, Repo} from '../support/repo'
import {commandsIn} from '../support/runner'
import {bash, eolint, linuxTest, PROJECT} from '../support/shell'

const start = () =>
  new Folder().write({
    'bin/deploy': executable('#!/usr/bin/env bash\r\ntrue\r\n'),
    'a b,é.md': executable('a\n'),
    ok: 'a\n',
  })
const parsed = format => JSON.parse(start().eolint('--format', format).stdout)

test('text names the line, the consequence, the policy and the remedy', () => {
  expect(start().eolint('bin', 'ok')).toMatchObject({
    status: 1,
    stdout: `error[script-cr]: bin/deploy cannot run: its shebang ends in CRLF, as does one other line
  --> bin/deploy:1
   1 | #!/usr/bin/env bash^M
     |                    ^^ Linux looks for a program named \`bash\\r\`
  policy: shell scripts always use LF (built in)
  fix:    eolint fix bin/deploy

1 error in 1 of 2 files. \`eolint fix bin ok\` fixes it.
`,
  })
})

test('text shows a terminal escape in a name or a line, and does not send it', () => {
  const {stdout} = new Folder()
    .write({'\x1b[2J\u202e': '\x1b]0;title\x07\x9b'.padEnd(300, 'a') + '\r\n'})
    .eolint()
  expect(stdout).toContain('\\x1b[2J\\u202e')
  expect(stdout).not.toMatch(/[^\n -~…]/)
})

test('--fail-on decides the status', () => {
  const statusUnder = (...flags) => start().eolint('--ext', 'md', ...flags).status
  expect([
    statusUnder(),
    statusUnder('--fail-on', 'warning'),
    start().eolint('--fail-on', 'never').status,
  ]).toEqual([0, 1, 0])
})

test('github', () => {
  expect(commandsIn(start().eolint('--format', 'github').stdout)).toMatchObject([
    {name: 'error', file: 'bin/deploy', line: '1', title: 'eolint: script-cr'},
    {name: 'warning', file: 'a b,é.md'},
  ])
})

test('sarif fits its published schema', () => {
  const schema = JSON.parse(
    readFileSync(
      join(PROJECT, 'node_modules/@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json'),
      'utf8',
    ),
  )
  const ajv = addFormats(new Ajv({strict: false, unicodeRegExp: false}))
  const validate = ajv.compile({...schema, $schema: undefined, id: undefined})
  const sarif = parsed('sarif')
  expect([validate(sarif), validate.errors]).toEqual([true, null])
  expect(validate({...sarif, version: '9'})).toBe(false)
  const [{results, tool}] = sarif.runs
  expect(results[0].locations[0].physicalLocation.artifactLocation.uri).toBe('a%20b%2C%C3%A9.md')
  expect(tool.driver.rules[results[1].ruleIndex].id).toBe('script-cr')
  expect(Math.max(...tool.driver.rules.map(rule => rule.fullDescription.text.length))).toBeLessThanOrEqual(
    1024,
  )
})

test('gitlab and rdjson', () => {
  const [first, second] = parsed('gitlab')
  expect(second).toMatchObject({
    check_name: 'script-cr',
    severity: 'critical',
    location: {path: 'bin/deploy', lines: {begin: 1}},
  })
  expect(first.fingerprint).not.toBe(second.fingerprint)
  expect(parsed('rdjson').diagnostics[1]).toMatchObject({
    severity: 'ERROR',
    code: {value: 'script-cr'},
    location: {path: 'bin/deploy', range: {start: {line: 1}}},
  })
})

test('--version, --help and rules', () => {
  const {version} = JSON.parse(readFileSync(join(PROJECT, 'package.json'), 'utf8'))
  expect(start().eolint('--version')).toMatchObject({status: 0, stdout: `${version}\n`})
  expect(start().eolint('--help')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('explain <path>'),
  })
  expect(
    start()
      .eolint('rules')
      .stdout.match(/^[a-z-]+ +(error|warning|notice|off) /gm),
  ).toHaveLength(RULE_IDS.length)
  expect(start().eolint('rules', 'bom').stdout).toMatch(/off by default[^]*Fix: Safe/)
})

test('a closed pipe ends the run quietly', () => {
  const folder = new Folder().write(
    Object.fromEntries(Array.from({length: 1500}, (_, index) => [index, 'a\r\n'])),
  )
  expect(bash(folder.dir, 'eolint | head -1 >/dev/null; echo ${PIPESTATUS[0]}')).toMatchObject({
    stdout: '1\n',
    stderr: '',
  })
})

describe('on a terminal', () => {
  const onTerminal = (dir, line) => bash(dir, `script -qec 'stty cols 80; ${line}' /dev/null`).stdout

  linuxTest('there is colour, unless NO_COLOR is set, and lines fit', () => {
    expect(onTerminal(start().dir, 'eolint')).toContain('\x1b[1;31merror')
    const plain = onTerminal(
      start().dir,
      'NO_COLOR=1 eolint; eolint --help; eolint fix --help; NO_COLOR=1 eolint explain bin/deploy',
    )
    expect(plain).not.toContain('\x1b')
    expect(plain.split('\r\n').filter(line => line.length > 80)).toEqual([])
  })

  linuxTest('a run that passes a second shows progress, and a pipe never does', () => {
    const {dir} = Repo.with({a: 'a\n'})
    const slow = '(sleep 1.5; echo a) | eolint --files-from -'
    expect(onTerminal(dir, slow)).toMatch(/\r([01] of 1 files|Waiting for git)\x1b\[K\r\x1b\[K/)
    expect(bash(dir, slow).stderr).toBe('')
    expect(eolint(dir, []).stdout).not.toContain('\x1b')
  })
})

test('a pipe that will not wait still gets the whole report', () => {
  const folder = new Folder().write(Object.fromEntries(Array.from({length: 1500}, (_, at) => [at, 'a\r\n'])))
  // A Node program that has used a pipe leaves it so while it runs.
  const parent = `process.stdout.write(''); child_process.spawnSync('eolint', {stdio: 'inherit'})`
  const {stdout} = bash(folder.dir, `node -e "${parent}" | (sleep 1; cat)`)
  expect(stdout).toBe(folder.eolint().stdout)
})
