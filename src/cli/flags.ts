// The table of flags. The parser, the `Flags` type, the help, the manual and suggested commands all come from it.
import {FLAG_SETTINGS} from '../config/overlay'
import {SETTINGS, type NameWith} from '../config/setting-table'
import {FAIL_ON} from '../lint/finding'
import {shellWord} from '../util/text'

const FORMATS = ['text', 'concise', 'json', 'github', 'sarif', 'gitlab', 'rdjson'] as const

/** Commands take flags by the group. The help shows each group under its heading. */
const HEADINGS = {
  revision: 'What to check (default: all files on disk that git does not ignore)',
  filter: 'Filters',
  policy: 'Policy',
  change: 'Reporting',
  reporting: 'Reporting',
  alias: 'Fixing',
  fixing: 'Fixing',
  init: 'Options',
}

type Group = keyof typeof HEADINGS

interface Row {
  group: Group
  /** The placeholder for its value, such as `<ref>`. Absent for a switch. */
  value?: string
  description: string
  /** The description of its `--no-` form, if it has one. */
  negation?: string
  isRepeatable?: boolean
  choices?: readonly string[]
  /**
   * Whether a suggested command repeats it: `always` if it bears on the verdict, and `selection` if it only narrows
   * the run, so that a command which names its files can do without it.
   */
  suggested: 'always' | 'selection' | 'never'
}

/** A row's key is its property in `Flags`: `filesFrom` is typed as `--files-from`, and `z` as `-z`. */
const TABLE = {
  staged: {
    group: 'revision',
    description: 'the changes that are staged for commit',
    suggested: 'always',
  },
  uncommitted: {
    group: 'revision',
    description:
      'the changes on disk, staged or not, and new files; with --base, on top of the branch',
    suggested: 'always',
  },
  base: {
    group: 'revision',
    value: '<ref>',
    description:
      'what this branch changed since it left ref; if repeated, only what is new since each ref, newest first',
    isRepeatable: true,
    suggested: 'always',
  },
  head: {
    group: 'revision',
    value: '<ref>',
    description: 'with --base: the commit to check (default: HEAD)',
    suggested: 'never',
  },
  rev: {
    group: 'revision',
    value: '<ref>',
    description: 'every file in a commit',
    suggested: 'never',
  },

  include: {
    group: 'filter',
    value: '<glob>',
    description: 'only files that match; repeatable',
    isRepeatable: true,
    suggested: 'selection',
  },
  exclude: {
    group: 'filter',
    value: '<glob>',
    description: 'leave out files that match; repeatable',
    isRepeatable: true,
    suggested: 'selection',
  },
  ext: {
    group: 'filter',
    value: '<list>',
    description: "only these extensions, as in sh,py; '' stands for no extension",
    isRepeatable: true,
    suggested: 'selection',
  },
  filesFrom: {
    group: 'filter',
    value: '<file>',
    description: 'read paths from a file, one on each line; - is standard input',
    suggested: 'selection',
  },
  z: {
    group: 'filter',
    description: 'separate paths with NUL, in --files-from and in the output of list',
    suggested: 'selection',
  },

  config: {
    group: 'policy',
    value: '<file>',
    description: "use this file instead of the repository's .eolint.yml",
    suggested: 'always',
  },
  sharedConfig: {
    group: 'policy',
    value: '<file>',
    description: "start from a team's settings, and apply the repository's own on top",
    suggested: 'always',
  },
  policyRef: {
    group: 'policy',
    value: '<ref>',
    description: 'read .gitattributes, .editorconfig and .eolint.yml from this revision',
    suggested: 'always',
  },
  ...settingRows(),
  with: {
    group: 'policy',
    value: '<input=value>',
    description: "set one of the action's policy inputs, such as shebang-style=env; repeatable",
    isRepeatable: true,
    suggested: 'always',
  },

  eachCommit: {
    group: 'reporting',
    description: 'with --base: check each commit by itself',
    suggested: 'never',
  },
  onlyNew: {
    group: 'change',
    description:
      'in a change: hide pre-existing problems, even those that break a configured policy',
    negation: 'in a change: also report pre-existing problems in the changed files',
    suggested: 'always',
  },
  failOn: {
    group: 'reporting',
    value: '<level>',
    ...oneOf('the lowest level that makes the run fail', FAIL_ON),
    suggested: 'never',
  },
  format: {
    group: 'reporting',
    value: '<name>',
    ...oneOf('the output format', FORMATS),
    suggested: 'never',
  },
  statistics: {
    group: 'reporting',
    description: 'print counts by rule instead of each problem',
    suggested: 'never',
  },
  output: {
    group: 'reporting',
    value: '<file>',
    description: 'write the report or the patch to this file',
    suggested: 'never',
  },

  fix: {
    group: 'alias',
    description: 'the same as eolint fix',
    suggested: 'never',
  },
  unsafe: {
    group: 'fixing',
    description: 'also apply unsafe fixes, which may change what a file does',
    suggested: 'never',
  },
  dryRun: {
    group: 'fixing',
    description: 'change nothing, and print the fixes as a patch for git apply',
    suggested: 'never',
  },

  write: {
    group: 'init',
    description: 'write the files; an existing .gitattributes only gains lines',
    suggested: 'never',
  },
  action: {
    group: 'init',
    value: '<owner/repo@ref>',
    description: 'the action that the workflow uses',
    suggested: 'never',
  },
} as const satisfies Record<string, Row>

