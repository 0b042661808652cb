// The table of flags. The help and docs/reference/command-line.md are generated from it.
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

function oneOf(usage: string, purpose: string, choices: readonly string[]): Row {
  return [usage, `${purpose}: ${choices.join(', ')} (default: ${choices[0]})`, {choices}]
}

export const REVISION_FLAGS = group(
  'What to check (default: all files on disk that git does not ignore)',
  [
    ['--staged', 'the changes that are staged for commit'],
    [
      '--base <ref>',
      'what this branch changed since it left ref; if repeated, only what is new since each ref, newest first',
      REPEATABLE,
    ],
    ['--head <ref>', 'with --base: the commit to check (default: HEAD)'],
    ['--rev <ref>', 'every file in a commit'],
  ],
)

export const FILTER_FLAGS = group('Filters', [
  ['--include <glob>', 'only files that match; repeatable', REPEATABLE],
  ['--exclude <glob>', 'leave out files that match; repeatable', REPEATABLE],
  ['--ext <list>', "only these extensions, as in sh,py; '' stands for no extension", REPEATABLE],
  ['--files-from <file>', 'read paths from a file, one on each line; - is standard input'],
  ['-z', 'separate paths with NUL, in --files-from and in the output of list'],
])

export const POLICY_FLAGS = group('Policy', [
  ['--config <file>', "use this file instead of the repository's .eolint.yml"],
  ['--shared-config <file>', "start from a team's settings, and apply the repository's own on top"],
  ['--policy-ref <ref>', 'read .gitattributes, .editorconfig and .eolint.yml from this revision'],
  ['--eol <value>', 'the default line ending: lf, crlf, keep (any, but consistent) or ignore'],
  [
    '--with <input=value>',
    "set one of the action's policy inputs, such as shebang-style=env; repeatable",
    REPEATABLE,
  ],
])

export const CHANGE_FLAGS = group('Reporting', [
  [
    '--only-new',
    'with --base or --staged: hide pre-existing problems, even those that break a configured policy',
  ],
  [
    '--no-only-new',
    'with --base or --staged: also report pre-existing problems in the changed files',
  ],
])

export const REPORTING_FLAGS = [
  ...group('Reporting', [['--each-commit', 'with --base: check each commit by itself']]),
  ...CHANGE_FLAGS,
  ...group('Reporting', [
    oneOf('--fail-on <level>', 'the lowest level that makes the run fail', FAIL_ON),
    oneOf('--format <name>', 'the output format', FORMATS),
    ['--statistics', 'print counts by rule instead of each problem'],
    ['--output <file>', 'write the report or the patch to this file'],
  ]),
]

export const LISTING_FLAGS = group('Reporting', [
  oneOf('--format <name>', 'the output format', ['text', 'json']),
])

export const FIX_FLAG = group('Fixing', [['--fix', 'the same as eolint fix']])

export const FIXING_FLAGS = group('Fixing', [
  ['--unsafe', 'also apply unsafe fixes, which may change what a file does'],
  ['--dry-run', 'change nothing, and print the fixes as a patch for git apply'],
])

export const INIT_FLAGS = group('Options', [
  ['--write', 'write the files; an existing .gitattributes only gains lines'],
  ['--action <owner/repo@ref>', 'the action that the workflow uses'],
])
