// Real git repositories with exact bytes. File contents are strings with one character per byte.
import {chmodSync, mkdirSync, readFileSync, statSync, symlinkSync, writeFileSync} from 'node:fs'
import {dirname} from 'node:path'
import {encodeBytes, gitQuoted, splitNul} from '../../src/util/paths'
import {eolint, run, scratch} from './shell'

export const SCRIPT = '#!/bin/sh\necho ok\n'
export const CRLF_SCRIPT = '#!/bin/sh\r\necho ok\r\n'
export const BOM = '\xef\xbb\xbf'

export const executable = text => ({mode: '100755', text})
export const symlink = text => ({mode: '120000', text})
export const bytesOf = text => Buffer.from(text, 'latin1')
export const dos = text => text.replace(/\r?\n/g, '\r\n')
export const utf16le = text => Buffer.from(`\ufeff${text}`, 'utf16le').toString('latin1')
export const utf16be = text => Buffer.from(`\ufeff${text}`, 'utf16le').swap16().toString('latin1')
const withMode = file => (typeof file === 'string' ? {mode: '100644', text: file} : file)
const compact = (isExecutable, text) => (isExecutable ? executable(text) : text)

/** For the base of a test that adds a script, but is about something other than its `eol` attribute. */
export const UNPINNED_OFF = {'.eolint.yml': 'rules: {script-unpinned: off}\n'}

/** Any new script may get `script-unpinned`, so only the tests of that rule look at it. */
export const withoutUnpinned = findings => findings.filter(({rule}) => rule !== 'script-unpinned')

/** The files of `tree`, without the lines that the fix of `script-unpinned` has added since `before`. */
export function withoutAddedEolLines(tree, before) {
  const kept = Object.entries(tree).flatMap(([path, file]) => {
    const old = before[path] ?? ''
    const isAdded =
      /(^|\/)\.gitattributes$/.test(path) && typeof file === 'string' && onlyGainedEolLines(old, file)
    if (!isAdded) return [[path, file]]
    return path in before ? [[path, old]] : []
  })
  return Object.fromEntries(kept)
}

