import {expect, test} from '@jest/globals'
import {readerOf} from '../../src/analyze/callers'
import {Budget, CALLER_LIMITS, catchStackOverflow, spend} from '../../src/analyze/callers/limits'
import {Paths} from '../../src/git/snapshots/source'
import {callsIn} from './calls'

const times = (count, line) => Array.from({length: count}, (_, at) => line(at)).join('\n')
const aliases = `.a0: &a0 []\n${times(40, at => `.a${at + 1}: &a${at + 1} [*a${at}, *a${at}]`)}`

test.each<any>([
  ['doubling aliases', {'.gitlab-ci.yml': `${aliases}\na: {script: [./a.sh, *a40]}`}],
  ['an alias inside its anchor', {'.gitlab-ci.yml': 'a: &a {script: [./a.sh, *a]}'}],
  [
    'jobs times tags',
    {
      '.gitlab-ci.yml': `default: {tags: [${'a,'.repeat(2000)}]}\n${times(500, at => `j${at}: {script: ./a.sh}`)}`,
    },
  ],
  [
    'a long folder times many words',
    {Makefile: `all:\n\t./a.sh; cd ${'a/'.repeat(400)}; cp ${'b '.repeat(9000)}`},
  ],
  ['a job that extends itself', {'.gitlab-ci.yml': 'a: {extends: a, script: ./a.sh}'}],
  ['deep YAML', {'.gitlab-ci.yml': `a: {script: ./a.sh}\nb:\n${'- '.repeat(20_000)}`}],
  ['broken JSON', {'package.json': '{"scripts": {"a": "./a.sh"'}],
  ['functions too deep for the parser', {Makefile: `all:\n\t./a.sh\n\t${'f() '.repeat(20_000)}`}],
  ['a deep sum', {Makefile: `all:\n\t./a.sh\n\techo $$((${'1+'.repeat(30_000)}1))`}],
  ['commands inside commands', {Makefile: `all:\n\t./a.sh\n\t${'lchmod '.repeat(1000)}`}],
  [
    'a variable that runs itself',
    {
      '.github/x/action.yml': `runs: {steps: [run: ./a.sh, {run: 'sh -c "$A"', env: {A: '\${{ github.workspace }}; sh -c "$A"'}}]}`,
    },
  ],
  [
    'many labels times a long value',
    {
      '.github/workflows/a.yml': `jobs: {a: {runs-on: "${'${{matrix.a}}'.repeat(9000)}", strategy: {matrix: {a: ${'b'.repeat(99_000)}}}}}`,
    },
  ],
  ['a file over the size limit', {Makefile: `all:\n\t./a.sh\n${'#'.repeat(300_000)}`}],
])('a caller with %s is in doubt, and the others are still read', async (_, files) => {
  expect(await callsIn({...files, '.travis.yml': 'script: ci/b.sh'})).toBe('ci/b.sh:1')
})

test.each<any>([
  [
    'a Dockerfile that runs a variable',
    {Dockerfile: 'FROM a\nRUN node $MAIN\nCOPY a.sh /\nRUN /a.sh'},
    'a.sh:4',
  ],
  ['a YAML tag that gives no text', {'.travis.yml': 'a: !!merge b\nscript: ./a.sh'}, 'a.sh:2'],
  ['a YAML key named __proto__', {'.travis.yml': 'env: {__proto__: a, text: [b]}\nscript: ./a.sh'}, 'a.sh:2'],
  [
    'an object in place of text',
    {'package.json': '{"os": {"toString": 1}, "scripts": {"a": "./a.sh"}}'},
    'a.sh:1',
  ],
])('%s is read', async (_, files, expected) => {
  expect(await callsIn(files)).toBe(expected)
})

test.each([
  [
    'Dockerfile',
    'FROM a AS b\nENV A="b c" \\\n D=${A}\nCOPY --chmod=755 ["a.sh", "/"]\nRUN <<E\nsh $D\nE\nCMD ["/a.sh"]',
  ],
  [
    'Makefile',
    'ifeq ($(A),b)\ndefine C\nd\nendef\nelse\na: ; ./a.sh $(shell b ${C}) \\\n\t&& [[ -x "$$(b)" ]]\nendif',
  ],
  ['package.json', '{"bin": {"a": "a.sh"}, "os": ["linux"], "scripts": {"a": "npm link && ./a.sh"}}'],
  [
    '.gitlab-ci.yml',
    '.a: &a {script: [./a.sh, !reference [b]]}\nb:\n  <<: *a\n  extends: .a\n  rules: [when: never]',
  ],
  ['.travis.yml', 'jobs:\n  include:\n    - deploy: {script: "case $A in b) ./a.sh;; esac"}'],
  [
    '.github/workflows/a.yml',
    'on: push\njobs:\n  a:\n    runs-on: ${{ matrix.os }}\n    steps:\n      - run: |\n          f() { `./a.sh`; }',
  ],
])('a %s that is cut off anywhere ends no run', async (path, whole) => {
  const reader: any = await readerOf(path)
  const tree = Paths.of([path, 'a.sh'])
  const budget = new Budget()
  const read = text => budget.run(() => reader({path, text, tree}))

  for (let length = 0; length < whole.length; length++) {
    expect(() => read(whole.slice(0, length))).not.toThrow()
  }
  expect(read(whole).length).toBeGreaterThan(0)
})

const recurse = () => recurse() + 1

test.each<any>([
  ['a type error', () => (undefined as any).text, /undefined/],
  ['a syntax error', () => JSON.parse('{'), /JSON/],
  ['an endless recursion', recurse, /call stack/],
  ['a type error in a parser', () => catchStackOverflow(() => (undefined as any).text), /undefined/],
])('%s is a bug, and is thrown', (_, work, message) => {
  expect(() => new Budget().run(work)).toThrow(message)
})

test.each<any>([
  ['too many steps', () => spend(CALLER_LIMITS.steps + 1)],
  ['too much time', () => /^(a+)+$/.test(`${'a'.repeat(60)}b`)],
  ['too much stack in a parser', () => catchStackOverflow(recurse)],
])('work that takes %s gives nothing, and the next still runs', (_, work) => {
  const budget = new Budget()
  expect(budget.run(() => [work()])).toBeUndefined()
  expect(budget.run(() => 'read')).toBe('read')
})
