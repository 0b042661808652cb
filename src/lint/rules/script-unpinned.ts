import {hasCrlf} from '../../analyze/content/endings'
import {hasShellExtension} from '../../analyze/file-types/names'
import {suffixOf} from '../../util/paths'
import {counted} from '../../util/text'
import {keyOfAddition, mergedAdditions, proposing} from '../attributes/fix'
import {KEEP_LF} from '../attributes/lines'
import {attributeLine} from '../attributes/one-file'
import {isAdded, type RuleContext} from '../file-context'
import type {Finding, Problem} from '../finding'
import {askForLf, mergedAdvice} from './advice'
import type {Rule} from './rule'
import {harmOfCrlf, lacksEolAttribute, lineAgainstLf} from './shared'

export const scriptUnpinned: Rule = {
  id: 'script-unpinned',
  level: 'notice',
  subject: 'configuration',
  reads: 'first-bytes',
  summary: 'A script should have an `eol` attribute, so that no checkout gives it CRLF.',
  applies: 'It is a warning for a script that a change adds.',
  explanation: `Git for Windows checks an LF script out with CRLF, unless \`.gitattributes\` says otherwise. The
script then fails in Docker, in WSL or in a published package, though the commit is right.

It is a warning when a change adds a file that cannot work with CRLF, such as a shell script, an executable
script, a package's \`bin\` or a Dockerfile with a here-document. Existing files get one notice between them,
and only in a check of the whole repository. Under \`eol: lf\`, that notice is about every text file.`,
  fixes: `Safe: adds lines such as \`*.sh text=auto eol=lf\` to \`.gitattributes\`, above your own. They change no
stored file. It is unsafe if that file is generated or untracked, or would be new in a REUSE project. There is
none for a script that is to keep its CRLF. To a pull request, the action commits only the line for \`*.sh\`.`,
  check(file) {
    if (!lacksEolAttribute(file)) return undefined

    const {plannedFix} = file.evidence
    if (plannedFix && plannedFix.group.purpose !== 'rescue') {
      const level = isAdded(file) ? 'warning' : undefined
      return {level, message: messageFor(1), lacksLine: 'lf', ...proposing(plannedFix)}
    }
    if (!mayBreakWithCrlf(file)) return undefined
    return {message: messageFor(1), lacksLine: 'lf', remedy: adviceWithoutPlan(file)}
  },
  group: {key: keyOfAddition, merge},
}

function mayBreakWithCrlf(file: RuleContext): boolean {
  if (harmOfCrlf(file)) return true
  // A new module may have a shebang that nobody runs.
  return file.kind === 'script' && !isAdded(file)
}

/** The planner has no line for a file that is not sure to have LF. */
function adviceWithoutPlan(file: RuleContext): Problem['remedy'] {
  const {targetEnding, endings, policy, evidence} = file
  // If something depends on its CRs, git must not convert it at all.
  const keepsCrs = hasCrlf(endings) && (targetEnding !== 'lf' || evidence.protection !== undefined)
  if (keepsCrs || targetEnding === 'crlf') return [attributeLine(file, '-text')]

  const line = attributeLine(file, KEEP_LF)
  const opponent = lineAgainstLf(policy)
  return opponent ? [line, askForLf(opponent, file)] : [line]
}

function messageFor(count: number): string {
  const others = count > 1 ? `, like ${counted(count - 1, 'other script')}` : ''
  return `has no \`eol\` attribute${others}, so a checkout on Windows gets CRLF and fails in Docker or WSL`
}

function messageForAllText(count: number): string {
  const others = count > 1 ? `, like ${counted(count - 1, 'other file')}` : ''
  return `has no \`eol\` attribute${others}, so a checkout on Windows gets CRLF in spite of \`eol: lf\``
}

function merge(findings: [Finding, ...Finding[]]): Finding {
  const [first] = findings
  const count = findings.length
  if (!first.addition) {
    const remedy = mergedAdvice(findings.flatMap(finding => finding.remedy ?? []))
    return {...first, count, message: messageFor(count), remedy}
  }

  const merged = {...first, ...mergedAdditions(first, findings, pathsToName(findings))}
  if (first.addition.purpose === 'scripts') return {...merged, count, message: messageFor(count)}

  const fileCount = first.addition.paths.length
  return {...merged, count: fileCount, message: messageForAllText(fileCount)}
}

/** One shell script of each extension is enough for a command that adds the lines of them all. */
function pathsToName(findings: Finding[]): string[] {
  const byKind = new Map<string, string>()
  for (const {path, addition} of findings) {
    const isByType = hasShellExtension(path) && addition?.lines[0]?.text.startsWith('*')
    const kind = isByType ? `*${suffixOf(path)}` : path
    if (!byKind.has(kind)) byKind.set(kind, path)
  }
  return [...byKind.values()]
}
