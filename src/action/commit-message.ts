// The default message of the fix commit.
import type {Rewrite} from '../fix/plan'
import {isAboutMode, type Finding} from '../lint/finding'
import {addsAttributes, editOf} from '../lint/fixes'
import {ENDING_NAMES} from '../lint/rules/shared'
import {whyAttributes} from '../report/sentences'
import {compact, unique} from '../util/collections'
import {counted, escapeCharacter, listed, shorten, visible} from '../util/text'

const FILES_LISTED = 50

/** What GitHub acts on in a commit message: `@name`, `#12`, `GH-12`, links and `[skip ci]`. */
const ACTIVE_CHARACTERS = /[@#[:<]|(?<=\bgh)-(?=\d)/gi

export function describeRewrites(rewrites: Rewrite[]): string {
  const findings = rewrites.flatMap(rewrite => rewrite.findings)
  const topics = listed(topicsOf(findings), 'and')
  const subject = `Fix ${topics} in ${counted(rewrites.length, 'file')}`

  const lines = rewrites.slice(0, FILES_LISTED).map(describeRewrite)
  const unlisted = rewrites.length - lines.length
  if (unlisted > 0) lines.push(`- and ${counted(unlisted, 'more file')}`)

  return compact([subject, lines.join('\n'), whyAttributes(findings)]).join('\n\n')
}

function topicsOf(findings: Finding[]): string[] {
  const spliced = findings.filter(finding => editOf(finding)?.splice)

  const topics: string[] = []
  if (findings.some(fixesEndings)) topics.push('line endings')
  if (spliced.some(({subject}) => subject === 'content')) topics.push('byte-order marks')
  if (spliced.some(({subject}) => subject === 'shebang')) topics.push('shebangs')
  if (findings.some(isAboutMode)) topics.push('file modes')
  return topics.length > 0 ? topics : ['line endings']
}

function fixesEndings(finding: Finding): boolean {
  const edit = editOf(finding)
  if (edit?.endings || edit?.append) return true
  return addsAttributes(finding)
}

function describeRewrite(rewrite: Rewrite): string {
  const name = visible(shorten(rewrite.path, 200)).replace(ACTIVE_CHARACTERS, escapeCharacter)
  const fixes = describeFixes(rewrite)
  return fixes ? `- ${name}: ${fixes}` : `- ${name}`
}

/** Empty for a rewrite that has no findings. */
export function describeFixes({findings}: Rewrite): string {
  return unique(findings.map(describeFix)).join(', ')
}

/** Not the finding's message, which can quote the file. */
function describeFix(finding: Finding): string {
  const {splice, endings, append, mode} = editOf(finding) ?? {}

  const changes: string[] = []
  if (finding.fix?.kind === 'attributes') {
    changes.push(finding.fix.purpose === 'rescue' ? 'mark files as binary' : 'add an eol attribute')
  }
  if (splice) {
    changes.push(finding.subject === 'content' ? 'remove the byte-order mark' : 'fix the shebang')
  }
  if (endings) changes.push(endings.to ? `convert to ${ENDING_NAMES[endings.to]}` : 'fix stray CRs')
  if (append) changes.push('add the final newline')
  if (mode === 'executable') changes.push('set the executable bit')
  if (mode === 'plain') changes.push('clear the executable bit')
  return `${changes.join(' and ')} (${finding.rule})`
}
