// Small repositories, on which the built program is run for the docs.
import {execFileSync} from 'node:child_process'
import {mkdirSync, mkdtempSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'

export type File = [mode: string, path: string, text: string]

export function inScratchFolder(work: (folder: string) => string): string {
  const folder = mkdtempSync(join(tmpdir(), 'eolint-docs-'))
  try {
    return work(folder)
  } finally {
    rmSync(folder, {recursive: true, force: true})
  }
}

/** Each branch is one commit on top of the one before it. Returns a way to run git there. */
export function bareRepository(cwd: string, branches: Record<string, File[]>): (...args: string[]) => string {
  const env = {PATH: process.env.PATH, HOME: cwd, GIT_CONFIG_NOSYSTEM: '1'}
  const git = (...args: string[]): string => execFileSync('git', args, {cwd, env}).toString().trim()
  const commits = Object.entries(branches).map(([branch, files], at) => {
    const changes = files.map(
      ([mode, path, text]) => `M ${mode} inline ${path}\ndata ${text.length}\n${text}\n`,
    )
    const parent = at > 0 ? `from :${at}\n` : ''
    return `commit refs/heads/${branch}\nmark :${at + 1}\ncommitter x <x> 0 +0000\ndata 0\n${parent}${changes.join('')}\n`
  })
  mkdirSync(cwd, {recursive: true})
  git('init', '--quiet', '--bare')
  execFileSync('git', ['fast-import', '--quiet'], {cwd, env, input: commits.join('')})
  return git
}
