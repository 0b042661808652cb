// A stray import can pull a large library into every run, and no other test would notice.
import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {expect, test} from '@jest/globals'
import {pullRequest} from '../support/events'
import {Hub} from '../support/hub'
import {Folder, Repo} from '../support/repo'
import {runAction} from '../support/runner'
import {eolint} from '../support/shell'

const SPY = `process.on('exit', () => {
  const chunks = Object.keys(require.cache).filter(file => file !== __filename).map(file => require('node:path').basename(file))
  const hasTls = process.moduleLoadList.includes('NativeModule tls')
  require('node:fs').writeFileSync(__dirname + '/loaded', JSON.stringify({chunks, hasTls}))
})`

async function loadedBy(start) {
  const {dir} = new Folder().write({'spy.cjs': SPY})
  const {status} = await start({NODE_OPTIONS: `--require ${JSON.stringify(join(dir, 'spy.cjs'))}`})
  return {status, ...JSON.parse(readFileSync(join(dir, 'loaded'), 'utf8'))}
}

test.each([
  ['.gitattributes', '* text=auto\n', []],
  ['.editorconfig', '[*]\nend_of_line = lf\n', ['editorconfig.js']],
  ['.eolint.yml', 'eol: lf\n', ['configuration.js']],
])('beside a %s, the command line loads only what reads it', async (name, text, extra) => {
  const {dir} = Repo.with({[name]: text, a: 'a\n'})
  expect(await loadedBy(env => eolint(dir, [], {env}))).toEqual({
    status: 0,
    chunks: ['index.js', 'main.js', ...extra],
    hasTls: false,
  })
})

test('the action loads its HTTP client only to call the API', async () => {
  const hub = await Hub.withTopic({a: 'a\r\n'})
  const loaded = inputs => loadedBy(env => runAction(hub, pullRequest(hub), inputs, {env}))
  const quiet = await loaded({})
  expect([quiet.status, quiet.chunks.includes('client.js'), quiet.hasTls]).toEqual([1, false, false])
  const posting = await loaded({comment: true})
  expect([posting.status, posting.chunks.includes('client.js'), posting.hasTls]).toEqual([1, true, true])
})
