// The machine's own git settings, which decide how files on disk become blobs.
import {splitNul} from '../util/paths'
import {isTrue, type Git} from './git'
import {readMachineAttributes, type MachineAttributes} from './machine-attributes'
import type {Repository} from './repository'

export interface GitSettings extends MachineAttributes {
  autocrlf: 'true' | 'input' | 'false'
  /** The setting that makes a `text` file CRLF on checkout where no attribute and no `core.autocrlf` decides. */
  crlfByDefault?: string
  trustsFileMode: boolean
  hasSymlinks: boolean
  ignoresCase: boolean
}

const KEYS = '^(core\\.(autocrlf|eol|filemode|symlinks|ignorecase|attributesfile)|attr\\.tree)$'

async function readValues(git: Git): Promise<Map<string, string>> {
  const {stdout} = await git.attempt(['config', '-z', '--get-regexp', KEYS])
  // A key with no value at all is true.
  return new Map(splitNul(stdout).map(record => [record.split('\n')[0]!, record.split('\n')[1] ?? 'true']))
}

export async function ignoresCase(git: Git): Promise<boolean> {
  return isTrue((await readValues(git)).get('core.ignorecase'))
}

export async function readGitSettings(repository: Repository): Promise<GitSettings> {
  const reading = readValues(repository.git)
  const [values, attributes] = await Promise.all([reading, readMachineAttributes(repository, reading)])
  const word = (key: string, fallback: string): string =>
    (values.get(`core.${key}`) ?? fallback).toLowerCase()
  const [eol, autocrlf] = [word('eol', 'native'), word('autocrlf', '')]
  const isNativeCrlf = eol === 'native' && process.platform === 'win32'
  return {
    ...attributes,
    autocrlf: autocrlf === 'input' ? 'input' : isTrue(autocrlf) ? 'true' : 'false',
    crlfByDefault: eol === 'crlf' || isNativeCrlf ? `core.eol=${eol}` : undefined,
    trustsFileMode: isTrue(word('filemode', 'true')),
    hasSymlinks: isTrue(word('symlinks', 'true')),
    ignoresCase: isTrue(word('ignorecase', '')),
  }
}
