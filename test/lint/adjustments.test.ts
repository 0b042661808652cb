// Each row of the table, on a file's context that is put together by hand.
import {expect, test} from '@jest/globals'
import {scan} from '../../src/analyze/content/scanner'
import {adjust} from '../../src/lint/adjust'
import {ADJUSTMENTS, adjustmentsTo} from '../../src/lint/adjustments'
import {readPolicy} from '../../src/lint/read-policy'
import {runRules} from '../../src/lint/run-rules'
import {snapshotOf} from '../support/memory'
import {bytesOf, CRLF_SCRIPT, executable as x, SCRIPT} from '../support/repo'

const PYTHON = '#!/usr/bin/env python3\n'
const FLIP = {path: 'a.md', was: 'a\n', now: 'a\r\n', rule: 'line-ending'}
const WHOLE_TREE = {path: 'a.md', now: 'a\r\n', rule: 'line-ending', baseline: null}
const NEW_MODULE = {path: 'a.py', now: PYTHON, rule: 'script-not-executable'}
const LINES = [{text: '*.sh text=auto eol=lf', section: 'scripts', fileCount: 1}]
const GROUP = {purpose: 'scripts', file: '.gitattributes', place: 'top', lines: LINES, paths: ['a.sh']}
const planned = obstacle => ({plannedFix: {group: GROUP, below: 0, ending: 'lf', ...obstacle}})
const PINNED = {eol: {value: 'lf', origin: {file: '.gitattributes'}}}
const NEW_SCRIPT = {path: 'a.sh', now: x(SCRIPT), rule: 'script-unpinned'}
const LF_BATCH = {path: 'a.bat', now: '@echo off\n', rule: 'line-ending'}
const LF = {'.eolint.yml': 'eol: lf\n'}
const most = majority => ({majority, count: 3, total: 3, group: 'files', isAnyType: false, neighbours: []})
const reverted = rule => ({revertedFixes: new Map([[rule, 'a'.repeat(40)]])})

/** For each row: a file, and the level and fix that its problem is left with. Without `left`, it is not reported. */
const CASES = {
  'pre-existing': {...NEW_MODULE, was: `${PYTHON}a\n`},
  'only-new': {...FLIP, was: 'b\r\n', policy: LF, baseline: {onlyNew: 'true'}},
  'only-fixed': {...FLIP, was: 'b\r\n', policy: LF, evidence: {revisions: [{isFix: true}]}},
  'other-base': {...FLIP, other: 'b\r\n'},
  unaffected: {...FLIP, policy: LF, evidence: {isUnaffected: true}},
  'only-called': {...FLIP, policy: LF, evidence: {callers: {calls: [], isOnlyCalled: true}}},
  'set-elsewhere': {...NEW_SCRIPT, evidence: {isEolSetElsewhere: true}},
  'awaits-rebase': {...FLIP, was: 'b\r\n', policy: LF, evidence: {convertedInBase: {to: 'lf'}}},
  'in-conversion': {
    ...FLIP,
    was: 'b\r\n',
    now: 'a\n',
    rule: 'hidden-edit',
    evidence: {areNeighboursConverted: true, conversion: {isFlip: true, to: 'lf', changedLines: 1, lines: 1}},
  },
  convention: {...NEW_MODULE, evidence: {modeConvention: most('without')}},
  'batch-convention': {...LF_BATCH, evidence: {crlfConvention: most('without')}},
  'own-fix': {...FLIP, evidence: {intent: {ending: 'eolint-fix'}}},
  'only-on-disk': {
    path: 'a.sh',
    now: x(CRLF_SCRIPT),
    rule: 'script-cr',
    baseline: {isUncommitted: true},
    checkIn: {conversion: 'always'},
    left: 'notice safe',
  },
  reverted: {...FLIP, policy: LF, evidence: reverted('line-ending'), left: 'error none'},
  'would-conflict': {...NEW_SCRIPT, evidence: planned({isChangedUpstream: true}), left: 'warning none'},
  'awaits-merge': {...NEW_SCRIPT, evidence: planned({mustAwaitMerge: true}), left: 'warning none'},
  'not-ours': {...NEW_SCRIPT, evidence: planned({whyNotOurs: 'it is generated'}), left: 'warning unsafe'},
  'line-removed': {
    ...NEW_SCRIPT,
    baseline: {previous: {path: 'a.sh', problems: [], info: scan([]), policy: {attributes: PINNED}}},
    evidence: planned({}),
    left: 'notice unsafe',
  },
  'pinned-template': {
    path: '_includes/a.html',
    now: '<i>\n</i>',
    rule: 'final-newline',
    baseline: null,
    policy: {
      '.eolint.yml': 'final-newline: true\n',
      '.gitattributes': '/_includes/a.html text=auto eol=lf\n',
    },
  },
  infeasible: {
    path: 'a.run',
    now: x(' #!/bin/sh\n'),
    rule: 'shebang-malformed',
    kind: 'signed',
    left: 'error none',
  },
  'reverted-in-change': {...FLIP, evidence: reverted('line-ending'), left: 'warning none'},
  'protected-in-change': {
    path: 'a.sh',
    now: x(CRLF_SCRIPT),
    rule: 'script-cr',
    evidence: {protection: {reason: 'it is vendored'}},
    left: 'warning unsafe',
  },
  protected: {...WHOLE_TREE, evidence: {protection: {reason: 'it is vendored'}}, left: 'error unsafe'},
  'mode-has-meaning': {
    ...NEW_MODULE,
    path: 'docker-entrypoint-initdb.d/a.sh',
    now: SCRIPT,
    left: 'warning unsafe',
  },
  'shebang-replaced': {
    path: 'a.sh',
    was: x('#!/usr/bin/env bash\n'),
    now: x('#!/bin/env bash\n'),
    rule: 'shebang-unportable',
    left: 'warning unsafe',
  },
  'may-not-be-script': {
    path: 'notes',
    now: 'Some notes.\n',
    rule: 'shebang-required',
    policy: {'.eolint.yml': 'shebang: required\ninterpreter: /bin/sh\n'},
    left: 'warning unsafe',
  },
  'batch-without-label': {...LF_BATCH, left: 'warning unsafe'},
  'inline-template': {
    path: 'layouts/_markup/a.html',
    now: '<a>',
    rule: 'final-newline',
    policy: {'.eolint.yml': 'final-newline: true\n'},
    left: 'error unsafe',
  },
  'catch-all-no-text': {...WHOLE_TREE, policy: {'.gitattributes': '* -text\n'}, left: 'error unsafe'},
  'test-data': {...WHOLE_TREE, path: 'test/fixtures/a.md', left: 'error unsafe'},
  'unknown-type': {...FLIP, path: 'a.xyz', was: undefined, left: 'warning unsafe'},
  deliberate: {...FLIP, evidence: {intent: {ending: 'deliberate'}}, left: 'warning unsafe'},
  'no-clear-ending': {...FLIP, evidence: {crlfConvention: most('split')}, left: 'warning unsafe'},
  'history-too-long': {...FLIP, evidence: {intent: {ending: 'unknown'}}, left: 'error unsafe'},
  'too-many-renames': {
    ...FLIP,
    was: undefined,
    policy: LF,
    baseline: {mayBeRenamed: true},
    left: 'error unsafe',
  },
}

