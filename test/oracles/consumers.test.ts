// Each file goes to the program that reads it. It must fail with the problem, and work with what eolint leaves.
import {readdirSync, readFileSync, statSync} from 'node:fs'
import {expect, test} from '@jest/globals'
import {LAUNCHERS, patchOf} from '../support/dependents'
import {BOM, dos, executable as x, Folder, Repo, SCRIPT, utf16le} from '../support/repo'
import {bash} from '../support/shell'

const works = (folder, command) => bash(folder.dir, command).status === 0
const errors = folder => folder.report().findings.filter(({level}) => level === 'error')
const CONFIGURE =
  'AC_INIT([a], [1])\nm4_sinclude([m4/a.m4])\nAC_CONFIG_HEADERS([config.h])\nAC_CONFIG_FILES([\nout\n])\nAC_OUTPUT\n'
const AUTOCONF = {'configure.ac': CONFIGURE, 'out.in': 'a\n', 'config.h.in': '#undef PACKAGE_NAME\n'}
const BUILDS = 'autoconf && ./configure && grep "^#define PACKAGE_NAME" config.h'
// With -c, HAProxy checks a file and opens no port.
const PROXY = 'frontend a\n  bind 127.0.0.1:1'
const CONTROL = 'Package: a\nVersion: 1\nArchitecture: all\nMaintainer: a\nDescription: a'
const PACKS = 'chmod -R go-w,go+rX p && dpkg-deb --build p a.deb'

test.each<any>([
  ['sh: a BOM', {'a.sh': `${BOM}A=1\n`}, `sh -c '. ./a.sh; test "$A" = 1'`],
  ['sh: a BOM in .env', {'.env': `${BOM}A=1\n`}, `sh -c '. ./.env; test "$A" = 1'`],
  ['sh: CRLF after a comment that it runs', {'a.c': x('//bin/true; exit\r\nint a(void);\r\n')}, './a.c'],
  // With -n, crontab checks a file and installs nothing.
  ['cron: a BOM', {crontab: `${BOM}@daily true\n`}, 'crontab -n crontab'],
  ['cron: no final newline', {crontab: '@daily true'}, 'crontab -n crontab'],
  ['cron: none after a variable', {crontab: '@daily true\nA=1'}, 'crontab -n crontab'],
  ['dpkg-deb: none in control', {'p/DEBIAN/control': CONTROL}, PACKS],
  [
    'dpkg-deb: none in conffiles',
    {'p/DEBIAN/control': `${CONTROL}\n`, 'p/DEBIAN/conffiles': '/a', 'p/a': 'a\n'},
    PACKS,
  ],
  ['HAProxy: no final newline', {'haproxy.cfg': PROXY}, '/usr/sbin/haproxy -c -f haproxy.cfg'],
  ['autoconf: CRLF in configure.ac', {...AUTOCONF, 'configure.ac': dos(CONFIGURE)}, BUILDS],
  [
    'autoconf: CRLF in a macro',
    {...AUTOCONF, 'm4/a.m4': dos('AC_CONFIG_FILES([\nb\n])\n'), 'b.in': 'b\n'},
    BUILDS,
  ],
  ['autoconf: CRLF in config.h.in', {...AUTOCONF, 'config.h.in': dos(AUTOCONF['config.h.in'])}, BUILDS],
])('%s', (_, files, command) => {
  const [broken, fixed] = [new Folder().write(files), new Folder().write(files)]
  expect([works(broken, command), errors(fixed).length]).toEqual([false, 1])
  fixed.eolint('fix')
  expect([errors(fixed), works(fixed, command)]).toEqual([[], true])
})

test.each<any>([
  ['sh: UTF-16', {'.env': utf16le('A=1\n')}, `sh -c '. ./.env; test "$A" = 1'`, false],
  ['cron: a last comment without a newline', {crontab: '@daily true\n# end'}, 'crontab -n crontab', true],
  ['cron: last blanks without a newline', {crontab: '@daily true\n  '}, 'crontab -n crontab', true],
])('%s', (_, files, command, isRead) => {
  const folder = new Folder().write(files)
  expect([errors(folder).length === 0, works(folder, command)]).toEqual([isRead, isRead])
})

