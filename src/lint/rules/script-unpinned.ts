import {hasCrlf} from '../../analyze/content/endings'
import {ATTRIBUTES} from '../../config/policy-file'
import {counted} from '../../util/text'
import {isLines} from '../advice'
import {isAdded, type RuleContext} from '../file-context'
import type {Finding, Problem} from '../finding'
import {safetyOf, type AttributesFix, type Fix} from '../fixes'
import {askForLf, attributeLine, KEEP_LF, mergedAdvice} from './advice'
import type {Rule} from './rule'
import {harmOfCrlf, lacksEolAttribute, lineAgainstLf} from './shared'

export const scriptUnpinned: Rule = {
  id: 'script-unpinned',
  level: 'notice',
  subject: 'configuration',
  reads: 'first-bytes',
  summary: 'A script should have an `eol` attribute, so that no checkout gives it CRLF.',
  explanation: `Git for Windows checks an LF script out with CRLF, unless \`.gitattributes\` says otherwise. The
script then fails in Docker, in WSL or in a published package, though the commit is right.

It is a warning when a change adds a file that cannot work with CRLF, such as a shell script, an executable
script, a package's \`bin\` or a Dockerfile with a here-document. Existing scripts get one notice between them,
and only in a check of the whole repository.`,
  fixes: `Adds a line such as \`*.sh text=auto eol=lf\` to \`.gitattributes\`, which changes no stored file.
That is safe for a new file, and for one that git has checked out with CRLF in this clone. Otherwise it is
unsafe.`,
  check(file) {
    if (!lacksEolAttribute(file)) return undefined
    if (!file.evidence.lfLine) return notice(file)
    const {line, ending} = file.evidence.lfLine
    return {
      level: isAdded(file) ? 'warning' : undefined,
      message: messageFor(1),
      remedy: [line],
      fix: {kind: 'attributes', safety: 'safe', file: line.file, lines: line.lines, ending},
    }
  },
  group: {key: finding => `${safetyOf(finding)} ${attributesFixOf(finding)?.file}`, merge},
}

function notice(file: RuleContext): Problem | undefined {
  const isScript = file.kind === 'script'
  // A new module may have a shebang that nobody runs.
  if (!harmOfCrlf(file) && (!isScript || isAdded(file))) return undefined
  // If something depends on its CRs, git must not convert it at all.
  const isLf = file.wanted === 'lf' && !(file.evidence.protection && hasCrlf(file.endings))
  const line = attributeLine(file, isLf ? KEEP_LF : '-text')
  const opponent = isLf && lineAgainstLf(file.policy)
  const remedy = opponent ? [line, askForLf(opponent, file)] : [line]
  const attributeLines = line.file === ATTRIBUTES ? line.lines : []
  const fix: Fix = {kind: 'attributes', safety: 'unsafe', file: ATTRIBUTES, lines: attributeLines}
  return {message: messageFor(1), remedy, isOnlyIfAdded: !isScript, fix}
}

function messageFor(count: number): string {
  const others = count > 1 ? `, like ${counted(count - 1, 'other script')}` : ''
  return `has no \`eol\` attribute${others}, so a checkout on Windows gets CRLF and fails in Docker or WSL`
}

function attributesFixOf({fix}: Finding): AttributesFix | undefined {
  return fix?.kind === 'attributes' ? fix : undefined
}

function merge(findings: Finding[]): Finding {
  const first = findings[0]!
  const remedy = mergedAdvice(findings.flatMap(finding => finding.remedy ?? []))
  const firstFix = attributesFixOf(first)
  const lines = remedy.filter(isLines).find(({file}) => file === firstFix?.file)?.lines
  // One file for each line is enough for a command that adds them all.
  const paths = new Map(
    findings.toReversed().map(finding => [attributesFixOf(finding)?.lines[0], finding.path]),
  )
  const fix = firstFix && lines && {...firstFix, lines, paths: [...paths.values()].sort()}
  return {...first, count: findings.length, message: messageFor(findings.length), remedy, fix}
}
