import {hasCrlf} from '../../analyze/content/endings'
import {ATTRIBUTES} from '../../config/policy-file'
import {counted} from '../../util/text'
import {isLines} from '../advice'
import type {Finding} from '../finding'
import {askForLf, attributeLine, mergedAdvice} from './advice'
import type {Rule} from './rule'

export const scriptUnpinned: Rule = {
  id: 'script-unpinned',
  level: 'notice',
  subject: 'configuration',
  reads: 'first-bytes',
  summary: 'A script should have an `eol` attribute, so that no checkout gives it CRLF.',
  explanation: `Git for Windows sets \`core.autocrlf\`, which checks an LF script out with CRLF. It then fails in
Docker and WSL, though the commit is right. An \`eol\` attribute or \`-text\` prevents that. The rule reports once
per run, on the first such script, with the lines to add.`,
  fixes: "Unsafe: adds the lines to the root's `.gitattributes`.",
  check(file) {
    const {kind, isInGit, isTemplate, path, policy} = file
    const {eol, text} = policy.attributes
    if (kind !== 'script' || !isInGit || isTemplate || eol || text?.value === 'off') return undefined
    // `text` would have git convert bytes that belong to something else.
    const isLf = file.wanted === 'lf' && !(file.protection && hasCrlf(file.endings))
    const protection = attributeLine(file, isLf ? 'text eol=lf' : '-text')
    const opponent = policy.declarations.find(
      ({value, origin, isNative}) => !origin.isCatchAll && !isNative && (value === 'crlf' || value === 'cr'),
    )
    const remedy = isLf && opponent ? [protection, askForLf(opponent.origin, file)] : [protection]
    return {path, line: 1, message: '', remedy, fix: {safety: 'unsafe', attributeLines: protection.lines}}
  },
  group: {key: () => '', merge},
}

function merge(findings: Finding[]): Finding {
  const remedy = mergedAdvice(findings.flatMap(finding => finding.remedy!))
  const attributeLines = remedy.filter(isLines).find(({file}) => file === ATTRIBUTES)?.lines
  const others = findings.length > 1 ? `, like ${counted(findings.length - 1, 'other script')}` : ''
  return {
    ...findings[0]!,
    count: findings.length,
    message: `has no \`eol\` attribute${others}, so a checkout on Windows gets CRLF and fails in Docker or WSL`,
    remedy,
    fix: attributeLines && {safety: 'unsafe', attributeLines},
  }
}
