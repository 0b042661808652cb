// A pull request with every kind of fix that git can make, and clones of it as contributors have them.
import {symlinkSync} from 'node:fs'
import {join} from 'node:path'
import {Hub} from './hub'
import {CRLF_SCRIPT, executable, SCRIPT} from './repo'
import {blocksIn} from './runner'
import {bash, scratch} from './shell'

const BASE = {
  '.gitattributes': '*.md text\n*.ps1 text eol=crlf\n*.sh text=auto eol=lf\n',
  '.eolint.yml': 'overrides: [{files: [src/**, pages/**], eol: lf}]\n',
  'src/a.c': 'a\n',
  'pages/i.c': 'old\r\n',
  'dos.c': 'a\r\nb\r\n',
  'mixed.c': 'a\r\nb\r\n',
  'notes.txt': 'a\n',
  'tool.sh': executable(SCRIPT),
}

const CHANGE = {
  'src/a.c': 'A\r\n',
  'pages/[id].c': 'a\r\nb\n',
  "it's R&D (old).md": 'a\r\n',
  '-dash.ps1': 'a\r\n',
  'dos.c': 'a\nB\n',
  'mixed.c': 'a\r\nb\r\nc\n',
  'run.bat': ':a\n',
  'notes.txt': executable('A\n'),
  'tool.sh': `${SCRIPT}echo more\n`,
  'new.sh': CRLF_SCRIPT,
}

export const FIXED = {
  ...BASE,
  'src/a.c': 'A\n',
  'pages/[id].c': 'a\nb\n',
  "it's R&D (old).md": 'a\n',
  '-dash.ps1': 'a\n',
  'dos.c': 'a\r\nB\r\n',
  'mixed.c': 'a\r\nb\r\nc\r\n',
  'run.bat': ':a\r\n',
  'notes.txt': 'A\n',
  'tool.sh': executable(`${SCRIPT}echo more\n`),
  'new.sh': executable(SCRIPT),
}

export const hubWithEveryGitFix = () => Hub.withTopic(CHANGE, BASE)

export function cloneWith(hub, settings) {
  const clone = hub.repo.clone('--branch=topic', '--no-checkout')
  for (const [name, value] of Object.entries(settings)) clone.git('config', `core.${name}`, String(value))
  clone.git('reset', '--quiet', '--hard')
  return clone
}

/** A PATH with nothing on it but git. */
export function pathWithOnlyGit() {
  const folder = scratch()
  symlinkSync(bash('/', 'command -v git').stdout.trim(), join(folder, 'git'))
  return folder
}

/** The summary's command that commits the fixes. */
export const gitBlock = summary => blocksIn(summary).find(text => /git commit -m 'Fix/.test(text))
