import {expect, test} from '@jest/globals'
import {dos, Folder, Repo, SCRIPT, utf16le} from '../support/repo'

const explained = (repo, ...args) => repo.eolint('explain', ...args).stdout.replace(/\s+/g, ' ')

test.each([
  ['Dockerfile', dos('FROM a\nRUN <<END\ntrue\nEND\n'), dos('USER a\n'), 'LF', 'CRLF'],
  ['.env', 'A=1\r\n', 'B=2\r\n', 'LF', 'CRLF'],
  ['a.bat', ':a\ngoto a\n', 'exit\n', 'CRLF', 'LF'],
])('an old %s that keeps the wrong ending is not said to need it', (path, text, added, needed, old) => {
  const repo = Repo.withTopic({[path]: text}, {[path]: text + added})
  const output = explained(repo, path, '--base', 'main')
  expect(output).toMatch(new RegExp(`expected ${needed}: .*, though it had ${old} before this change`))
  expect(output).toContain('No new problems. 1 pre-existing problem')
})

test('an ordinary file is expected to keep its ending', () => {
  const repo = Repo.withTopic({'a.c': 'a\r\n'}, {'a.c': 'b\r\n'})
  expect(explained(repo, 'a.c', '--base', 'main')).toContain('expected CRLF: it had CRLF before this change')
})

test("an exception is called one, as in the manual's list", () => {
  const repo = Repo.withTopic({run: SCRIPT}, {run: `${SCRIPT}true\n`})
  expect(explained(repo, 'run', '--base', 'main')).toContain(
    'exception `script-not-executable` is not reported',
  )
})

test.each([
  ['a.txt', utf16le('a\n'), 'utf-16', 'UTF-16 text'],
  ['a.run', `${SCRIPT}exit\n\0`, 'script+data', 'script with binary data'],
  ['a.dsp', '# Microsoft Developer Studio Project File\r\n', 'dev-studio', 'Developer Studio project'],
  ['a.patch', 'a\n', 'any-ending', 'text that may have any line ending'],
])('list and explain name the type of %s in plain words', (path, text, word, words) => {
  const folder = new Folder().write({[path]: text})
  expect(folder.eolint('list').stdout.split(' ')[0]).toBe(word)
  expect(explained(folder, path)).toContain(`type ${words}`)
})
