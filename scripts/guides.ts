// The guides' commands. They come from the code that makes those of the reports, so they have the same checks.
import type {Command, Sequence} from '../src/lint/advice'
import {git, markStale, rebaseSequence} from '../src/lint/sequences'
import {fenced} from '../src/report/markdown'
import {sequenceText} from '../src/report/paste'

const IGNORED_REVISIONS = '.git-blame-ignore-revs'
const SUBJECT = 'Convert line endings'
const THEN_COMMIT = 'deal with the cause above, then review the changes and commit them'

function eolint(words: string): Command {
  return ['eolint', ...words.split(' ')]
}

const CONVERT: Sequence = {
  steps: [
    git('switch --create convert-line-endings'),
    eolint('init --write'),
    eolint('fix --fail-on never'),
    git('add --all'),
    [...git('commit -m'), SUBJECT],
  ],
  ifStopped: THEN_COMMIT,
  reach: 'untracked-files',
  branch: 'main',
}

const HIDE_FROM_BLAME: Sequence = {
  steps: [
    git('pull --ff-only'),
    [
      ...git('rev-list -1 --no-merges --grep'),
      `^${SUBJECT}`,
      'HEAD',
      {operator: '>>'},
      {path: IGNORED_REVISIONS},
    ],
    git('add', [IGNORED_REVISIONS]),
    [...git('commit -m'), 'Skip the conversion in blame'],
  ],
  ifStopped: 'deal with the cause above, then commit what is staged or run this again',
  reach: 'commit',
  branch: 'main',
}

const REBASE = rebaseSequence({onto: 'origin/main', fetch: git('fetch origin'), needsAutocrlf: false})

const REFRESH: Sequence = {
  fetches: [git('fetch origin')],
  steps: [
    ...REBASE.steps,
    markStale([]),
    git('checkout-index --force --index --all'),
    git(`config blame.ignoreRevsFile ${IGNORED_REVISIONS}`),
  ],
  ifStopped:
    'resolve any conflict with git rebase --continue or deal with the cause above, then run this again',
  reach: 'all-files',
  rebasesOnto: 'origin/main',
  branch: 'main',
}

const FIX: Sequence = {
  steps: [eolint('fix --base origin/main --fail-on never'), [...git('commit --all -m'), 'Fix line endings']],
  ifStopped: THEN_COMMIT,
  reach: 'all-files',
}

const EXEMPT: Sequence = {
  steps: [
    eolint('allow --base origin/main data/sample.txt'),
    git('add', ['.eolint.yml']),
    [...git('commit -m'), 'Keep CRLF in the sample'],
  ],
  ifStopped: THEN_COMMIT,
  reach: 'commit',
}

function block(title: string, sequence: Sequence): string {
  return `${fenced('sh', [`# ${title}`, sequenceText(sequence)])}\n`
}

/** The generated parts of each guide, by name. */
export const GUIDE_PARTS: Record<string, Record<string, string>> = {
  'docs/guides/convert.md': {
    convert: block('Convert', CONVERT),
    blame: block('Hide the conversion from blame', HIDE_FROM_BLAME),
    rebase: block('Rebase across the conversion', REBASE),
    refresh: block('Refresh a clone', REFRESH),
  },
  'docs/guides/failed-check.md': {
    fix: block('Fix this branch', FIX),
    exempt: block('Exempt a file', EXEMPT),
  },
}
