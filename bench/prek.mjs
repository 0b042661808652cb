// prek's built-in hooks for the same problems.
import {writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {PROJECT, shell, timed, WORK} from './measure.mjs'

const CONFIG = join(WORK, 'prek.yaml')
let program

writeFileSync(
  CONFIG,
  `repos:
  - repo: builtin
    hooks:
      - {id: mixed-line-ending, args: [--fix=no]}
      - {id: check-executables-have-shebangs}
      - {id: check-shebang-scripts-are-executable}
`,
)

export function runPrek(cwd, ...flags) {
  // The program itself: npm's launcher would add Node's start-up to its time.
  program ??= join(PROJECT, shell(PROJECT, 'find node_modules/@j178 -type f -name prek | head -1'))
  return timed(cwd, [program, 'run', '--config', CONFIG, ...flags])
}
