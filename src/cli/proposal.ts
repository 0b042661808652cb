// Proposes a .gitattributes that fits what a repository holds.
import {BINARY_EXTENSIONS} from '../analyze/file-types/names'
import type {Protection} from '../analyze/file-types/protected'
import {testDataOf} from '../analyze/file-types/test-data'
import {patternForPath, patternForType, patternsFor} from '../config/gitattributes/patterns'
import {isInlinedUnderCatchAll} from '../lint/adjustments'
import type {FileContext} from '../lint/file-context'
import {groupBy} from '../util/collections'

const SECTIONS = {
  'text eol=lf': 'Scripts cannot run with CRLF.',
  'text eol=crlf': 'These get CRLF in every checkout.',
  binary: 'Never converted, even where they look like text.',
  '-text': 'The CRs in these formats are data.',
}

/** `auto` is what the first line gives. */
type Need = keyof typeof SECTIONS | 'auto' | 'text=auto eol=lf'

// With fewer scripts than this in a language that also has modules, naming them is more exact than a wildcard.
const WILDCARD_FROM = 5

/** `unread` are the other files in the tree, which no pattern for a folder may reach. */
export function proposeAttributes(files: FileContext[], unread: string[]): string {
  const scripts = new Set<string>()
  const named: string[] = []
  const general = new Map<string, Need>()
  const particular = new Map<string, Need>()
  for (const [type, members] of groupBy(files, ({path}) => patternForType(path))) {
    const needs = members.map(needOf)
    const common = type.startsWith('*') ? commonNeed(members, needs) : 'auto'
    general.set(type, common)
    for (const [at, file] of members.entries()) {
      if (file.protection) {
        particular.set(patternForProtected(file.path, file.protection), '-text')
        continue
      }
      const need = file.kind === 'binary' && common.startsWith('text') ? '-text' : needs[at]!
      if (need === 'text eol=lf') scripts.add(file.path)
      if (need === common || need === 'auto' || (common === 'binary' && need === '-text')) continue
      const folder = need === '-text' ? testDataOf(file.path, file)?.folder : undefined
      if (need === 'text eol=lf') named.push(file.path)
      else particular.set(patternForPath(folder ?? file.path), need)
    }
  }
  const others = files.flatMap(({path}) => (scripts.has(path) ? [] : path)).concat(unread)
  for (const {pattern, isWildcard} of patternsFor(named, others))
    // With plain `text`, git would corrupt a binary that is put in the folder later.
    particular.set(pattern, isWildcard ? 'text=auto eol=lf' : 'text eol=lf')
  const section = (title: string, needs: Map<string, Need>, only?: string): string[] => {
    const lines = [...needs].flatMap(([pattern, need]) =>
      need === (only ?? need) ? [`${pattern} ${need}\n`] : [],
    )
    return lines.length > 0 ? [`# ${title}\n${lines.sort().join('')}`] : []
  }
  return [
    '# Git stores text with LF, and gives each checkout the ending of its platform.\n* text=auto\n',
    ...Object.entries(SECTIONS).flatMap(([need, title]) => section(title, general, need)),
    ...section(
      'Scripts by name, and what is kept byte for byte: test data, and files that something depends on.',
      particular,
    ),
  ].join('\n')
}

function needOf(file: FileContext): Need {
  const {path, kind, wanted, info, shebang, extension, policy} = file
  if (file.protection || info.ignored || isInlinedUnderCatchAll(file)) return '-text'
  // Git knows other binaries by their bytes.
  if (kind === 'binary')
    return BINARY_EXTENSIONS.has(extension) || info.signature === 'data' ? 'binary' : 'auto'
  // Test data must not fall under a named ending, which would make its fixes safe.
  const mayHaveFinding = info.hasCr || info.hasUtf8Bom || kind === 'script' || kind === 'batch'
  if (mayHaveFinding && testDataOf(path, file)) return '-text'
  if (kind === 'wide' || !wanted || wanted === 'cr' || (policy.attributes.isGenerated && info.hasCr))
    return '-text'
  // A file that was downloaded raw opens in these editors only if the blob itself has CRLF.
  const needsCrlfBlob = (kind === 'basic' || kind === 'studio') && info.hasCr
  if (wanted === 'crlf') return shebang || needsCrlfBlob ? '-text' : 'text eol=crlf'
  return kind === 'script' || kind === 'env' || kind === 'unix' ? 'text eol=lf' : 'auto'
}

function patternForProtected(path: string, {folder, extension}: Protection): string {
  if (!folder) return patternForPath(path)
  return extension
    ? patternForPath(folder).replace(/\*\*(?="?$)/, `**/*.${extension}`)
    : patternForPath(folder)
}

function isTestData(file: FileContext): boolean {
  const testData = testDataOf(file.path, file)
  return testData !== undefined && !testData.isInput
}

/** What a wildcard for the extension should say. Files that need something else get a line of their own. */
function commonNeed(members: FileContext[], needs: Need[]): Need {
  const scripts = needs.filter(need => need === 'text eol=lf').length
  const isShellType = members.some(({isShell, extension}) => isShell && extension.endsWith('sh'))
  if (scripts > 0 && isShellType) return 'text eol=lf'
  if (scripts >= WILDCARD_FROM && !members.some(isTestData)) return 'text eol=lf'
  if (scripts > 0 || needs.includes('auto')) return 'auto'
  if (members.some(({format}) => format && !format.sharesExtension) && needs.every(need => need === '-text'))
    return '-text'
  return (['text eol=crlf', 'binary'] as const).find(need => needs.includes(need)) ?? 'auto'
}
