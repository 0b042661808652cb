// The machine's own git settings, which decide how files on disk become blobs.
import {homedir} from 'node:os'
import {join, resolve} from 'node:path'
import {splitNul} from '../base/paths'
import type {Repository} from './repository'

export interface GitSettings {
  autocrlf: 'true' | 'input' | 'false'
  /** The setting that makes a `text` file CRLF on checkout where no attribute and no `core.autocrlf` decides. */
  crlfByDefault?: string
  trustsFileMode: boolean
  hasSymlinks: boolean
  globalAttributes: string
  infoAttributes: string
}

export async function readGitSettings({git, commonDirectory}: Repository): Promise<GitSettings> {
  const {stdout} = await git.attempt([
    'config',
    '-z',
    '--get-regexp',
    '^core\\.(autocrlf|eol|filemode|symlinks|attributesfile)$',
  ])
  // A key with no value at all is true.
  const values = new Map(
    splitNul(stdout).map(record => [record.split('\n')[0], record.split('\n')[1] ?? 'true']),
  )
  const word = (key: string, fallback: string): string =>
    (values.get(`core.${key}`) ?? fallback).toLowerCase()
  const isTrue = (key: string, fallback: string): boolean =>
    !['false', 'no', 'off', '0', ''].includes(word(key, fallback))

  const eol = word('eol', 'native')
  const isNativeCrlf = eol === 'native' && process.platform === 'win32'
  const userFolder = process.env.XDG_CONFIG_HOME || join(homedir(), '.config')
  const attributesFile = values.get('core.attributesfile')?.replace(/^~(?=\/)/, homedir())
  return {
    autocrlf: word('autocrlf', '') === 'input' ? 'input' : isTrue('autocrlf', '') ? 'true' : 'false',
    crlfByDefault: eol === 'crlf' || isNativeCrlf ? `core.eol=${eol}` : undefined,
    trustsFileMode: isTrue('filemode', 'true'),
    hasSymlinks: isTrue('symlinks', 'true'),
    globalAttributes: attributesFile
      ? resolve(git.cwd, attributesFile)
      : join(userFolder, 'git', 'attributes'),
    infoAttributes: join(commonDirectory, 'info', 'attributes'),
  }
}
