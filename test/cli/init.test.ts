import {expect, test} from '@jest/globals'
import {several} from '../support/cases'
import {executable as x, Repo, SCRIPT, symlink} from '../support/repo'

const scripts = (folder, count = 3) => several(`${folder}*`, x(SCRIPT), count)
const named = folder => Object.keys(scripts(folder)).map(path => `/${path} text eol=lf`)

test.each<any>([
  [
    'a folder of scripts',
    {...scripts('bin/', 77), 'bin/a.sh': 'a\n', 'bin/to': symlink('n0')},
    ['/bin/* text=auto eol=lf'],
  ],
  ['folders of scripts', {...scripts('a/bin/'), ...scripts('a/bin/b/', 1)}, ['/a/bin/** text=auto eol=lf']],
  ['other files beneath it', {...scripts('bin/'), 'bin/doc/a.md': 'a\n'}, ['/bin/* text=auto eol=lf']],
  ['a blank in its name', scripts('my bin/'), ['"/my bin/*" text=auto eol=lf']],
  ['another file in it', {...scripts('bin/'), 'bin/README': 'a\n'}, named('bin/')],
  ['an empty file in it', {...scripts('bin/'), 'bin/.keep': ''}, named('bin/')],
  [
    'an excluded file in it',
    {...scripts('bin/'), 'bin/a.dat': 'a\r\n', '.eolint.yml': 'exclude: ["*.dat"]\n'},
    named('bin/'),
  ],
  ['the root', scripts(''), named('')],
])('init names scripts by their folder only if that reaches no other file: %s', (_, files, lines) => {
  const repo = Repo.with(files)
  repo.eolint('init', '--write')
  expect(repo.read('.gitattributes').match(/^"?\/.*/gm)).toEqual(lines)
  expect(repo.report().findings).toEqual([])
})
