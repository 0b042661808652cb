// The sequences that a summary gives to someone who has only git.
import type {Command, Sequence} from '../lint/advice'
import {checkOut, git, markStale, RETRY, stageWithCrlf} from '../lint/sequences'
import {compact, unique} from '../util/collections'
import {gitQuoted, octalEscape, pathsOf} from '../util/paths'
import {listed, shortId} from '../util/text'
import type {Steps} from './by-hand'

/** Makes the fixes in the index and on disk, and commits last, so that only the commit can be left to do. */
export function fixSequence(all: Steps[], head?: string): Sequence {
  const converted = (conversion: Steps['conversion']): string[] =>
    pathsOf(all.filter(steps => steps.conversion === conversion))
  const throughLf = [...converted('to-lf'), ...converted('mixed-to-crlf')]
  const toCrlf = [...converted('to-crlf'), ...converted('mixed-to-crlf')]
  const modeChanges = all.filter(({chmod}) => chmod)
  // An attribute does not rewrite the copy on disk.
  const protectedFiles = all.flatMap(({addition}) => addition?.paths ?? [])
  const stale = unique([...throughLf, ...toCrlf, ...protectedFiles])
  const rewritten = unique([...stale, ...pathsOf(modeChanges)])
  const withoutCrlf = rewritten.filter(path => !toCrlf.includes(path))

  const steps = [...all.flatMap(additionSteps), ...chmodSteps(modeChanges)]
  if (throughLf.length > 0) {
    // Adding a file would take its old mode from the disk again.
    const keepMode = modeChanges.length > 0 ? '-c core.fileMode=false ' : ''
    steps.push(git(`-c core.autocrlf=input ${keepMode}add --renormalize`, throughLf))
  }
  if (stale.length > 0) steps.push(markStale(stale))
  if (withoutCrlf.length > 0) steps.push(checkOut(withoutCrlf))
  if (toCrlf.length > 0) steps.push(...stageWithCrlf(toCrlf))

  const subjects = compact([
    (stale.length > 0 || all.some(({addition}) => addition)) && 'line endings',
    modeChanges.length > 0 && 'file modes',
  ])
  steps.push([...git('commit -m'), `Fix ${listed(subjects, 'and')}`])
  return {
    steps,
    ifStopped: 'deal with the cause above, then commit what is staged',
    reach: 'commit',
    requires: head === undefined ? undefined : {commit: shortId(head), remedy: 'pull first'},
    mayLookModified: all.some(({looksModified}) => looksModified),
  }
}

function chmodSteps(all: Steps[]): Command[] {
  const steps: Command[] = []
  for (const change of ['+x', '-x']) {
    const paths = pathsOf(all.filter(({chmod}) => chmod === change))
    if (paths.length > 0) steps.push(git(`update-index --chmod=${change}`, paths))
  }
  return steps
}

function additionSteps({path, addition}: Steps): Command[] {
  if (!addition) return []

  const {bytes, below} = addition
  const stage = git('add', [path])
  if (below === undefined) return [['printf', printfFormat(bytes), {operator: '>>'}, {path}], stage]

  const patch = printfFormat(insertionPatch(path, bytes, below))
  const apply = git('apply --unidiff-zero --whitespace=nowarn')
  return [['printf', patch, {operator: '|'}, ...apply], stage]
}

function insertionPatch(path: string, bytes: Buffer, below: number): Buffer {
  const lines = bytes.toString('latin1').split(/(?<=\n)/)
  const spelt = (name: string): string => (/^[\w./-]+$/.test(name) ? name : gitQuoted(name))
  const header = `--- ${spelt(`a/${path}`)}\n+++ ${spelt(`b/${path}`)}\n`
  const hunk = `@@ -${below},0 +${below + 1},${lines.length} @@\n`
  return Buffer.from(header + hunk + lines.map(line => `+${line}`).join(''), 'latin1')
}

/** Bytes that printf or a shell would act on are given in octal. */
function printfFormat(bytes: Buffer): string {
  const escapes: Record<string, string> = {'\n': '\\n', '\r': '\\r'}
  const escape = (byte: string): string => escapes[byte] ?? octalEscape(byte)
  return bytes.toString('latin1').replace(/^-|[^ -~]|["$`!%\\]/g, escape)
}

/** Writes the reader's copies again, after a new attribute. */
export function refreshSequence(paths: string[]): Sequence {
  return {steps: [markStale(paths), checkOut(paths)], ifStopped: RETRY, reach: 'commit'}
}

/** Stages the files as they were at `head`, unless they have changed since the commit `fix`. */
export function undoSequence(paths: string[], commits: {head: string; fix: string}): Sequence {
  return {
    steps: [
      git('pull --ff-only'),
      git(`diff --quiet ${shortId(commits.fix)} HEAD --`, paths),
      git(`checkout ${shortId(commits.head)} --`, paths),
    ],
    ifStopped:
      'pull, and run this again. If a file has changed since the fix, undo the fix by hand',
    reach: 'commit',
  }
}
