// Proposes a .gitattributes that fits what a repository holds.
import {patternForPath, patternForType} from '../policy/attribute-advice'
import {isTestData, isTestInput, testDataFolder} from '../policy/test-data'
import type {Subject} from '../rules/rule'
import {BINARY_EXTENSIONS} from '../scan/names'

const SECTIONS = {
  'text eol=lf': 'Scripts cannot run with CRLF.',
  'text eol=crlf': 'These get CRLF in every checkout.',
  binary: 'Never converted, even where they look like text.',
  '-text': 'Kept byte for byte.',
}

/** `auto` is what the first line gives. */
type Need = keyof typeof SECTIONS | 'auto'

// With fewer scripts than this in a language that also has modules, naming them is more exact than a wildcard.
const WILDCARD_FROM = 5

export function proposeAttributes(subjects: Subject[]): string {
  const byType = new Map<string, Subject[]>()
  for (const subject of subjects) {
    const type = patternForType(subject.path)
    if (!byType.get(type)?.push(subject)) byType.set(type, [subject])
  }

  const general = new Map<string, Need>()
  const particular = new Map<string, Need>()
  for (const [type, members] of byType) {
    const common = type.startsWith('*') ? commonNeed(members) : 'auto'
    if (common !== 'auto') general.set(type, common)
    for (const subject of members) {
      const need = needOf(subject)
      // Test data must not fall under a named ending, which would make its fixes safe.
      const folder = need === '-text' ? testDataFolder(subject.path) : undefined
      const gitSeesBinary = subject.kind === 'binary' && need === '-text' && common === 'auto'
      const isCovered =
        need === common || need === 'auto' || gitSeesBinary || (common === 'binary' && need === '-text')
      if (!isCovered) particular.set(patternForPath(folder ?? subject.path), need)
    }
  }
  return [
    '# Git stores text with LF, and gives each checkout the ending of its platform.\n* text=auto\n',
    ...sections(general),
    ...sections(particular),
  ].join('\n')
}

function sections(lines: Map<string, Need>): string[] {
  return (Object.keys(SECTIONS) as (keyof typeof SECTIONS)[]).flatMap(need => {
    const patterns = [...lines].flatMap(([pattern, own]) => (own === need ? [pattern] : [])).sort()
    return patterns.length > 0
      ? [`# ${SECTIONS[need]}\n${patterns.map(pattern => `${pattern} ${need}\n`).join('')}`]
      : []
  })
}

function needOf({path, kind, wanted, facts, shebang, isShell, extension, policy}: Subject): Need {
  if (kind === 'binary')
    return BINARY_EXTENSIONS.has(extension) || facts.signature === 'data' ? 'binary' : '-text'
  const isDelicate =
    (facts.hasCr || facts.hasUtf8Bom || kind === 'script' || kind === 'batch') &&
    (isTestData(path) || isTestInput(path, {kind, extension}))
  if (
    isDelicate ||
    kind === 'wide' ||
    !wanted ||
    wanted === 'cr' ||
    (policy.attributes.isGenerated && facts.hasCr)
  )
    return '-text'
  if (wanted === 'crlf') return shebang ? '-text' : 'text eol=crlf'
  return isShell || kind === 'script' ? 'text eol=lf' : 'auto'
}

/** What a wildcard for the extension should say. Files that need something else get a line of their own. */
function commonNeed(members: Subject[]): Need {
  const needs = members.filter(({path}) => !isTestData(path)).map(needOf)
  const count = (need: Need): number => needs.filter(own => own === need).length
  const scripts = count('text eol=lf')
  if (members.some(({isShell, extension}) => isShell && extension.endsWith('sh')) && scripts > 0)
    return 'text eol=lf'
  if (scripts >= WILDCARD_FROM && !members.some(({path}) => isTestData(path))) return 'text eol=lf'
  const all = members.map(needOf)
  if (all.includes('auto') || scripts > 0) return 'auto'
  return (
    (['text eol=crlf', 'binary', '-text'] as const).find(
      need => count(need) > 0 || all.every(own => own === need),
    ) ?? 'auto'
  )
}
