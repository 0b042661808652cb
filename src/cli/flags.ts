// The table of flags. The help and docs/command-line.md are generated from it.
import {FAIL_ON, type FailOn} from '../lint/finding'

const FORMATS = ['text', 'concise', 'json', 'github', 'sarif', 'gitlab', 'rdjson'] as const

export interface Flags {
  staged?: boolean
  base?: string[]
  head?: string
  rev?: string
  eachCommit?: boolean
  onlyNew?: boolean
  include?: string[]
  exclude?: string[]
  ext?: string[]
  filesFrom?: string
  z?: boolean
  config?: string
  sharedConfig?: string
  policyRef?: string
  eol?: string
  with?: string[]
  format?: (typeof FORMATS)[number]
  statistics?: boolean
  output?: string
  failOn?: FailOn
  fix?: boolean
  unsafe?: boolean
  dryRun?: boolean
  write?: boolean
  action?: string
}

export interface Flag {
  /** As it is typed, with its dashes. */
  name: string
  /** The placeholder for its value, such as `<ref>`. Absent for a switch. */
  value?: string
  description: string
  heading: string
  isRepeatable?: boolean
  choices?: readonly string[]
  isHidden?: boolean
}

type Row = [usage: string, description: string, more?: Partial<Flag>]

const REPEATABLE = {isRepeatable: true}

function group(heading: string, rows: Row[]): Flag[] {
  return rows.map(([usage, description, more]) => {
    const [name, value] = usage.split(' ')
    return {name: name!, value, description, heading, ...more}
  })
}

function oneOf(usage: string, choices: readonly string[]): Row {
  return [usage, `${choices.join(', ')} (default: ${choices[0]})`, {choices}]
}

export const REVISION_FLAGS = group('Which files (default: all on disk that git does not ignore)', [
  ['--staged', 'the index, where it differs from HEAD'],
  ['--base <ref>', 'what changed since the merge base with ref; repeatable, the nearest first', REPEATABLE],
  ['--head <ref>', 'with --base: the other end (default: HEAD)'],
  ['--rev <ref>', 'a whole commit'],
])

export const FILTER_FLAGS = group('Narrowing', [
  ['--include <glob>', 'only files that match; repeatable', REPEATABLE],
  ['--exclude <glob>', 'leave out files that match; repeatable', REPEATABLE],
  ['--ext <list>', "only these extensions, as in sh,py; '' is none", REPEATABLE],
  ['--files-from <file>', 'read paths from a file, or - for standard input'],
  ['-z', 'paths are NUL-separated, in --files-from and in what list prints'],
])

export const POLICY_FLAGS = group('Policy', [
  ['--config <file>', 'use this in place of .eolint.yml'],
  ['--shared-config <file>', "a team's settings, which the repository's configuration is layered on"],
  ['--policy-ref <ref>', 'read the policy from another revision'],
  ['--eol <value>', 'lf, crlf, keep or ignore, where no named pattern and no kind decides'],
  [
    '--with <input=value>',
    "one of the action's policy inputs, such as shebang-style=env; repeatable",
    REPEATABLE,
  ],
])

export const CHANGE_FLAGS = group('Reporting', [
  ['--only-new', 'with --base or --staged: drop every old finding, stated ones too'],
  ['--no-only-new', 'with --base or --staged: judge each changed file as a whole tree would'],
])

export const REPORTING_FLAGS = [
  ...group('Reporting', [['--each-commit', 'with --base: every commit, under its own policy']]),
  ...CHANGE_FLAGS,
  ...group('Reporting', [
    oneOf('--fail-on <level>', FAIL_ON),
    oneOf('--format <name>', FORMATS),
    ['--statistics', 'print counts by rule in place of the findings'],
    ['--output <file>', 'write the report or the patch to this file, byte for byte'],
  ]),
]

export const LISTING_FLAGS = group('Reporting', [oneOf('--format <name>', ['text', 'json'])])

export const FIX_FLAG = group('Fixing', [['--fix', 'do what the command fix does']])

export const FIXING_FLAGS = group('Fixing', [
  ['--unsafe', 'apply the unsafe fixes too'],
  ['--dry-run', 'print a patch that git apply takes, and change nothing'],
])

export const INIT_FLAGS = group('Options', [
  ['--write', 'write the files; an existing .gitattributes only gains lines'],
  ['--action <owner/repo@ref>', 'where the workflow takes eolint from'],
])
