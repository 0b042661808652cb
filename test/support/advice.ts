// Follows the advice in a report to the letter, as a reader would: from its text alone.
import {existsSync, readFileSync, writeFileSync} from 'node:fs'
import {expect} from '@jest/globals'
import {encodeBytes, splitNul} from '../../src/util/paths'
import {Repo, withoutUnpinned} from './repo'
import {bash, run} from './shell'

const POLICY_FILES = /(^|\/)(\.gitattributes|\.editorconfig|\.?eolint\.yml)$/
const STEP =
  /add (?:to the end|to the top|below line \d+) of `([^`]+)`: ((?:`[^`]+`(?:, )?)+)|`((?:eolint|git(?! diff)|chmod|mkdir) [^`]+)`|write `(#![^`]+)`/g

// A remedy ends with what to do if the file is right as it is.
const TO_KEEP = /(?:^|[;.] )(?=if [^`;]*(?:meant|deliberate|inten[dt]|on purpose)|[^`;.]*`eolint allow)/i

/** Each way that a finding offers, as the text that tells it. */
const WAYS = {
  'its fix': ({message}) => message.match(/: (eolint fix .*)$/)?.[1].replace(/.*/, '`$&`'),
  'the way by hand': ({remedy}) => remedy?.split(TO_KEEP)[0],
  'the way to keep it': ({remedy}) => remedy?.split(TO_KEEP).slice(1).join('; '),
}

// A shebang with a blank to fill in, or with escapes for its bytes, is not to be typed as it stands.
const stepsIn = (text = '') =>
  [...text.matchAll(STEP)].filter(([, , , , shebang = '']) => !/NAME|\\x|…/.test(shebang))

/** If the wording changed so that `STEP` no longer matched, the advice would go untested. */
const hasUnreadAdvice = finding =>
  (finding.fix !== 'none' && !WAYS['its fix'](finding)) ||
  (/`\S+ (-?text|binary)\b[^`]*`(?! in )/.test(finding.remedy ?? '') &&
    !stepsIn(finding.remedy).some(([, file]) => file))

/** Returns the paths that it edited by hand. */
export function follow(repo, text, path?) {
  return stepsIn(text).flatMap(([step, file, lines, command, shebang]) => {
    if (command) {
      const {status, stdout, stderr} = bash(repo.dir, command)
      // `fix` ends with 1 if it leaves another finding.
      if (status > Number(command.startsWith('eolint fix'))) throw new Error(`${command}: ${stdout}${stderr}`)
      return []
    }
    const old = existsSync(repo.path(file ?? path)) ? readFileSync(repo.path(file ?? path), 'latin1') : ''
    if (shebang)
      writeFileSync(
        repo.path(path),
        old.replace(/#![^\r\n]*/, () => shebang),
        'latin1',
      )
    else {
      const ending = old.includes('\r\n') ? '\r\n' : '\n'
      const added = lines.match(/`[^`]+`/g).map(line => line.slice(1, -1) + ending)
      const oldLines = (old + (/[^\n]$/.test(old) ? ending : '')).split(/(?<=\n)/)
      const below = step.startsWith('add to the end')
        ? Infinity
        : Number(/^add below line (\d+)/.exec(step)?.[1] ?? 0)
      const edited = oldLines.toSpliced(below, 0, Buffer.from(added.join('')).toString('latin1'))
      writeFileSync(repo.path(file), edited.join(''), 'latin1')
    }
    return [file ?? path]
  })
}

function attributesOf(repo, paths) {
  const words = splitNul(
    repo.gitWith(encodeBytes(paths.join('\0')), 'check-attr', '-z', '--stdin', 'text', 'eol'),
  )
  return Object.fromEntries(paths.map((path, at) => [path, `${words[at * 6 + 2]} ${words[at * 6 + 5]}`]))
}

const keyOf = ({path, rule, level}) => `${path} ${rule} ${level}`

/** The rule and the steps of some advice. A command counts by its name and flags, and not by its operands. */
function formOf(finding, way) {
  const steps = stepsIn(WAYS[way](finding)).map(
    ([step, , lines, command]) =>
      command?.match(/^\S+( [a-z-]+(?= ))?| [-+]\S+/g).join('') ?? (lines ? step : '#!'),
  )
  return steps.length > 0 ? `${finding.rule}: ${steps}` : undefined
}

/**
 * Follows each form of advice once, in the first source that gives it. A source has a `title`, the `flags` to
 * check with, `create` to make its repository, and `findings` to learn cheaply what it reports.
 */
export async function expectEachFormOfAdviceToWork(sources) {
  const followed = new Set([undefined])
  const isNew = (finding, way) => !followed.has(formOf(finding, way))
  const isFirst = (finding, way) => isNew(finding, way) && followed.add(formOf(finding, way))
  for (const {title, flags, create, findings} of sources) {
    const expected = withoutUnpinned(await findings())
    expect({title, unread: expected.filter(hasUnreadAdvice)}).toEqual({title, unread: []})
    if (!expected.some(finding => Object.keys(WAYS).some(way => isNew(finding, way)))) continue
    const repo = create()
    const reported = repo.report(...flags).findings
    const selects = (finding, way) => finding.rule !== 'script-unpinned' && isFirst(finding, way)
    expectAdviceToWork(repo, flags, reported, {title, selects})
  }
}

/**
 * After each way that a finding offers, it must be gone, no other may appear, and no other file's bytes, verdict
 * or attributes may change. The files with findings are taken in two halves, so that each half watches the other.
 */
export function expectAdviceToWork(repo, flags, findings, {title = '', selects = () => true}: any = {}) {
  const paths = [...new Set(findings.map(({path}) => path))]
  for (const [way, textOf] of Object.entries(WAYS)) {
    const offering = findings.filter(finding => stepsIn(textOf(finding)).length > 0 && selects(finding, way))
    for (const half of [0, 1]) {
      const followed = offering.filter(({path}) => paths.indexOf(path) % 2 === half)
      if (followed.length > 0) expectWayToWork(repo, flags, findings, followed, way, title)
    }
  }
}

function expectWayToWork(original, flags, findings, followed, way, title) {
  const repo = new Repo()
  run('cp', ['-a', `${original.dir}/.`, repo.dir])
  const before = repo.tree()
  const texts = followed.map(WAYS[way])
  const said = texts.join(' ')
  // A finding on many files names them in its lines.
  const isOwn = path =>
    POLICY_FILES.test(path) ||
    followed.some(
      ({path: own, message, count, rule}) =>
        own === path || (/conflict|unpinned/.test(rule) && (count > 1 || message.includes(path))),
    )
  const others = Object.keys(before).filter(
    path => !isOwn(path) && !said.includes(`\`*.${path.split('.').at(-1)} `),
  )
  const attributes = attributesOf(repo, others)

  const edited = followed.flatMap((finding, at) => follow(repo, texts[at], finding.path))
  const fixed = way === 'its fix' || /`chmod/.test(said) ? followed.map(({path}) => path) : []
  const configurations = ['.eolint.yml', '.github/eolint.yml'].filter(
    path => /eolint allow/.test(said) && existsSync(repo.path(path)),
  )
  const added = encodeBytes([...edited, ...fixed, ...configurations].join('\0'))
  if (added.length > 0)
    repo.gitWith(added, '--literal-pathspecs', 'add', '--pathspec-from-file=-', '--pathspec-file-nul')
  repo.git('commit', '--quiet', '--allow-empty', '--message=advice')

  // The ending of a new policy file is up to the reader's editor.
  const left = repo
    .report(...flags)
    .findings.filter(({path, rule}) => rule !== 'line-ending' || path in before || !edited.includes(path))
  const [after, known] = [repo.tree(), findings.map(keyOf)]
  const isSerious = ({level, rule}) => level !== 'notice' && rule !== 'script-unpinned'
  expect({
    title,
    said,
    stays: left.map(keyOf).filter(key => followed.map(keyOf).includes(key)),
    appears: left
      .filter(isSerious)
      .map(keyOf)
      .filter(key => !known.includes(key)),
    verdicts: left.filter(finding => isSerious(finding) && others.includes(finding.path)).map(keyOf),
    bytes: others.filter(path => JSON.stringify(after[path]) !== JSON.stringify(before[path])),
    attributes: attributesOf(repo, others),
  }).toEqual({
    title,
    said,
    stays: [],
    appears: [],
    verdicts: findings.filter(finding => isSerious(finding) && others.includes(finding.path)).map(keyOf),
    bytes: [],
    attributes,
  })
}
