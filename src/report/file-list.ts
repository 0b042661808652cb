// The summary's lists of files.
import {locationOf} from '../config/policy-file'
import {isSerious, type Finding} from '../lint/finding'
import {groupBy} from '../util/collections'
import {extensionOf, uriOf} from '../util/paths'
import {capitalised, clipped, code, shorten, words, shortId} from '../util/text'
import {adviceWithoutAllow, fixCommand, type Invocation} from './advice'
import {hasSequence} from './how-to-fix'
import {foldedList, inline, paragraphs} from './markdown'
import {shownLevel, type Summary} from './summary-parts'

export const ICONS = {error: '❌', warning: '⚠️', notice: 'ℹ️'}
const ROOM_FOR_CLOSING = 400

// GitHub shows these without line numbers, unless it is asked for their text.
const RENDERED =
  words(`md markdown mdown mkd mkdn mdwn mdx rmd qmd litcoffee rst rest adoc asciidoc asc org textile rdoc creole
  mediawiki wiki pod pod6 ipynb csv tsv svg geojson topojson mmd mermaid stl`)

interface ListOptions {
  mostBytes: number
  isFixed?: boolean
}

export function fileList(findings: Finding[], summary: Summary, options: ListOptions): string {
  const byFile = groupBy(findings, ({commit = '', path}) => `${commit} ${path}`)
  return foldedList([...byFile.values()], ofFile => fileItem(ofFile, summary, options), {
    join: paragraphs,
    mostBytes: options.mostBytes - ROOM_FOR_CLOSING,
    rest: "The job's log",
  })
}

/** One sentence on what is wrong with a file, and the details in small print. */
function fileItem(findings: Finding[], summary: Summary, options: ListOptions): string {
  const [first, ...others] = findings
  if (!first) return ''

  let sentence = first.message
  for (const {line, message} of others) {
    const place = line === first.line ? '' : `at line ${line} `
    sentence += `; ${place}it also ${message}`
  }

  const details = findings.flatMap(finding => detailsOf(finding, summary.invocation, options))
  const icon = options.isFixed ? '✅' : ICONS[shownLevel(first, summary)]
  const where = first.commit ? `In commit ${shortId(first.commit)}, ` : ''
  const smallPrint = `<sub>${inline(details.join('. '))}.</sub>`
  return `${icon} ${where}${linkTo(first, summary)} ${inline(sentence)}.<br>${smallPrint}`
}

function linkTo({path, line, commit}: Finding, {repositoryUrl, head}: Summary): string {
  const query = RENDERED.has(extensionOf(path)) ? '?plain=1' : ''
  const name = code(`${shorten(path, 300)}:${line}`)
  return `[${inline(name)}](${repositoryUrl}/blob/${commit ?? head}/${uriOf(path)}${query}#L${line})`
}

function detailsOf(finding: Finding, invocation: Invocation, {isFixed}: ListOptions): string[] {
  const {commit} = finding
  const details = [citation(finding)]

  // "How to fix it" leaves out notices, and findings in earlier commits.
  const needsAdvice = commit !== undefined || !isSerious(finding)
  if (needsAdvice && !isFixed && !hasSequence(finding)) {
    const advice = adviceWithoutAllow(finding, invocation)
    if (advice) details.push(capitalised(advice))
  }

  const command = commit ? fixCommand(finding, invocation) : undefined
  if (command) details.push(`Fix: ${code(command)}`)
  return details
}

function citation({rule, policy}: Finding): string {
  const name = `Rule ${code(rule)}`
  if (!policy) return name
  if (typeof policy === 'string') return `${name}: ${policy}`
  return `${name}: ${code(locationOf(policy))} has ${clipped(policy.text, 200)}`
}
