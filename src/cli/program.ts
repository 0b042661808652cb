// The commands and their flags. Each command's code is loaded only when it is run.
import {Command, Option} from 'commander'
import {visible} from '../base/text'
import {VERSION} from '../base/version'
import {runCheck} from './check'
import {
  changeOptions,
  formatOption,
  narrowingOptions,
  policyOptions,
  reportingOptions,
  revisionOptions,
  type Flags,
} from './flags'
import {printNote} from './output'

const EXAMPLES = `
Examples:
  eolint                      check the files on disk
  eolint --base main          check what this branch changed
  eolint fix                  apply the safe fixes
  eolint explain bin/deploy   why does this script not run?

Exit status: 0 clean, 1 findings, 2 could not do the job.`

export function buildProgram(setStatus: (status: number) => void): Command {
  const program = new Command('eolint')
    .description('Keeps line endings and shebangs right.')
    .usage('[command] [options] [path...]')
    .version(VERSION, '--version', 'print the version')
    .helpOption('-h, --help', 'print this help')
    .helpCommand('help [command]', 'print the flags of a command')
    .addHelpText('after', EXAMPLES)
    .exitOverride()
    .configureHelp({
      subcommandTerm: command => `${command.name()} ${command.usage().replace('[options]', '').trim()}`,
    })
    .configureOutput({
      outputError: text =>
        printNote(`${visible(text.trim().replace('\n(Did', ' (Did'))}\n       See \`eolint --help\`.`),
    })

  const add = <Operands extends unknown[]>(
    usage: string,
    description: string,
    options: Option[],
    run: (...given: Operands) => Promise<number>,
  ): void => {
    const command = program.command(usage, {isDefault: usage.startsWith('check')}).description(description)
    for (const option of options) command.addOption(option)
    command.action(async (...given: unknown[]) => setStatus(await run(...(given as Operands))))
  }
  const selecting = (): Option[] => [...revisionOptions(), ...narrowingOptions(), ...policyOptions()]
  const unsafe = (): Option => new Option('--unsafe', 'apply the unsafe fixes too').helpGroup('Fixing:')
  const dryRun = (): Option =>
    new Option('--dry-run', 'print a patch that git apply takes, and change nothing').helpGroup('Fixing:')
  const fixOption = new Option('--fix', 'do what the command fix does').helpGroup('Fixing:')
  const fix = async (paths: string[], flags: Flags): Promise<number> =>
    (await import('./fix')).runFix(paths, flags)

  add(
    'check [path...]',
    'report findings (the default)',
    [...selecting(), ...reportingOptions(), fixOption, unsafe().hideHelp(), dryRun().hideHelp()],
    (paths: string[], flags: Flags) => (flags.fix || flags.dryRun ? fix : runCheck)(paths, flags),
  )
  add(
    'fix [path...]',
    'mend files on disk, and report what is left',
    [unsafe(), dryRun(), ...selecting(), ...reportingOptions()],
    fix,
  )
  add(
    'allow [path...]',
    'record that files are meant as they are',
    [...selecting(), ...reportingOptions()],
    async (paths: string[], flags: Flags) => (await import('./allow')).runAllow(paths, flags),
  )
  add(
    'explain <path>',
    'show what a file has, what it wants, and why',
    [...revisionOptions(), ...policyOptions(), ...changeOptions()],
    async (path: string, flags: Flags) => (await import('./inspect')).runExplain(path, flags),
  )
  add(
    'list [path...]',
    'list files with their kind, endings and mode',
    [...selecting(), formatOption(['text', 'json'])],
    async (paths: string[], flags: Flags) => (await import('./inspect')).runList(paths, flags),
  )
  add(
    'convert <lf|crlf> [path...]',
    'convert files or standard input, with no policy',
    narrowingOptions(),
    async (to: string, paths: string[], flags: Flags) =>
      (await import('./convert')).runConvert(to, paths, flags),
  )
  const initOptions = [
    new Option('--write', 'write the files, and overwrite nothing'),
    new Option('--action <owner/repo@ref>', 'where the workflow takes eolint from'),
  ]
  add('init', 'propose a .gitattributes and a workflow', initOptions, async (flags: Flags) =>
    (await import('./init')).runInit(flags),
  )
  add('rules [rule]', 'list the rules, or explain one', [], async (id: string | undefined) =>
    (await import('./rules')).runRules(id),
  )
  return program
}
