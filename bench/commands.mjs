// The commands that no peer has, and those on one named file. All run in Linux's tree.
import {appendFileSync, readFileSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {CLONE, PLANTED} from './linux.mjs'
import {checked, cliOf, confirm, passesWith, shell, timed} from './measure.mjs'
import {runPrek} from './prek.mjs'

const CLEAN_SOURCE = 'kernel/exit.c'

const eolint =
  (...words) =>
  build =>
    timed(CLONE, [...cliOf(build), ...words])

const failsWithOneError =
  path =>
  ({status, stdout}) =>
    status === 1 && stdout.includes(path) && /^1 error in /m.test(stdout)

/** Gives a file that had only LF one CRLF line, as an editor might. */
const spoil = path => appendFileSync(join(CLONE, path), '/* edited */\r\n')

async function restoring(path, work) {
  const original = readFileSync(join(CLONE, path))
  try {
    await work(original)
  } finally {
    shell(CLONE, `git checkout -q -- ${path}`)
  }
}

export async function namedFile(compare) {
  await compare('`check` on one clean file', {
    ours: checked('eolint passes it', eolint(CLEAN_SOURCE), passesWith(/^No problems in 1 file/)),
    peers: {
      'prek `--files`': checked(
        'prek passes it',
        () => runPrek(CLONE, '--files', CLEAN_SOURCE),
        passesWith(/Passed/),
      ),
    },
    rounds: 5,
  })
  await compare('`check` on one CRLF file', {
    ours: checked('it is an error', eolint(PLANTED.crlfSource), failsWithOneError(PLANTED.crlfSource)),
    rounds: 5,
  })
}

export function namedFolder(compare) {
  return compare('`check` on one folder, with that file', {
    ours: checked(
      'it is an error',
      eolint('kernel'),
      ({status, stdout}) => status === 1 && stdout.includes(PLANTED.crlfSource),
    ),
    rounds: 5,
  })
}

export function fixNamedFile(compare) {
  const path = PLANTED.crlfSource
  return restoring(path, original => {
    const expected = original.toString('latin1').replaceAll('\r\n', '\n')
    async function ours(build) {
      writeFileSync(join(CLONE, path), original)
      const run = await eolint('fix', path)(build)
      confirm('the file has LF', run.status === 0 && readFileSync(join(CLONE, path), 'latin1') === expected)
      return run
    }
    return compare('`fix` on one CRLF file', {ours, rounds: 5})
  })
}

export function uncommitted(compare) {
  return restoring(CLEAN_SOURCE, async () => {
    spoil(CLEAN_SOURCE)
    const finds = (...paths) =>
      checked('the edit is an error', eolint('--uncommitted', ...paths), failsWithOneError(CLEAN_SOURCE))
    await compare('`--uncommitted` on one named file, with a new CRLF line', {
      ours: finds(CLEAN_SOURCE),
      rounds: 5,
    })
    await compare('`--uncommitted` on the whole tree, with that edit', {ours: finds(), rounds: 5})
  })
}

export function explain(compare) {
  return compare('`explain` on a script', {
    ours: checked(
      'it names the problem',
      eolint('explain', PLANTED.lostBit),
      passesWith(/\[script-not-executable\]/),
    ),
  })
}

export function list(compare) {
  const count = shell(CLONE, 'git ls-files').split('\n').length
  const hasEveryFile = ({status, stdout}) =>
    status === 0 &&
    stdout.trim().split('\n').length === count &&
    new RegExp(` crlf .* ${PLANTED.crlfSource}$`, 'm').test(stdout)
  return compare('`list` on the whole tree', {
    ours: checked('every file is listed', eolint('list'), hasEveryFile),
  })
}

export function init(compare) {
  return compare('`init` on the whole tree', {
    ours: checked('it pins the shell scripts', eolint('init'), passesWith(/\*\.sh text=auto eol=lf/)),
  })
}
