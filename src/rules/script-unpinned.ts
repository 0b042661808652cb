import {code, counted, formatNumber} from '../base/text'
import {patternForPath, patternForType} from '../policy/gitattributes/advice'
import type {Evidence} from '../model/evidence'
import type {Finding} from '../model/finding'
import type {Draft, Rule} from './rule'

const LINES_SHOWN = 8

export const scriptUnpinned: Rule = {
  id: 'script-unpinned',
  level: 'notice',
  summary: 'A script should have an `eol` attribute, so that no checkout gives it CRLF.',
  explanation: `Git for Windows sets \`core.autocrlf\`, which checks an LF script out with CRLF. It then fails in
Docker and WSL, though the commit is right. An \`eol\` attribute or \`-text\` prevents that. The rule reports once
per run, on the first such script, with the lines to add.`,
  fixes: "Unsafe: adds the lines to the root's `.gitattributes`.",
  check(file) {
    const {kind, isInGit, isTemplate, path, policy} = file
    const {eol, text} = policy.attributes
    if (kind !== 'script' || !isInGit || isTemplate || eol || text?.value === 'off') return undefined
    return {path, line: 1, message: '', fix: {safety: 'unsafe', attributeLines: [pinFor(file)]}}
  },
  group: {key: () => '', merge},
}

function pinFor({path, isShell, wanted, policy}: Evidence): string {
  if (wanted !== 'lf') return `${patternForPath(path)} -text`
  // A wildcard would undo earlier exemptions, and with plain `text` it would corrupt a script's payload.
  const pattern =
    isShell && !policy.hasExemptions && /\.\w*sh$/i.test(path) ? patternForType(path) : patternForPath(path)
  return `${pattern} ${pattern.startsWith('*') ? 'text=auto' : 'text'} eol=lf`
}

function merge(findings: Finding[]): Draft {
  const all = [...new Set(findings.flatMap(({fix}) => fix?.attributeLines ?? []))]
  const lines = [...all.filter(line => line.startsWith('*')), ...all.filter(line => !line.startsWith('*'))]
  const more = lines.length > LINES_SHOWN ? ` and ${formatNumber(lines.length - LINES_SHOWN)} more` : ''
  const others = findings.length > 1 ? `, like ${counted(findings.length - 1, 'other script')}` : ''
  return {
    path: findings[0]!.path,
    line: 1,
    count: findings.length,
    message: `has no \`eol\` attribute${others}, so a checkout on Windows gets CRLF and fails in Docker or WSL`,
    remedy: `add to .gitattributes: ${lines.slice(0, LINES_SHOWN).map(code).join(', ')}${more}`,
    fix: {safety: 'unsafe', attributeLines: lines},
  }
}