async function contextOf({
  path,
  was,
  other,
  now,
  policy: files = {},
  baseline,
  evidence,
  kind,
  checkIn,
}: any) {
  const policy = (await readPolicy(snapshotOf(files), [path], {})).of(path)
  const input = file => ({
    path,
    policy,
    isInGit: true,
    mode: file.mode ? 'executable' : 'plain',
    info: scan([bytesOf(file.text ?? file)]),
  })
  const atBase = file => {
    const version = file && runRules(input(file) as any)
    return {previous: version, wasChecked: true}
  }
  const inChange = {...atBase(was), others: other ? [atBase(other)] : [], onlyNew: 'auto', ...baseline}
  const file = runRules({
    ...input(now),
    evidence,
    checkIn,
    baseline: baseline === null ? undefined : inChange,
  })
  return {...file, kind: kind ?? file.kind}
}

const verdictOf = (file, rule) =>
  adjust(file).flatMap(finding =>
    finding.rule === rule ? `${finding.level} ${finding.fix?.safety ?? 'none'}` : [],
  )

test.each(ADJUSTMENTS.map(({id}) => id))('%s', async id => {
  const {rule, left = []} = CASES[id]
  const file = await contextOf(CASES[id])
  const problem = file.problems.find(problem => problem.rule === rule)
  expect(adjustmentsTo(problem, file).map(({row}) => row.id)).toContain(id)
  expect(verdictOf(file, rule)).toEqual([left].flat())
})

test('a problem that no row applies to keeps its level and its fix', async () => {
  for (const row of [FLIP, WHOLE_TREE])
    expect(verdictOf(await contextOf(row), row.rule)).toEqual(['error safe'])
})

test.each(['protected-in-change', 'may-not-be-script', 'batch-without-label', 'deliberate'])(
  'a configured level wins over %s',
  async id => {
    const {rule, policy} = CASES[id]
    const configuration = `${policy?.['.eolint.yml'] ?? ''}rules: {${rule}: error}\n`
    const file = await contextOf({...CASES[id], policy: {'.eolint.yml': configuration}})
    expect(verdictOf(file, rule)).toEqual([expect.stringMatching(/^error /)])
  },
)
