// Proposes the .gitattributes lines that fit a repository's files.
import {isAbsolute} from 'node:path'
import {BINARY_EXTENSIONS} from '../analyze/file-types/names'
import {isBuildOutput, type Protection} from '../analyze/file-types/protected'
import {testDataOf} from '../analyze/file-types/test-data'
import {patternForPath, patternForType, patternsFor} from '../config/gitattributes/patterns'
import {readAttributes} from '../config/gitattributes/read'
import {ATTRIBUTES, linesOf, type Origin} from '../config/policy-file'
import type {FileContext} from '../lint/file-context'
import {isInlinedUnderCatchAll} from '../lint/fix-risks'
import {KEEP_LF} from '../lint/rules/advice'
import {compact, groupBy} from '../util/collections'
import {byteString, encodeBytes, nameOf} from '../util/paths'

// With plain `text`, git would corrupt a binary that the pattern comes to match, and show stored CRLF as an edit.
const SCRIPT = KEEP_LF
const CATCH_ALL = '* text=auto'

const SECTIONS = {
  [SCRIPT]: 'Scripts cannot run with CRLF.',
  'text eol=crlf': 'These get CRLF in every checkout.',
  binary: 'Git must never convert these, even if they look like text.',
  '-text': 'In these formats a CR is data, so git must keep it.',
}

const EXCEPTIONS =
  'Exceptions for single files and folders. -text keeps the exact bytes, as test data needs.'

/** The attributes that a file needs. `auto` is what the catch-all gives. */
type Wanted = keyof typeof SECTIONS | 'auto'

// With fewer scripts than this in a language that also has modules, naming them is more exact than a wildcard.
const WILDCARD_FROM = 5

/**
 * Returns the lines that the repository's .gitattributes lacks, with comments, or '' if it lacks none. They belong
 * above the `existing` text, where they cannot override it. No pattern for a folder matches any of the `unread` files.
 */
export function proposeAttributes(
  files: FileContext[],
  unread: string[],
  existing: string,
): string {
  const scripts = new Set<string>()
  const named: string[] = []
  const general = new Map<string, Wanted>()
  const particular = new Map<string, Wanted>()
  for (const [type, members] of groupBy(files, ({path}) => patternForType(path))) {
    const needs = members.map(needOf)
    const common = type.startsWith('*') ? commonNeed(members, needs) : 'auto'
    general.set(type, common)
    for (const [at, file] of members.entries()) {
      if (file.evidence.protection) {
        particular.set(patternForProtected(file.path, file.evidence.protection), '-text')
        continue
      }
      const need = file.kind === 'binary' && common.startsWith('text') ? '-text' : needs[at]!
      if (need === SCRIPT) scripts.add(file.path)
      if (need === common || need === 'auto' || (common === 'binary' && need === '-text')) continue
      const folder = need === '-text' ? testDataOf(file.path, file)?.folder : undefined
      if (need === SCRIPT) named.push(file.path)
      else particular.set(patternForPath(folder ?? file.path), need)
    }
  }
  const others = files.flatMap(({path}) => (scripts.has(path) ? [] : path)).concat(unread)
  for (const pattern of patternsFor(named, others)) particular.set(pattern, SCRIPT)
  const linesFor = (needs: Map<string, Wanted>, only?: string): string[] =>
    [...needs]
      .flatMap(([pattern, need]) => (need === (only ?? need) ? `${pattern} ${need}` : []))
      .sort()
  const sections = new Map([
    ['Git stores text with LF, and gives each checkout the ending of its platform.', [CATCH_ALL]],
    ...Object.entries(SECTIONS).map(([need, title]): [string, string[]] => [
      title,
      linesFor(general, need),
    ]),
    [EXCEPTIONS, linesFor(particular)],
  ])
  const missing = missingLines([...sections.values()].flat(), files, existing)
  const paragraphs = Array.from(sections, ([title, lines]) => {
    const own = compact(lines.map(line => missing.get(line)))
    return own.length > 0 && `# ${title}\n${own.join('\n')}\n`
  })
  return compact(paragraphs).join('\n')
}

