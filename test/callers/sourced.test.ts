import {expect, test} from '@jest/globals'
import {Budget} from '../../src/analyze/callers/limits'
import {script} from '../../src/analyze/callers/shell'
import {maySource, mentionsAny} from '../../src/analyze/callers/mentions'

const tree = {has: () => false, named: () => []}
const sourcedNames = text => [
  ...(new Budget().run(() => script({path: 'a.sh', text, tree}))?.sourcedNames ?? []),
]

test.each([
  'source lib.sh',
  '. ./lib.sh a.sh',
  '\\. /usr/local/bin/lib.sh',
  'source -- ~/lib.sh',
  '. $DIR/lib.sh',
  '. "${DIR:-.}"/\'lib.sh\'',
  '. "${0%/*}/../lib.sh"',
  'source "$(dirname "${BASH_SOURCE[0]}")/lib.sh"',
  'source "$(cd "$(dirname "$0")" && pwd)"/lib.sh',
  '. `dirname $0`/lib.sh',
  'A=1 builtin source lib.sh >/dev/null 2>&1',
  'f() { . lib.sh; }',
  'if [ "$OS" = Windows_NT ]; then . lib.sh; fi',
  'if ! . lib.sh; then exit 1; fi',
  '[ -f lib.sh ] && . lib.sh || exit',
  'for dir in a b; do . "$dir/lib.sh"; done',
  'while true; do case $1 in a) . lib.sh;; esac; done',
  'echo "$(. lib.sh; f)"',
  'bash -c ". ./lib.sh; f"',
  'exit 0\n. lib.sh',
  'source \\\n  lib.sh',
  'source "$(\n  cd "$(dirname "$0")"\n  pwd\n)/lib.sh"',
  '. `cd a\npwd`/lib.sh',
])('%j loads lib.sh', script => {
  expect(sourcedNames(script)).toEqual(['lib.sh'])
  // Only such a script is parsed.
  expect(maySource(script, ['lib.sh'])).toBe(true)
})

test.each([
  '',
  'source',
  '. "$LIB"',
  'LIB=lib.sh; . "$LIB"',
  '. "lib/$NAME.sh"',
  '. "${PREFIX}lib.sh"',
  '. lib/*.sh',
  '. $HOME',
  '. <(cat lib.sh)',
  '# source lib.sh',
  'echo source lib.sh',
  'cat <<E\n. lib.sh\nE',
  'bash lib.sh; ./lib.sh; find . lib.sh; ./source lib.sh',
  '. lib.sh; if',
])('%j loads no known file', script => {
  expect(sourcedNames(script)).toEqual([])
})

test.each(['# See lib.sh\n. ./other.sh', '. lib.sh/other', '. lib.sh-old', 'cp a/lib.sh b\n. other.sh'])(
  '%j is not worth parsing for lib.sh',
  script => {
    expect(sourcedNames(script)).not.toContain('lib.sh')
    expect(maySource(script, ['lib.sh'])).toBe(false)
  },
)

test('each name comes once, in order', () => {
  expect(sourcedNames('. b/common\n. "a/my lib.bash"\n. c/common')).toEqual(['common', 'my lib.bash'])
})

test('a script that is too deep to read gives none', () => {
  expect(sourcedNames(`. lib.sh\n${'f() '.repeat(20_000)}`)).toEqual([])
})

test.each([
  ['config', true],
  ['defconfig; ./config', true],
  ['"$DIR/"config --help', true],
  ['defconfig .config config.sh config_a', false],
])('whether %j names the file config is %j', (text, expected) => {
  expect(mentionsAny(text, ['config'])).toBe(expected)
})
