import {expect, test} from '@jest/globals'
import fc from 'fast-check'
import {runs} from '../support/random'
import {BOM, executable, Folder} from '../support/repo'
import {run} from '../support/shell'
import {TYPOS, MARKER_TYPOS} from '../support/unworkable'

// Node's spawn would hand a file that the kernel refuses to a shell. Perl's `syscall` does not.
const EXECVE = `require 'syscall.ph';
my $seconds = shift;
for my $file (@ARGV) {
  my $pid = open(my $out, '-|');
  if (!$pid) {
    open STDIN, '<', '/dev/null'; open STDERR, '>', '/dev/null';
    my ($path, $env) = ("./$file", 'PATH=/usr/bin:/bin');
    Time::HiRes::alarm($seconds);
    syscall(&SYS_execve, $path, pack('pp', $path, undef), pack('pp', $env, undef));
    POSIX::_exit(1);
  }
  my $said = join '', <$out>;
  print "$file\\n" if close($out) && $said eq "ok\\n";
}`

function thoseThatRun(folder, names, seconds = 0.5) {
  const {status, stdout, stderr} = run(
    'perl',
    ['-MPOSIX', '-MTime::HiRes', '-e', EXECVE, String(seconds), ...names],
    {
      cwd: folder.dir,
    },
  )
  expect([status, stderr]).toEqual([0, ''])
  return stdout.split('\n').filter(Boolean)
}

const often = (usual, ...rare) => fc.constantFrom(...Array(2 * rare.length).fill(usual), ...rare)
const script = fc
  .tuple(
    often('', BOM, '\n', ' '),
    often('#!', '#! ', '#!\t', '!#', '# !'),
    fc.oneof(
      {
        weight: 3,
        arbitrary: fc.constantFrom(
          '/bin/sh',
          '/bin/bash',
          '/usr/bin/env sh',
          '/usr/bin/env -S bash',
          '/usr/bin/env /bin/sh',
        ),
      },
      {
        weight: 1,
        arbitrary: fc.constantFrom(
          'sh',
          'bin/sh',
          '"/bin/sh"',
          '/bin/sh/',
          '\xc2\xa0/bin/sh',
          '/usr/env sh',
          '/usr/bin/env A=1 sh',
          '/usr/bin/env',
          `${'/.'.repeat(130)}/bin/sh`,
        ),
      },
    ),
    often('', ' ', ' -e', ' -e -u', ' -e # note'),
    often('\n', '\r\n', '\r\r\n', '\r'),
  )
  .map(
    ([before, marker, program, rest, ending]) =>
      `${before.replace('\n', ending)}${marker}${program}${rest}${ending}echo ok${ending}`,
  )

test('a script runs under execve just when eolint has no error for it, and every fixed one runs', () =>
  fc.assert(
    fc.property(fc.array(script, {minLength: 250, maxLength: 250}), all => {
      const names = all.map((_, index) => `s${index}`)
      const folder = new Folder().write(
        Object.fromEntries(all.map((text, index) => [names[index], executable(text)])),
      )
      const shown = list => list.map(name => folder.read(name).text)
      const compare = () => {
        const wrong = new Set(folder.report().findings.map(({path}) => path))
        const running = thoseThatRun(folder, names)
        expect(shown(running)).toEqual(shown(names.filter(name => !wrong.has(name))))
        return running.length
      }
      const before = compare()
      folder.eolint('fix', '--unsafe')
      expect(compare()).toBeGreaterThan(before + 50)
    }),
    {...runs(2), endOnFailure: true},
  ))

test('no mistyped shebang runs, and each does after the safe fix', () => {
  const BODIES = {
    perl: 'print "ok\\n"',
    python3: 'print("ok")',
    awk: 'BEGIN {print "ok"}',
    make: 'all: ; @echo ok',
  }
  const bodyFor = intended =>
    Object.entries(BODIES).find(([name]) => intended.includes(name))?.[1] ?? 'echo ok'
  const texts = [
    // With no input, sed has no way to say that it ran.
    ...Object.entries(TYPOS)
      .filter(([typed]) => !typed.includes('sed'))
      .map(([typed, intended]) => `#!${typed}\n${bodyFor(intended)}\n`),
    ...MARKER_TYPOS.map(marker => `${marker}/bin/sh\necho ok\n`),
  ]
  const names = texts.map((_, index) => `s${index}`)
  const folder = new Folder().write(
    Object.fromEntries(texts.map((text, index) => [names[index], executable(text)])),
  )
  expect(thoseThatRun(folder, names, 30)).toEqual([])
  folder.eolint('fix')
  expect(thoseThatRun(folder, names, 30)).toEqual(names)
})
