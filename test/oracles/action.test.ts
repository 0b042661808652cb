// The action beside programs that the other tests do without: npm 10 and 12, OpenSSL, and GitHub's Markdown renderer.
import {readFileSync} from 'node:fs'
import {createServer} from 'node:https'
import {join} from 'node:path'
import {expect, test} from '@jest/globals'
import {parse} from 'yaml'
import {pullRequest} from '../support/events'
import {Hub} from '../support/hub'
import {BOM, Folder, Repo} from '../support/repo'
import {runAction} from '../support/runner'
import {bash, ENV, PROJECT, run, scratch, TOOLS} from '../support/shell'

test.each([10, 12])("the summary's command and the GitLab recipe run on npm %d", async version => {
  const source = Repo.init()
  run('cp', ['-r', 'dist', 'package.json', 'package-lock.json', '.gitattributes', source.dir], {cwd: PROJECT})
  source.git('add', '--all')
  source.commitAll()
  source.git('tag', 'v1')
  const hub = await Hub.withTopic({'a.md': 'a\r\n'})
  const clone = hub.repo.clone('--branch=topic')
  const paste = command => {
    const PATH = `${TOOLS}/npm-${version}/node_modules/.bin:${TOOLS}/node/bin:${ENV.PATH}`
    const env = {
      PATH,
      npm_config_cache: scratch(),
      npm_config_offline: 'true',
      CI_MERGE_REQUEST_DIFF_BASE_SHA: 'origin/main',
    }
    return bash(clone.dir, command.replace(/(git\+http|github:)[^#]+/, `git+file://${source.dir}`), {env})
  }
  expect(parseInt(paste('npx --version').stdout)).toBe(version)

  const recipe = /# \.gitlab-ci\.yml[^`]*/.exec(
    readFileSync(join(PROJECT, 'docs/guides/other-ci.md'), 'utf8'),
  )[0]
  paste(parse(recipe).eolint.script[0])
  expect(JSON.parse(clone.read('quality.json'))).toMatchObject([{location: {path: 'a.md'}}])

  const {summary} = await runAction(hub, pullRequest(hub))
  const npx = /<code>(npx .*?)</.exec(summary)[1].replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code))
  const command = npx + /```sh\neolint(.*)/.exec(summary)[1]
  expect([paste(command).status, clone.read('a.md')]).toEqual([0, 'a\n'])
  expect(paste(command.replace(' --allow-git=root', '')).stderr.includes('EALLOWGIT')).toBe(version === 12)
})

test('cmark-gfm makes no link of a name, and shows it unchanged', async () => {
  const names = ['app@staging.yml', 'a.b+c@d.e/f.txt', 'mailto:a@b.md', 'xmpp:a@b.md', 'www.a.md']
  // The steps for an editor name each file outside a link.
  const hub = await Hub.withTopic(Object.fromEntries(names.map(name => [name, `${BOM}#!/bin/sh\n`])))
  const {summary} = await runAction(hub, pullRequest(hub))
  const extensions = ['autolink', 'strikethrough', 'table', 'tagfilter'].flatMap(name => ['-e', name])
  const html = run('cmark-gfm', ['--unsafe', ...extensions], {input: summary}).stdout

  const links = Array.from(html.matchAll(/href="([^"]*)"/g), ([, link]) => link)
  expect(links.filter(link => /^(mailto:|xmpp:|http:\/\/www\.)/.test(link))).toEqual([])
  const shown = html.replace(/<!--.*?-->/g, '')
  for (const name of names) expect(shown).toContain(`<code>${name}</code>`)
})

test('a certificate from a private authority is named, and the remedy works', async () => {
  const [hub, folder] = [await Hub.withTopic({'a.md': 'a\r\n'}), new Folder()]
  bash(
    folder.dir,
    'openssl req -x509 -newkey rsa:2048 -nodes -keyout key -out cert -subj /CN=test -addext subjectAltName=IP:127.0.0.1',
  )
  const server = createServer({key: folder.read('key'), cert: folder.read('cert')}, (request, response) =>
    hub.server.emit('request', request, response),
  )
  await new Promise<void>(resolve => server.listen(0, '127.0.0.1', resolve))
  const url = `https://127.0.0.1:${(server.address() as any).port}`
  const saidWith = async (...names) => {
    const env = {
      GITHUB_SERVER_URL: url,
      GITHUB_API_URL: `${url}/api/v3`,
      ...Object.fromEntries(names.map(name => [name, join(folder.dir, 'cert')])),
    }
    return (await runAction(hub, pullRequest(hub), {comment: true}, {env})).said
  }
  const said = [
    await saidWith(),
    await saidWith('GIT_SSL_CAINFO'),
    await saidWith('GIT_SSL_CAINFO', 'NODE_EXTRA_CA_CERTS'),
  ]
  server.close().closeAllConnections()
  expect(said).toEqual([
    expect.stringMatching(/cannot fetch.*GIT_SSL_CAINFO/),
    expect.stringMatching(/the comment.*NODE_EXTRA_CA_CERTS/),
    '',
  ])
})
