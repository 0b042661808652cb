// What a security review asks of every workflow that the project shows, writes or runs.
import {readdirSync} from 'node:fs'
import {delimiter, join} from 'node:path'
import {describe, expect, test} from '@jest/globals'
import {marked} from 'marked'
import {parse, stringify} from 'yaml'
import {act} from '../support/act'
import {block, read, within, workflowUnder} from '../support/docs'
import {pullRequest} from '../support/events'
import {Hub} from '../support/hub'
import {Folder} from '../support/repo'
import {ENV, PROJECT, run, TOOLS} from '../support/shell'

/** Also those in a list or a quotation, or whose fence names no language. */
function workflowsIn(page) {
  const workflows = []
  marked.walkTokens(marked.lexer(read(page)), token => {
    if (token.type === 'code' && /^jobs:/m.test(token.text)) {
      workflows.push([`${page}, workflow ${workflows.length + 1}`, `${token.text}\n`])
    }
  })
  return workflows
}

function writtenByInit() {
  const folder = new Folder()
  folder.eolint('init', '--write')
  return folder.read('.github/workflows/eolint.yml')
}

function actionlint(input) {
  const bin = join(TOOLS, 'actionlint/bin')
  // It checks `run` scripts if ShellCheck is on the PATH.
  const env = {PATH: `${bin}${delimiter}${ENV.PATH}`}
  return run(join(bin, 'actionlint'), ['-'], {input, env, cwd: PROJECT})
}

const docs = readdirSync(join(PROJECT, 'docs'), {recursive: true}).map(name => `docs/${name}`)
const pages = [...readdirSync(PROJECT), ...docs].filter(path => path.endsWith('.md'))
const inManual = pages.flatMap(workflowsIn)

test('the search finds workflows in the README, the guides and the reference', () => {
  for (const place of ['README.md', 'docs/guides/', 'docs/reference/']) {
    expect(inManual.map(([name]) => name)).toContainEqual(expect.stringContaining(place))
  }
})

test.each([
  ['echo "${{ github.head_ref }}"', 'potentially untrusted'],
  ['rm $FILE', 'shellcheck'],
])('actionlint refuses a step that runs `%s`', (script, reason) => {
  const job = {'runs-on': 'ubuntu-latest', steps: [{run: script}]}
  const workflow = stringify({on: 'pull_request', jobs: {job}})
  expect(actionlint(workflow)).toMatchObject({status: 1, stdout: expect.stringContaining(reason)})
})

describe.each([
  ...inManual,
  ...within('.github/workflows').map(path => [path, read(path)]),
  ['the workflow that `init` writes', writtenByInit()],
])('%s', (_, workflow) => {
  test('lists its permissions', () => {
    expect(parse(workflow).permissions).toEqual(expect.any(Object))
  })

  test('passes actionlint', () => {
    expect(actionlint(workflow)).toMatchObject({status: 0, stdout: ''})
  })
})

test("with the guide's `config` and `policy-ref`, a pull request cannot exempt its own files", async () => {
  const hub = await Hub.withTopic({
    '.eolint.yml': 'exclude: [a.txt]\n',
    '.gitattributes': 'b.txt -text\n',
    'a.txt': 'a\r\n',
    'b.txt': 'b\r\n',
  })
  async function filesWithErrors(inputs) {
    const action = parse(block('# action.yml in'))
    Object.assign(action.runs.steps[0], inputs)
    const folder = new Folder().write({
      'action.yml': stringify(action),
      'policy.yml': block('# policy.yml in'),
    })
    const {log} = await act(workflowUnder('One policy for many repositories'), {
      hub,
      event: pullRequest(hub),
      actions: {'my-org/eolint-policy@v1': folder},
    })
    return log.match(/(?<=::error .*file=)[^,]+/g) ?? []
  }

  expect(await filesWithErrors({})).toEqual([])
  expect(await filesWithErrors(parse(block('# A policy that a pull request')))).toEqual(['a.txt', 'b.txt'])
})