type Table = typeof TABLE
type TextOf<Entry> = Entry extends {choices: readonly (infer Choice)[]} ? Choice : string
type ValueOf<Entry> = Entry extends {isRepeatable: true} ? TextOf<Entry>[] : TextOf<Entry>

/** The flags that were given, with their values. */
export type Flags = {
  -readonly [Key in keyof Table]?: Table[Key] extends {value: string}
    ? ValueOf<Table[Key]>
    : boolean
}

export interface Flag extends Row {
  key: keyof Flags
  /** As it is typed, with its dashes. */
  name: string
  heading: string
  /** Whether this is the `--no-` form of a switch. */
  isNegation?: boolean
  isHidden?: boolean
}

export const ALL_FLAGS = (Object.keys(TABLE) as (keyof Flags)[]).flatMap(key =>
  formsOf(key, TABLE[key]),
)

/** `list` has fewer formats. */
export const LISTING_FLAGS = formsOf('format', {
  ...TABLE.format,
  ...oneOf('the output format', ['text', 'json']),
})

/** `init` takes one value of `--eol`. */
const INIT_EOL_FLAGS = formsOf('eol', {
  group: 'init',
  value: '<value>',
  description: 'lf gives every text file LF in every checkout, on Windows too',
  choices: ['lf'],
  suggested: 'never',
})

export function flagsIn(...groups: Group[]): Flag[] {
  const flags = ALL_FLAGS.filter(flag => groups.includes(flag.group))
  return groups.includes('init') ? [...flags, ...INIT_EOL_FLAGS] : flags
}

/** Whether the report is prose, to which a note can be added. */
export function isForPeople({format = 'text'}: Flags): boolean {
  return format === 'text' || format === 'concise'
}

/** Those of `flags` that were given, as words for a shell. */
export function wordsFor(flags: Flag[], given: Flags): string[] {
  const words: string[] = []
  for (const {key, name, isNegation} of flags) {
    const value = given[key]
    if (value === undefined) continue

    if (typeof value === 'boolean') {
      if (value === !isNegation) words.push(name)
      continue
    }
    for (const item of [value].flat()) words.push(name, shellWord(item))
  }
  return words
}

function formsOf(key: keyof Flags, row: Row): Flag[] {
  const words = key.replace(/[A-Z]/g, letter => `-${letter.toLowerCase()}`)
  const name = words.length === 1 ? `-${words}` : `--${words}`
  const flag = {...row, key, name, heading: HEADINGS[row.group]}
  if (!row.negation) return [flag]
  return [flag, {...flag, name: `--no-${words}`, description: row.negation, isNegation: true}]
}

/** The first choice is the default. */
function oneOf<Choices extends readonly string[]>(
  purpose: string,
  choices: Choices,
): {description: string; choices: Choices} {
  const description = `${purpose}: ${choices.join(', ')} (default: ${choices[0]})`
  return {description, choices}
}

type SettingRows = Record<NameWith<{flag: string}>, Row & {value: string}>

function settingRows(): SettingRows {
  const rows: Partial<SettingRows> = {}
  for (const name of FLAG_SETTINGS) {
    rows[name] = {
      group: 'policy',
      value: '<value>',
      description: SETTINGS[name].flag,
      suggested: 'always',
    }
  }
  return rows as SettingRows
}
