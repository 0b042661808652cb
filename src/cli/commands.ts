// The table of commands. Each but `check` is imported only when it runs, so that hooks start quickly.
import {Failure} from '../util/errors'
import {runCheck} from './check'
import {flagsIn, LISTING_FLAGS, type Flag, type Flags} from './flags'

export interface Command {
  name: string
  /** As the help shows them: `<required>`, `[optional]` or `[many...]`. */
  operands: string[]
  description: string
  flags: Flag[]
  /** Returns the exit code. */
  run(operands: string[], flags: Flags): Promise<number>
}

export const SEE_HELP = 'See `eolint --help`.'

const PATHS = ['[path...]']
const SELECTING = flagsIn('revision', 'filter', 'policy')
const REPORTING = flagsIn('change', 'reporting')
const FIXING = flagsIn('fixing')

export const DEFAULT_COMMAND: Command = {
  name: 'check',
  operands: PATHS,
  description: 'check files and report problems (the default command)',
  flags: [...SELECTING, ...REPORTING, ...flagsIn('alias'), ...hidden(FIXING)],
  run(paths, flags) {
    if (flags.fix || flags.dryRun) return fix(paths, flags)
    return runCheck(paths, flags)
  },
}

export const COMMANDS: Command[] = [
  DEFAULT_COMMAND,
  {
    name: 'fix',
    operands: PATHS,
    description: 'fix files on disk, and report what is left',
    flags: [...FIXING, ...SELECTING, ...REPORTING],
    run: fix,
  },
  {
    name: 'allow',
    operands: PATHS,
    description: 'accept files as they are, by listing them in .eolint.yml',
    // It prints no report, but accepts the reporting flags so that `check` can be swapped for `allow`.
    flags: [...SELECTING, ...flagsIn('change'), ...hidden(flagsIn('reporting'))],
    async run(paths, flags) {
      const {runAllow} = await import('./allow')
      return runAllow(paths, flags)
    },
  },
  {
    name: 'explain',
    operands: ['<path>'],
    description: "show a file's line endings and mode, what they should be, and why",
    flags: flagsIn('revision', 'policy', 'change'),
    async run([path], flags) {
      if (path === undefined) throw missingOperand('path')
      const {runExplain} = await import('./explain')
      return runExplain(path, flags)
    },
  },
  {
    name: 'list',
    operands: PATHS,
    description: 'list files with their type, line endings and mode',
    flags: [...SELECTING, ...LISTING_FLAGS],
    async run(paths, flags) {
      const {runList} = await import('./list')
      return runList(paths, flags)
    },
  },
  {
    name: 'convert',
    operands: ['<lf|crlf>', ...PATHS],
    description: 'convert files or standard input, whatever the policy says',
    flags: flagsIn('filter'),
    async run([ending, ...paths], flags) {
      if (ending === undefined) throw missingOperand('lf|crlf')
      const {runConvert} = await import('./convert')
      return runConvert(ending, paths, flags)
    },
  },
  {
    name: 'init',
    operands: [],
    description: 'propose .gitattributes lines and a GitHub workflow',
    flags: flagsIn('init'),
    async run(_, flags) {
      const {runInit} = await import('./init')
      return runInit(flags)
    },
  },
  {
    name: 'rules',
    operands: ['[rule]'],
    description: 'list the rules, or explain one',
    flags: [],
    async run([id]) {
      const {showRules} = await import('./rules')
      return showRules(id)
    },
  },
]

export function commandNamed(word: string | undefined): Command | undefined {
  return COMMANDS.find(({name}) => name === word)
}

async function fix(paths: string[], flags: Flags): Promise<number> {
  const {runFix} = await import('./fix')
  return runFix(paths, flags)
}

function hidden(flags: Flag[]): Flag[] {
  return flags.map(flag => ({...flag, isHidden: true}))
}

function missingOperand(name: string): Failure {
  return new Failure(`missing required argument '${name}'`, SEE_HELP)
}
