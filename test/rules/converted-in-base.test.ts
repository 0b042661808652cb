// The branches that were open while their base converted a file.
import {expect, test} from '@jest/globals'
import {FIX, Life} from '../support/life'
import {dos, Repo} from '../support/repo'
import {bash} from '../support/shell'

const TEXT = 'a\nb\nc\nd\ne\nf\ng\nh\n'
const EDITED = TEXT.replace('b', 'B').replace('g\n', '')
const rules = ({findings}) => findings.map(({path, rule, level}) => `${path} ${rule} ${level}`)

const OLD = {'a.cs': dos(TEXT), 'b.bat': dos(TEXT)}
const commandsIn = remedy => Array.from(remedy.matchAll(/`(git [^`]+)`/g), ([, command]) => command)
const opened = (onMain, onTopic = {}) => {
  const repo = Repo.withTopic(OLD, {'a.cs': dos(EDITED), ...onTopic})
  repo.commit('main', onMain)
  return repo
}

test.each<any>([
  [{}, 'false'],
  [{}, 'true'],
  [{'.gitattributes': '*.cs text\n'}, 'false'],
  [{'.gitattributes': '*.cs text=auto\n'}, 'true'],
])('the command rebases it and keeps blame, with %j and core.autocrlf=%s', (attributes, autocrlf) => {
  const repo = opened({'a.cs': TEXT, ...attributes})
  repo.git('config', 'core.autocrlf', autocrlf)
  const report = repo.report('--base', 'main')
  expect([report.status, rules(report)]).toEqual([0, ['a.cs converted-in-base notice']])
  const [rebase, push] = commandsIn(report.findings[0].remedy)
  expect([bash(repo.dir, rebase).status, push]).toEqual([
    0,
    'git push --force-with-lease --force-if-includes',
  ])
  expect([repo.tree()['a.cs'], repo.git('status', '--porcelain')]).toEqual([EDITED, ''])
  expect(repo.git('diff', '--numstat', 'main')).toBe('1\t2\ta.cs')
  expect(repo.report('--base', 'main').findings).toEqual([])
})

test('it names the other CRLF files that the rebase converts, and restores them', () => {
  const repo = opened({'a.cs': TEXT, 'b.bat': dos(`${TEXT}i\n`)}, {'b.bat': dos(`0\n${TEXT}`)})
  const {remedy} = repo.report('--base', 'main', 'a.cs').findings[0]
  expect(remedy).toContain('also converts `b.bat` to LF')
  const commands = commandsIn(remedy).filter(command => !command.startsWith('git push'))
  expect(bash(repo.dir, commands.join(' && ')).status).toBe(0)
  expect([repo.tree(), repo.git('status', '--porcelain')]).toEqual([
    {'a.cs': EDITED, 'b.bat': dos(`0\n${TEXT}i\n`)},
    '',
  ])
})

test('there is no such command for a conversion to CRLF', () => {
  const repo = Repo.withTopic({'a.cs': TEXT}, {'a.cs': EDITED})
  repo.commit('main', {'a.cs': dos(TEXT)})
  const report = repo.report('--base', 'main')
  expect(rules(report)).toEqual(['a.cs converted-in-base notice'])
  expect(report.findings[0].remedy).not.toContain('renormalize')
})

test('a fix commit leaves the file to the rebase, and converts a new one', async () => {
  const life = (await Life.start(OLD)).commit({'a.cs': dos(EDITED), 'new.cs': dos(TEXT)}).push()
  life.mainMoves({'a.cs': TEXT, '.gitattributes': '*.cs text\n'})
  const {status, report} = await life.onPush({...FIX, 'policy-ref': 'base'})
  expect([status, life.file('a.cs'), life.file('new.cs')]).toEqual([0, dos(EDITED), TEXT])
  expect(commandsIn(report.findings[0].remedy)[0]).toMatch(
    /git fetch origin .* git rebase -X renormalize origin\/main /,
  )
})

test.each(['false', 'true'])(
  "what is fixed under the base's policy can be committed, with core.autocrlf=%s",
  autocrlf => {
    const repo = opened({'a.cs': TEXT, '.gitattributes': '*.cs text eol=crlf\n'}, {'new.cs': dos(TEXT)})
    repo.git('config', 'core.autocrlf', autocrlf)
    expect(repo.eolint('fix', '--base', 'main', '--policy-ref', 'main').stdout).toContain('Fixed 1 file')
    expect(repo.commitAll()).toEqual({...OLD, 'a.cs': dos(EDITED), 'new.cs': TEXT})
  },
)
