// The flags that commands share. The table in docs/command-line.md is made from these.
import {Option} from 'commander'
import {choose} from '../base/choice'
import {FAIL_ON, type FailOn} from '../model/finding'

const FORMATS = ['text', 'json', 'github', 'sarif', 'gitlab', 'rdjson'] as const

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
  policyRef?: string
  eol?: string
  with?: string[]
  format?: (typeof FORMATS)[number]
  output?: string
  failOn?: FailOn
  fix?: boolean
  unsafe?: boolean
  dryRun?: boolean
  write?: boolean
  action?: string
}

function repeatable(flags: string, description: string): Option {
  return new Option(flags, description).argParser((value: string, earlier: string[] = []) => [
    ...earlier,
    value,
  ])
}

function group(heading: string, options: Option[]): Option[] {
  return options.map(option => option.helpGroup(heading))
}

export function revisionOptions(): Option[] {
  return group('Which files (default: all on disk that git does not ignore):', [
    new Option('--staged', 'the index, where it differs from HEAD'),
    repeatable('--base <ref>', 'what changed since the merge base with ref; repeatable, the nearest first'),
    new Option('--head <ref>', 'with --base: the other end (default: HEAD)'),
    new Option('--rev <ref>', 'a whole commit'),
  ])
}

export function narrowingOptions(): Option[] {
  return group('Narrowing:', [
    repeatable('--include <glob>', 'only files that match; repeatable'),
    repeatable('--exclude <glob>', 'leave out files that match; repeatable'),
    repeatable('--ext <list>', "only these extensions, as in sh,py; '' is none"),
    new Option('--files-from <file>', 'read paths from a file, or - for standard input'),
    new Option('-z', 'paths are NUL-separated, in --files-from and in what list prints'),
  ])
}

export function policyOptions(): Option[] {
  return group('Policy:', [
    new Option('--config <file>', 'use this in place of .eolint.yml'),
    new Option('--policy-ref <ref>', 'read the policy from another revision'),
    new Option('--eol <value>', 'lf, crlf, keep or ignore, where no named pattern and no kind decides'),
    repeatable(
      '--with <input=value>',
      "one of the action's policy inputs, such as shebang-style=env; repeatable",
    ),
  ])
}

export function formatOption(formats: readonly string[]): Option {
  return new Option('--format <name>', `${formats.join(', ')} (default: text)`)
    .argParser(name => choose('--format', name, formats))
    .helpGroup('Reporting:')
}

export function changeOptions(): Option[] {
  return group('Reporting:', [
    new Option('--only-new', 'with --base or --staged: drop every old finding, stated ones too'),
    new Option('--no-only-new', 'with --base or --staged: judge each changed file as a whole tree would'),
  ])
}

export function reportingOptions(): Option[] {
  return group('Reporting:', [
    new Option('--each-commit', 'with --base: every commit, under its own policy'),
    ...changeOptions(),
    new Option('--fail-on <level>', `${FAIL_ON.join(', ')} (default: error)`).argParser(level =>
      choose('--fail-on', level, FAIL_ON),
    ),
    formatOption(FORMATS),
    new Option('--output <file>', 'write the report or the patch to this file, byte for byte'),
  ])
}