const PACKAGING = {
  'debian/control': 'Source: aa\nBuild-Depends: debhelper-compat (= 13)\n\nPackage: aa\nArchitecture: all\n',
  'debian/changelog':
    'aa (1) unstable; urgency=low\n\n  * A.\n\n -- a <a@example.invalid>  Thu, 01 Jan 2015 00:00:00 +0000\n',
  'debian/tmp/b': 'b\n',
  b: 'b\n',
}
const HOOKED = 'git -c core.hooksPath=.githooks hook run pre-push'

test.each<any>([
  ['make: a new call', {'a.sh': SCRIPT}, {Makefile: 'all:\n\t./a.sh\n'}, 'make'],
  [
    'npm: a new call',
    {'a.sh': SCRIPT},
    {'package.json': '{"scripts": {"a": "./a.sh"}}\n'},
    'npm run a --no-update-notifier',
  ],
  ['git: a hook', {'.githooks/pre-push': x('true\n')}, {'.githooks/pre-push': 'true\n:\n'}, HOOKED],
  ['debhelper: install', PACKAGING, {'debian/install': x('b usr/lib\n')}, 'dh_install'],
  ['debhelper: not-installed', PACKAGING, {'debian/not-installed': x('b\n')}, 'dh_missing'],
])('%s, in a change', (_, base, files, command) => {
  const repo = Repo.withTopic(base, files)
  expect([works(repo.clone(), command), repo.report('--base', 'main').status]).toEqual([false, 1])
  repo.eolint('fix', '--base', 'main')
  expect(works(repo, command)).toBe(true)
})

const SAMTOOLS = 'test "$(samtools faidx a.fa c:5-8 | tail -1)" = CCCC'
const APPLIES = 'patch --dry-run --force -p1 <a.patch && git apply --check a.patch'

test.each<any>(
  [
    ['samtools: an index', {'a.fa': dos('>c\nAAAA\nCCCC\nGGGG\n')}, 'samtools faidx a.fa', SAMTOOLS],
    ['sh: a comment that it runs', {'a.js': x(LAUNCHERS['a.js'])}, '', './a.js', 'chmod -x a.js'],
    ['patch and git apply: CRLF', {a: 'a\r\nb\r\n', 'a.patch': patchOf('x/a')}, '', APPLIES],
    [
      'patch and git apply: LF',
      {'.editorconfig': '[*]\r\nend_of_line = crlf\r\n', a: 'a\nb\n', 'a.patch': patchOf('x/a', '\n')},
      '',
      APPLIES,
    ],
    [
      'patch and git apply: no final newline',
      {
        '.eolint.yml': 'final-newline: true\n',
        a: 'a\nb',
        'a.patch': patchOf('x/a', '\n').replace('-b\n', '-b\n\\ No newline at end of file\n'),
      },
      '',
      APPLIES,
    ],
  ].map(([name, files, setUp, command, heldBack = 'eolint fix --unsafe']) => [
    name,
    files,
    setUp,
    command,
    heldBack,
  ]),
)('%s survives the safe fixes alone', (_, files, setUp, command, heldBack) => {
  const folder = new Folder().write(files)
  expect(works(folder, `${setUp}\neolint fix; ${command}`)).toBe(true)
  expect(works(folder, `${heldBack}; ${command}`)).toBe(false)
})

test('no shebang of an installed program is taken for a typo', () => {
  const lines = readdirSync('/usr/bin').flatMap(name => {
    const stats = statSync(`/usr/bin/${name}`, {throwIfNoEntry: false})
    const isSmall = stats?.isFile() && stats.size < 200_000 && stats.mode & 0o004
    return (isSmall && /^#!.*\n/.exec(readFileSync(`/usr/bin/${name}`, 'latin1'))?.[0]) || []
  })
  const folder = new Folder().write(
    Object.fromEntries([...new Set(lines)].map((line, at) => [`s${at}`, x(line)])),
  )
  expect([lines.length > 50, errors(folder)]).toEqual([true, []])
})
