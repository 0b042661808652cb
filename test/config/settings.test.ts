// Takes every row of the table of settings through each place that can set it or has to repeat it.
import {describe, expect, test} from '@jest/globals'
import {COMMANDS} from '../../src/cli/commands'
import {readConfiguration} from '../../src/config/eolint-yml/read'
import {configurationOf, flagsForInputs, POLICY_INPUTS} from '../../src/config/overlay'
import {SETTINGS} from '../../src/config/setting-table'
import {RULE_IDS} from '../../src/lint/rules/ids'
import {pullRequest} from '../support/events'
import {Hub} from '../support/hub'
import {Folder} from '../support/repo'
import {eolintBlock, runAction} from '../support/runner'
import {bash} from '../support/shell'

// Without this line, `eolint fix` would add one that the action leaves until after the merge.
const PINNED = {'.gitattributes': '/b text=auto eol=lf\n'}

/** For each setting: a value, and files whose findings or fix it changes. */
const EXAMPLES = {
  include: {value: ['a.c', '*.{h,hpp}'], files: {'b.c': 'b\r\n'}},
  exclude: {value: ['b c.c', 'gen'], files: {'b c.c': 'b\r\n'}},
  extensions: {value: ['c', ''], files: {'b.md': 'b\r\n'}},
  eol: {value: 'crlf', files: {'b.c': 'b\n'}},
  'final-newline': {value: true, files: {'b.c': 'b'}},
  'stray-cr': {value: 'delete', files: {'b.c': 'b\rb\nb\n'}},
  shebang: {value: 'required', files: {'b.sh': 'echo\n'}},
  interpreter: {value: '/bin/dash', files: {'b.sh': 'echo\n'}, flags: ['--with', 'shebang-required=*.sh']},
  'allowed-interpreters': {value: ['bash', 'node'], files: {...PINNED, b: '#!/bin/sh\n'}},
  'replace-interpreters': {value: {python: 'python3'}, files: {b: '#!/usr/bin/env python\n'}},
  'shebang-style': {value: 'env', files: {...PINNED, b: '#!/bin/bash\n'}},
  'shebang-required': {value: ['*.sh'], files: {'b.sh': 'echo\n'}},
  rules: {value: {'line-ending': 'off'}, files: {}},
}

// It has a fix under any of those settings, so that a command is suggested.
const MIXED = {'a.c': 'a\r\nb\n'}
const ROWS = Object.entries<any>(SETTINGS)

test('every setting has an example', () => {
  expect(Object.keys(EXAMPLES).sort()).toEqual(Object.keys(SETTINGS).sort())
})

test.each(COMMANDS)('no two flags of $name have the same name', ({flags}) => {
  const names = flags.map(flag => flag.name)
  expect(names).toEqual([...new Set(names)])
})

describe.each(ROWS)('%s', (name, {scope, kind, key, input, flag, sets}) => {
  const {value, files, flags = []} = EXAMPLES[name] ?? {}
  const written = key ? {[name]: value} : {overrides: [{files: value, ...sets}]}
  const tree = {...MIXED, ...files}

  /** The findings and the patch. */
  const outcome = (...more) => {
    const folder = new Folder().write(tree)
    const args = [...flags, ...more]
    return [folder.found(...args), folder.eolint('fix', '--dry-run', '--unsafe', ...args).stdout]
  }
  const configured = configuration => {
    const {dir} = new Folder().write({'c.yml': JSON.stringify(configuration)})
    return outcome('--config', `${dir}/c.yml`)
  }

  test('changes the result from the configuration file', () => {
    const expected = configured(written)
    expect(expected).not.toEqual(outcome())
    if (scope === 'file') expect(configured({overrides: [{files: '*', ...written}]})).toEqual(expected)
  })

  if (!input) return
  const spelt = () => kind.spell(value)
  const words = () => (flag ? [`--${name}`, spelt()] : ['--with', `${name}=${spelt()}`])

  test('does the same from the command line, and its suggested command repeats it', () => {
    const expected = configured(written)
    expect(kind.parse(spelt(), name)).toEqual(value)
    expect(outcome('--with', `${name}=${spelt()}`)).toEqual(expected)
    expect(outcome(...words())).toEqual(expected)

    const folder = new Folder().write(tree)
    const command = /`eolint (fix[^`]*)`/.exec(folder.eolint(...words()).stdout)[1]
    const repeated = bash(folder.dir, `printf '%s\\n' ${command}`).stdout
    expect(repeated).toContain(`\n${words().join('\n')}\n`)
  })

  test("does the same as an input, and the action's suggested command makes the action's fix", async () => {
    const hub = await Hub.withTopic(tree)
    const inputs = {[name]: Array.isArray(value) ? value.map(item => `'${item}'\n`).join('') : spelt()}
    const options = {env: {GITHUB_ACTION_REPOSITORY: ''}}
    const clone = hub.repo.clone('--branch=topic')
    const {found, summary} = await runAction(hub, pullRequest(hub), inputs, options)
    expect(found).toEqual(clone.found('--base', 'origin/main', ...words()))
    expect(found).not.toEqual(clone.found('--base', 'origin/main'))

    const command = eolintBlock(summary)
    expect(bash(clone.dir, `printf '%s\\n' ${command}`).stdout).toContain(`\n${words().join('\n')}\n`)
    bash(clone.dir, command)
    await runAction(hub, pullRequest(hub), {...inputs, fix: 'commit'}, options)
    expect(clone.commitAll()).toEqual(hub.repo.tree('topic'))
  })
})

test('each key is cited with its line', () => {
  const names = ROWS.filter(([, {scope}]) => scope === 'file').map(([name]) => name)
  const text = names.map(name => `${name}: ${JSON.stringify(EXAMPLES[name].value)}\n`).join('')
  const {origins} = readConfiguration({path: 'c.yml', bytes: Buffer.from(text)}, RULE_IDS)
  expect(names.map(name => origins[name].line)).toEqual(names.map((_, index) => index + 1))
})

test.each([',', "' a'", `"'a'"`, "a\n''\n*.{b,c}"])('the list %j keeps its items in a command', text => {
  const [pair] = flagsForInputs({extensions: text}).with
  const repeated = {extensions: pair.replace('extensions=', '')}
  expect(configurationOf(repeated, String)).toEqual(configurationOf({extensions: text}, String))
})

test('an empty input is not set', () => {
  const inputs = Object.fromEntries(POLICY_INPUTS.map(name => [name, '']))
  expect(configurationOf(inputs, String)).toEqual(configurationOf({}, String))
  expect(flagsForInputs(inputs)).toEqual({with: []})
})
