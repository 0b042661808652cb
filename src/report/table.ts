// The table of findings in a summary.
import {locationOf} from '../config/policy-file'
import {isAllow} from '../lint/advice'
import {safetyOf, type Finding} from '../lint/finding'
import {extensionOf, uriOf} from '../util/paths'
import {capitalised, code, formatNumber, shorten, words} from '../util/text'
import {fixCommand, remedyText, type Invocation} from './advice'
import {folded, inline, paragraphs} from './markup'

export interface TableOptions {
  invocation: Invocation
  /** The address of the repository, and the commit that was checked. */
  repositoryUrl: string
  head: string
  isFixed?: boolean
}

export const ICONS = {error: '❌', warning: '⚠️', notice: 'ℹ️'}
export const ROWS_IN_VIEW = 10
// GitHub shows these without line numbers, unless it is asked for their text.
const RENDERED =
  words(`md markdown mdown mkd mkdn mdwn mdx rmd qmd litcoffee rst rest adoc asciidoc asc org textile rdoc creole
  mediawiki wiki pod pod6 ipynb csv tsv svg geojson topojson mmd mermaid stl`)
const ROOM_FOR_CLOSING = 400

export function table(findings: Finding[], options: TableOptions, mostBytes: number): string {
  const rows: string[] = []
  let bytes = ROOM_FOR_CLOSING
  for (const finding of findings) {
    const text = row(finding, options)
    bytes += Buffer.byteLength(text) + 1
    if (bytes > mostBytes) break
    rows.push(text)
  }
  const heading = `| | Where | ${options.isFixed ? 'What was wrong' : 'Problem'} |\n|---|---|---|`
  const whole = (part: string[]): string => (part.length > 0 ? [heading, ...part].join('\n') : '')
  const [more, cut] = [rows.slice(ROWS_IN_VIEW), findings.length - rows.length]
  return paragraphs([
    whole(rows.slice(0, ROWS_IN_VIEW)),
    more.length > 0 && folded(`${formatNumber(more.length)} more`, whole(more)),
    cut > 0 && `${formatNumber(cut)} more did not fit here. The job's log lists every finding.`,
  ])
}

function row(finding: Finding, {repositoryUrl, head, invocation, isFixed}: TableOptions): string {
  const {level, rule, path, line, message, remedy, policy, commit} = finding
  const link = `${repositoryUrl}/blob/${commit ?? head}/${uriOf(path)}${RENDERED.has(extensionOf(path)) ? '?plain=1' : ''}#L${line}`
  // How to keep a file is told once, below the tables.
  const own = isFixed
    ? undefined
    : remedyText({...finding, remedy: remedy?.filter(advice => !isAllow(advice))}, invocation)
  const why =
    typeof policy === 'object' ? `${code(locationOf(policy))} has ${code(shorten(policy.text, 200))}` : policy
  // No one command mends several commits, so each row has its own.
  const command = commit && fixCommand(finding, invocation)
  const sentences = [
    capitalised(message),
    why && `Why: ${why}`,
    own && capitalised(own),
    command && `Fix: ${code(command)}`,
  ]
  const details = [
    isFixed ? code(rule) : `${level} ${code(rule)}`,
    commit && `commit ${commit.slice(0, 12)}`,
    !isFixed && {safe: 'safe fix', unsafe: 'unsafe fix', none: 'fix by hand'}[safetyOf(finding)],
  ]
  const text = `${inline(`${sentences.filter(Boolean).join('. ')}.`)}<br><sub>${inline(details.filter(Boolean).join(' · '))}</sub>`
  return `| ${isFixed ? '✅' : ICONS[level]} | [${inline(code(`${shorten(path, 300)}:${line}`))}](${link}) | ${text} |`
}
