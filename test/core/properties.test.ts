import {describe, expect, test} from '@jest/globals'
import {isPlaceholder, QuickScanner} from '../../src/analyze/content/fast-path'
import {scan} from '../../src/analyze/content/scanner'
import {Policy} from '../../src/config/policy'
import {NO_CONFIGURATION} from '../../src/config/settings'
import {fixFile} from '../../src/fix/fix-file'
import {parseDifferences, parseIndexListing, parseTreeListing, parseTreeObject} from '../../src/git/listings'
import {BatchParser} from '../../src/git/objects'
import {QuickScanSink} from '../../src/git/snapshots/blob-reader'
import {adjust} from '../../src/lint/adjust'
import {RULE_IDS} from '../../src/lint/rules/ids'
import {runRules} from '../../src/lint/run-rules'
import {toBuffer, toUtf8} from '../../src/util/content'
import {Failure} from '../../src/util/errors'
import {decodeBytes, encodeBytes} from '../../src/util/paths'
import {attributeLines, configurations, contents, joined, names, runs, sections} from '../support/random'
import {bytesOf, executable, Repo} from '../support/repo'
import fc from 'fast-check'

const policyOf = (files, settings = {}, configurationFile?) =>
  Policy.load({
    files: Object.entries(files).map(([path, text]) => ({path, bytes: bytesOf(text)})),
    links: [],
    overlay: {...NO_CONFIGURATION, settings},
    configurationFile,
    ruleIds: RULE_IDS,
  })

const situations = fc.record({
  path: names,
  text: contents.filter(text => text !== ''),
  isExecutable: fc.boolean(),
  settings: configurations,
  attributes: attributeLines,
  section: sections,
})

async function contextFor({path, text, isExecutable, settings, attributes, section}): Promise<any> {
  const policy = (await policyOf({'.gitattributes': attributes, '.editorconfig': section}, settings)).of(path)
  const mode = isExecutable ? 'executable' : 'plain'
  return runRules({path, mode, info: scan([bytesOf(text)]), policy, isInGit: true})
}

const cuts = fc.array(fc.nat(60), {maxLength: 12})
function split(bytes, offsets) {
  const ends = [...offsets.toSorted((left, right) => left - right), bytes.length]
  return ends.map((end, index) => bytes.subarray(ends[index - 1] ?? 0, end))
}

describe('a fix', () => {
  test('leaves no finding that it could have fixed, so a second one changes nothing', () =>
    fc.assert(
      fc.asyncProperty(situations, fc.boolean(), async (situation, unsafe) => {
        const file = await contextFor(situation)
        const {fixed, circular} = fixFile(file, [bytesOf(situation.text)], {unsafe})
        expect(circular).toBeUndefined()
        const bytes = fixed ? toBuffer(fixed.content) : bytesOf(situation.text)
        if (bytes.length === 0) return
        const after = runRules({...file, mode: fixed?.mode ?? file.mode, info: scan([bytes])})
        const left = adjust(after).filter(
          ({fix}) => fix?.kind === 'edit' && (unsafe || fix.safety === 'safe'),
        )
        expect(left.map(({rule}) => rule)).toEqual([])
        expect(fixFile(after, [bytes], {unsafe})).toEqual({})
      }),
      runs(1000),
    ))

  test('changes only what its findings name', () =>
    fc.assert(
      fc.asyncProperty(situations, async situation => {
        const file = await contextFor(situation)
        const rules = adjust(file).flatMap(({rule, fix}) => (fix?.safety === 'safe' ? [rule] : []))
        const {fixed} = fixFile(file, [bytesOf(situation.text)], {unsafe: false})
        if (rules.length === 0) expect(fixed).toBeUndefined()
        if (!fixed) return
        const [before, after] = [bytesOf(situation.text), toBuffer(fixed.content)].map(bytes =>
          toUtf8(bytes).toString('latin1'),
        )
        const has = pattern => rules.some(rule => pattern.test(rule))
        if (file.info.isBinary || !has(/ending|-cr|newline|shebang|bom/)) expect(after).toBe(before)
        if (!has(/executable|shebang|bom/)) expect(fixed.mode).toBe(file.mode)
        if (!has(/shebang|bom|-cr|newline/) && before.includes('\n') && situation.section === '') {
          expect(after.replace(/\r*\n/g, '\n')).toBe(before.replace(/\r*\n/g, '\n'))
        }
        // Whatever else happens, no character of the body is added, lost or moved.
        const body = text => text.replace(/[\r\n]/g, '')
        if (!has(/shebang|bom|stray/)) expect(body(after)).toBe(body(before))
      }),
      runs(1000),
    ))
})

test('the full scan, the fast path and the fix are the same however the bytes are split', () =>
  fc.assert(
    fc.asyncProperty(situations, cuts, async (situation, offsets) => {
      const [file, bytes] = [await contextFor(situation), bytesOf(situation.text)]
      const [whole, pieces] = [[bytes], split(bytes, offsets)].map(chunks => {
        const quickScan = new QuickScanner()
        for (const chunk of chunks) quickScan.push(chunk)
        const {fixed} = fixFile(file, chunks, {unsafe: true})
        return [scan(chunks), quickScan.finish() ?? scan(chunks), fixed && toBuffer(fixed.content)]
      })
      expect(pieces).toEqual(whole)
    }),
    runs(1000),
  ))

