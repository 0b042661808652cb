// The table of commands. Each but `check` is imported only when it runs, so that hooks start quickly.
import {runCheck} from './check'
import {
  CHANGE_FLAGS,
  FILTER_FLAGS,
  FIX_FLAG,
  FIXING_FLAGS,
  INIT_FLAGS,
  LISTING_FLAGS,
  POLICY_FLAGS,
  REPORTING_FLAGS,
  REVISION_FLAGS,
  type Flag,
  type Flags,
} from './flags'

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
const SELECTING = [...REVISION_FLAGS, ...FILTER_FLAGS, ...POLICY_FLAGS]

const fix: Command['run'] = async (paths, flags) => (await import('./fix')).runFix(paths, flags)

/** The first one runs when no command is given. */
export const COMMANDS: Command[] = [
  {
    name: 'check',
    operands: PATHS,
    description: 'check files and report problems (the default command)',
    flags: [...SELECTING, ...REPORTING_FLAGS, ...FIX_FLAG, ...hidden(FIXING_FLAGS)],
    run: async (paths, flags) => (flags.fix || flags.dryRun ? fix : runCheck)(paths, flags),
  },
  {
    name: 'fix',
    operands: PATHS,
    description: 'fix files on disk, and report what is left',
    flags: [...FIXING_FLAGS, ...SELECTING, ...REPORTING_FLAGS],
    run: fix,
  },
  {
    name: 'allow',
    operands: PATHS,
    description: 'accept files as they are, by listing them in .eolint.yml',
    // It prints no report, but accepts the reporting flags so that `check` can be swapped for `allow`.
    flags: [...SELECTING, ...hidden(REPORTING_FLAGS, CHANGE_FLAGS)],
    run: async (paths, flags) => (await import('./allow')).runAllow(paths, flags),
  },
  {
    name: 'explain',
    operands: ['<path>'],
    description: "show a file's line endings and mode, what they should be, and why",
    flags: [...REVISION_FLAGS, ...POLICY_FLAGS, ...CHANGE_FLAGS],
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
    flags: FILTER_FLAGS,
    run: async ([to, ...paths], flags) => (await import('./convert')).runConvert(to!, paths, flags),
  },
  {
    name: 'init',
    operands: [],
    description: 'propose .gitattributes lines and a GitHub workflow',
    flags: INIT_FLAGS,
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

function hidden(flags: Flag[], except: Flag[] = []): Flag[] {
  return flags.map(flag => ({...flag, isHidden: !except.includes(flag)}))
}
