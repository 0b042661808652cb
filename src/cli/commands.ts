// The table of commands. Each but `check` is imported only when it runs, so that hooks start quickly.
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

const PATHS = ['[path...]']
const SELECTING = flagsIn('revision', 'filter', 'policy')
const REPORTING = flagsIn('change', 'reporting')

const fix: Command['run'] = async (paths, flags) => (await import('./fix')).runFix(paths, flags)

/** The first one runs when no command is given. */
export const COMMANDS: Command[] = [
  {
    name: 'check',
    operands: PATHS,
    description: 'check files and report problems (the default command)',
    flags: [...SELECTING, ...REPORTING, ...flagsIn('alias'), ...hidden(flagsIn('fixing'))],
    run: async (paths, flags) => (flags.fix || flags.dryRun ? fix : runCheck)(paths, flags),
  },
  {
    name: 'fix',
    operands: PATHS,
    description: 'fix files on disk, and report what is left',
    flags: [...flagsIn('fixing'), ...SELECTING, ...REPORTING],
    run: fix,
  },
  {
    name: 'allow',
    operands: PATHS,
    description: 'accept files as they are, by listing them in .eolint.yml',
    // It prints no report, but accepts the reporting flags so that `check` can be swapped for `allow`.
    flags: [...SELECTING, ...flagsIn('change'), ...hidden(flagsIn('reporting'))],
    run: async (paths, flags) => (await import('./allow')).runAllow(paths, flags),
  },
  {
    name: 'explain',
    operands: ['<path>'],
    description: "show a file's line endings and mode, what they should be, and why",
    flags: flagsIn('revision', 'policy', 'change'),
    run: async ([path], flags) => (await import('./inspect')).runExplain(path!, flags),
  },
  {
    name: 'list',
    operands: PATHS,
    description: 'list files with their type, line endings and mode',
    flags: [...SELECTING, ...LISTING_FLAGS],
    run: async (paths, flags) => (await import('./inspect')).runList(paths, flags),
  },
  {
    name: 'convert',
    operands: ['<lf|crlf>', ...PATHS],
    description: 'convert files or standard input, whatever the policy says',
    flags: flagsIn('filter'),
    run: async ([to, ...paths], flags) => (await import('./convert')).runConvert(to!, paths, flags),
  },
  {
    name: 'init',
    operands: [],
    description: 'propose .gitattributes lines and a GitHub workflow',
    flags: flagsIn('init'),
    run: async (_, flags) => (await import('./init')).runInit(flags),
  },
  {
    name: 'rules',
    operands: ['[rule]'],
    description: 'list the rules, or explain one',
    flags: [],
    run: async ([id]) => (await import('./inspect')).runRules(id),
  },
]

export function commandNamed(word: string | undefined): Command | undefined {
  return COMMANDS.find(({name}) => name === word)
}

function hidden(flags: Flag[]): Flag[] {
  return flags.map(flag => ({...flag, isHidden: true}))
}