/** Maps each line that would give some file an attribute that it lacks to the text to write. */
function missingLines(
  lines: string[],
  files: FileContext[],
  existing: string,
): Map<string, string> {
  const {rules} = readAttributes({path: ATTRIBUTES, bytes: encodeBytes(lines.join('\n'))}, true)
  const matched = lines.map((): FileContext[] => [])
  for (const file of files) {
    for (const {origin} of rules.matching(byteString(file.path))) {
      matched[origin.line - 1]!.push(file)
    }
  }

  const written = new Set(linesOf(existing).map(line => line.trim().replace(/\s+/g, ' ')))
  const givenEol = new Set<FileContext>()
  const missing = new Map<string, string>()
  for (const [at, line] of lines.entries()) {
    const own = matched[at]!
    if (own.some(file => wouldOverride(line, file))) continue
    const setsEol = / eol=\w+$/.test(line)
    const lacks = (file: FileContext): boolean =>
      !isFromRepository(file.policy.attributes.last) || (setsEol && lacksEol(file))
    // An existing line overrides this exception's `-text`, but its files must still not get our `eol`.
    const undoesEol =
      line.endsWith(' -text') && own.some(file => givenEol.has(file) && lacksEol(file))
    const text =
      own.length === 0 || own.some(lacks) ? line : undoesEol && line.replace(/-text$/, '!eol')
    if (!text || written.has(text)) continue
    missing.set(line, text)
    if (setsEol) for (const file of own) givenEol.add(file)
  }
  return missing
}

function lacksEol({policy: {attributes}}: FileContext): boolean {
  return !isFromRepository(attributes.eol?.origin) && attributes.text?.value !== 'off'
}

/** This machine's own attributes do not reach other clones. */
function isFromRepository(origin: Origin | undefined): boolean {
  return origin !== undefined && nameOf(origin.file) === ATTRIBUTES && !isAbsolute(origin.file)
}

/** Even from a line above, `text` overrides the old `crlf` attribute, and `-text` switches off a lone `eol`. */
function wouldOverride(line: string, {policy}: FileContext): boolean {
  const existing = policy.attributes.text?.origin.text ?? ''
  if (/ -?(text|binary)\b/.test(existing)) return false
  return / -?crlf\b/.test(existing) || (existing.includes(' eol=') && / (-text|binary)$/.test(line))
}

function needOf(file: FileContext): Wanted {
  const {path, kind, wanted, info, shebang, extension, policy} = file
  if (file.evidence.protection || info.ignored || isInlinedUnderCatchAll(file)) return '-text'
  // Git knows other binaries by their bytes.
  if (kind === 'binary') {
    return BINARY_EXTENSIONS.has(extension) || info.signature === 'data' ? 'binary' : 'auto'
  }
  // Test data must not fall under a named ending, which would make its fixes safe.
  const mayHaveFinding = info.hasCr || info.hasUtf8Bom || kind === 'script' || kind === 'batch'
  if (mayHaveFinding && testDataOf(path, file)) return '-text'
  const isGenerated = policy.attributes.isGenerated || (kind === 'text' && isBuildOutput(path))
  if (kind === 'wide' || !wanted || wanted === 'cr' || (isGenerated && info.hasCr)) return '-text'
  // A file that was downloaded raw opens in these editors only if the blob itself has CRLF.
  const needsCrlfBlob = (kind === 'basic' || kind === 'studio') && info.hasCr
  if (wanted === 'crlf') return shebang || needsCrlfBlob ? '-text' : 'text eol=crlf'
  return kind === 'script' || kind === 'env' || kind === 'unix' ? SCRIPT : 'auto'
}

function patternForProtected(path: string, {folder, extension}: Protection): string {
  return folder && extension
    ? patternForPath(folder, `**/*.${extension}`)
    : patternForPath(folder || path)
}

function isTestData(file: FileContext): boolean {
  const testData = testDataOf(file.path, file)
  return testData !== undefined && !testData.isInput
}

/** What a wildcard for the extension should say. Files that need something else get a line of their own. */
function commonNeed(members: FileContext[], needs: Wanted[]): Wanted {
  const scripts = needs.filter(need => need === SCRIPT).length
  const isShellType = members.some(({isShell, extension}) => isShell && extension.endsWith('sh'))
  if (scripts > 0 && isShellType) return SCRIPT
  if (scripts >= WILDCARD_FROM && !members.some(isTestData)) return SCRIPT
  if (scripts > 0 || needs.includes('auto')) return 'auto'
  if (members.some(({format}) => format?.ownsExtension) && needs.every(need => need === '-text')) {
    return '-text'
  }
  return (['text eol=crlf', 'binary'] as const).find(need => needs.includes(need)) ?? 'auto'
}
