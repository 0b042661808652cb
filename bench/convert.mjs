// `convert lf` beside dos2unix, alone and in two processes.
import {join} from 'node:path'
import {CLONE} from './linux.mjs'
import {cliOf, confirm, FLOOR, shell, timed, WORK} from './measure.mjs'

export async function convert(compare) {
  const [pristine, folder] = [join(WORK, 'crlf'), join(WORK, 'convert')]
  const digest = cwd => shell(cwd, 'find . -type f -print0 | sort -z | xargs -0 cat | cksum')
  shell(WORK, 'rm -rf crlf && mkdir crlf')
  shell(CLONE, `git archive main -- 'fs/*.c' 'net/*.c' 'arch/*.c' | tar -x -C ../crlf`)
  shell(pristine, 'find . -type l -delete')
  const expected = digest(pristine)
  shell(pristine, 'find . -type f -print0 | xargs -0 unix2dos -q')
  const converting = command => async () => {
    shell(WORK, 'rm -rf convert && cp -r crlf convert && sync')
    const run = await timed(folder, command)
    confirm('every file is back as it was', digest(folder) === expected)
    return run
  }
  const dos2unix = flags =>
    converting(['bash', '-c', `find . -type f -print0 | xargs -0 ${flags} dos2unix -q`])
  await compare('`convert lf` on the `.c` files of `fs`, `net` and `arch`', {
    ours: build => converting([...cliOf(build), 'convert', 'lf', '.'])(),
    peers: {'`xargs dos2unix`': dos2unix(''), '`xargs -P2 dos2unix`': dos2unix('-P2 -n500')},
    floor: converting([...FLOOR, 'convert']),
  })
  shell(WORK, 'rm -rf crlf convert')
}