test('the fast path gives a placeholder only for a plain file, and otherwise exact content info or none', () =>
  fc.assert(
    fc.property(situations, cuts, ({text, isExecutable}, offsets) => {
      let info
      const sink = new QuickScanSink(
        {mode: isExecutable ? 'executable' : 'plain'},
        {},
        found => (info = found),
      )
      for (const chunk of split(bytesOf(text), offsets)) sink.push(chunk)
      sink.end()
      if (isExecutable || (info && !isPlaceholder(info))) expect(info).toEqual(scan([bytesOf(text)]))
      else if (info) expect(text).not.toMatch(/[\r\0]/)
    }),
    runs(1000),
  ))

test('a file that passes the fast path has no finding in a full scan', () =>
  fc.assert(
    fc.asyncProperty(situations, async situation => {
      const text = situation.text.replace(/[\r\0]/g, '') || 'a'
      const file = await contextFor({...situation, text, isExecutable: false})
      const quickScan = new QuickScanner()
      quickScan.push(bytesOf(text))
      const info = quickScan.finish()
      if (info && adjust(runRules({...file, info})).length === 0) expect(adjust(file)).toEqual([])
    }),
    runs(1000),
  ))

// Commands repeat the run's flags, and only on disk is it known whether `chmod` will do.
const verdictOf = report =>
  JSON.parse(
    JSON.stringify(report)
      .replace(/ --staged --no-only-new/g, '')
      .replace(
        /`git -c [^`]*?update-index --chmod=(.x) (.*?) && git checkout-index -f \2 [^`]*`/g,
        '`chmod $1 $2`',
      ),
  )

test('the verdict is the same from the disk, the index and the commit', () =>
  fc.assert(
    // Without eol=crlf, under which the disk rightly has CRs that the blob has not.
    fc.property(fc.array(situations, {minLength: 100, maxLength: 100}), configurations, (all, settings) => {
      const files = all.flatMap(({path, text, isExecutable, attributes, section}, index) => [
        [`${index}/${path}`, isExecutable ? executable(text) : text],
        [`${index}/.gitattributes`, `${attributes.replace('eol=crlf', '')}\n`],
        [`${index}/.editorconfig`, `${section}\n`],
      ])
      const repo = Repo.with({...Object.fromEntries(files), '.eolint.yml': `${JSON.stringify(settings)}\n`})
      const [disk, commit] = [repo.report(), repo.report('--rev', 'HEAD')]
      repo.git('update-ref', '-d', 'HEAD')
      expect(verdictOf(disk)).toEqual(verdictOf(commit))
      expect(verdictOf(repo.report('--staged', '--no-only-new'))).toEqual(verdictOf(commit))
    }),
    {...runs(3), endOnFailure: true},
  ))

describe('on arbitrary bytes', () => {
  const SYNTAX = [
    ...'*?[]{},!^-\\/"#;:= \t\n\r\0\xff.aA1&',
    '**',
    '[attr]',
    'text',
    'eol=lf',
    '[:alpha:]',
    '..',
    're:',
    '(',
    ')',
    '+',
    '[patterns]\n',
    ' = LF\n',
    'end_of_line',
    'root',
    'overrides',
    'exclude: ',
  ]
  const noise = fc.oneof(joined(SYNTAX, 40), contents)

  test.each(['.gitattributes', '.editorconfig', '.hgeol', 'package.json', '.eolint.yml'])(
    '%s is read, or refused in plain words',
    name =>
      fc.assert(
        fc.asyncProperty(noise, joined([...'a/.1A'], 8, 1), async (text, path) => {
          const loading =
            name === '.eolint.yml'
              ? policyOf({}, {}, {path: name, bytes: bytesOf(text)})
              : policyOf({[name]: text})
          const outcome = await loading.then(
            policy => policy.of(path).declarations,
            error => error,
          )
          expect(outcome).toBeInstanceOf(outcome instanceof Failure ? Failure : Array)
        }),
        runs(500),
      ),
  )

  test('a shebang gets readable messages', () =>
    fc.assert(
      fc.asyncProperty(
        situations,
        joined([...SYNTAX, 'env', '/usr/bin/env', ' -S', "'", '\xa0', '/bin/sh'], 12),
        async (situation, line) => {
          for (const {message} of adjust(await contextFor({...situation, text: `#!${line}`})))
            expect(message).not.toMatch(/[\0-\x1f]|undefined/)
        },
      ),
      runs(1000),
    ))

  test("git's output is parsed", () =>
    fc.assert(
      fc.property(
        fc.oneof(noise, joined(['100644', ' ', '\0', '\t', '\n', ':', 'R', 'blob', '7', 'a'.repeat(40)], 30)),
        cuts,
        (text, offsets) => {
          const bytes = bytesOf(text)
          const parsers = [
            parseDifferences,
            parseIndexListing,
            parseTreeListing,
            input => parseTreeObject(input, '', 20, ['R', 'blob', '7']),
            input => parseTreeObject(input, '', 20),
          ]
          for (const parse of parsers) expect(parse(bytes).length).toBeLessThanOrEqual(bytes.length)
          const [whole, pieces] = [[bytes], split(bytes, offsets)].map(chunks => {
            const parser = new BatchParser(() => undefined)
            for (const chunk of chunks) parser.push(chunk)
            return parser.finished
          })
          expect(pieces).toBe(whole)
        },
      ),
      runs(1000),
    ))

  test('a path survives the round trip', () =>
    fc.assert(
      fc.property(
        joined(['a', '\xc3', '\xa9', '\xed\xb2\x80', '\xf0\x9f\x92\x80', '\xf0\x9f', '\xff'], 8),
        text => {
          expect(encodeBytes(decodeBytes(bytesOf(text))).toString('latin1')).toBe(text)
        },
      ),
      runs(1000),
    ))
})