function onlyGainedEolLines(old, text) {
  const oldLines = old === '' ? [] : String(old).trimEnd().split(/\r?\n/)
  const added = text
    .trimEnd()
    .split(/\r?\n/)
    .filter(line => line !== oldLines[0] || oldLines.shift() === undefined)
  const isPlanned = line => /^(#.*|.+ (text=auto eol=lf|!text !eol)|)$/.test(line)
  return oldLines.length === 0 && added.length > 0 && added.every(isPlanned)
}

/** Errors and warnings, as `path:line rule`. */
export const brief = findings =>
  withoutUnpinned(findings)
    .filter(({level}) => level !== 'notice')
    .map(({path, line, rule}) => `${path}:${line} ${rule}`)

/** Every finding, as `path level fix`. */
export const levels = ({findings}) =>
  withoutUnpinned(findings).map(({path, level, fix}) => `${path} ${level} ${fix}`)

// Git's own template has a dozen sample hooks to copy.
const TEMPLATE = scratch()
for (const name of ['hooks', 'info']) mkdirSync(`${TEMPLATE}/${name}`)

const FEWER_PROCESSES = ['-c', 'maintenance.auto=false', '-c', 'fastimport.unpackLimit=0']

export class Folder {
  constructor(readonly dir = scratch()) {}

  path(name) {
    return encodeBytes(`${this.dir}/${name}`)
  }

  write(files) {
    for (const [name, file] of Object.entries(files)) {
      const {mode, text} = withMode(file)
      mkdirSync(this.path(dirname(name)), {recursive: true})
      if (mode === '120000') symlinkSync(text, this.path(name))
      else {
        writeFileSync(this.path(name), bytesOf(text))
        chmodSync(this.path(name), mode === '100755' ? 0o755 : 0o644)
      }
    }
    return this
  }

  /** In the form that `write` takes. */
  read(name) {
    return compact(statSync(this.path(name)).mode & 0o100, readFileSync(this.path(name), 'latin1'))
  }

  eolint(...args) {
    return eolint(this.dir, args)
  }

  report(...args) {
    const {status, stdout, stderr} = this.eolint('check', '--format', 'json', ...args)
    if (status > 1) throw new Error(stderr)
    return {status, ...JSON.parse(stdout)}
  }

  found(...args) {
    return brief(this.report(...args).findings)
  }
}

export class Repo extends Folder {
  static init(...flags) {
    return new Repo().init(...flags)
  }

  /** A checkout whose `main` holds `files`. */
  static with(files, config = {}) {
    const repo = Repo.init()
    for (const [key, value] of Object.entries(config)) repo.git('config', key, value)
    repo.commit('main', files, [])
    repo.git('reset', '--quiet', '--hard')
    return repo
  }

  /** A checkout of `topic`, which adds `changes` to the `files` of `main`. */
  static withTopic(files, changes) {
    const repo = Repo.init()
    repo.commitTopic(files, changes)
    repo.git('checkout', '--quiet', '--force', 'topic')
    return repo
  }

  init(...flags) {
    this.git('init', '--quiet', '--initial-branch=main', `--template=${TEMPLATE}`, ...flags)
    return this
  }

  git(...args) {
    return this.gitWith(undefined, ...args)
      .toString()
      .trim()
  }

  gitWith(input, ...args) {
    const {status, bytes, stderr} = run('git', [...FEWER_PROCESSES, ...args], {
      cwd: this.dir,
      input,
    })
    if (status !== 0) throw new Error(`git ${args.join(' ')}: ${stderr}`)
    return bytes
  }

  /** Goes around git's conversions. `null` deletes a file. Without `parents` it follows the branch's tip. */
  commit(branch, files, parents?) {
    const ref = branch.startsWith('refs/') ? branch : `refs/heads/${branch}`
    return this.fastImport(
      commitCommand(ref, files, parents ?? [this.git('for-each-ref', '--format=%(objectname)', ref)]),
    )
  }

  /** In a new repository, commits `files` to `main`, and `changes` on top of them to `topic`. */
  commitTopic(files, changes) {
    this.fastImport(
      commitCommand('refs/heads/main', files, []) +
        commitCommand('refs/heads/topic', changes, ['refs/heads/main']),
    )
  }

  /** Returns the id of the last commit. */
  private fastImport(commands) {
    return this.gitWith(bytesOf(`${commands}get-mark :1\n`), 'fast-import', '--quiet', '--force')
      .toString()
      .trim()
  }

  /** Every regular file of a revision, in the form that `commit` takes. */
  tree(revision = 'HEAD') {
    const records = splitNul(this.gitWith(undefined, 'ls-tree', '-r', '-z', revision)).filter(record =>
      record.startsWith('100'),
    )
    const ids = records.map(record => record.split(/[ \t]/)[2])
    let rest = this.gitWith(ids.map(id => `${id}\n`).join(''), 'cat-file', '--batch').toString('latin1')
    return Object.fromEntries(
      records.map(record => {
        const start = rest.indexOf('\n') + 1
        const end = start + Number(rest.slice(0, start).split(' ')[2])
        const text = rest.slice(start, end)
        rest = rest.slice(end + 1)
        return [record.slice(record.indexOf('\t') + 1), compact(record.startsWith('100755'), text)]
      }),
    )
  }

  commitAll() {
    this.git('commit', '--quiet', '--all', '--allow-empty', '--message=save')
    return this.tree()
  }

  clone(...flags) {
    const copy = new Repo()
    copy.git('clone', '--quiet', `--template=${TEMPLATE}`, ...flags, `file://${this.dir}`, '.')
    return copy
  }
}

let clock = 1_700_000_000

function commitCommand(ref, files, [from, ...merged]: string[]) {
  const changes = Object.entries(files).map(([name, file]) => {
    if (file === null) return `D ${gitQuoted(name)}\n`
    const {mode, text} = withMode(file)
    if (mode === '160000') return `M ${mode} ${text} ${gitQuoted(name)}\n`
    return `M ${mode} inline ${gitQuoted(name)}\ndata ${text.length}\n${text}\n`
  })
  return [
    `commit ${ref}\nmark :1\ncommitter eolint tests <tests@example.invalid> ${++clock} +0000\ndata 6\nchange\n`,
    from ? `from ${from}\n` : '',
    ...merged.map(id => `merge ${id}\n`),
    ...changes,
    '\n',
  ].join('')
}
