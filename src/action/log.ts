// The step's log and its annotations.
import * as core from '@actions/core'
import {visible} from '../base/text'
import type {Finding} from '../engine/finding'
import {annotationOf, logLine} from '../report/annotations'
import {byUrgency} from '../report/wording'

// A runner keeps this many annotations of each level for a step, and drops the rest without a word.
const PLACES = 10

/** No line starts with users' text, which a runner could take for a command. */
export function logFindings(left: Finding[], mended: Finding[]): void {
  const lines = [
    ...mended.map(({rule, path, line, problem}) => `fixed[${rule}] ${visible(path)}:${line}: ${problem}`),
    ...left.map(finding => `${finding.level}[${finding.rule}] ${logLine(finding)}`),
  ]
  if (lines.length > 0) core.info(lines.join('\n'))
}

/** `warnings` are about the run itself, and take their places first. What was mended shows as notices. */
export function annotate(left: Finding[], mended: Finding[], where: string, warnings: string[]): void {
  const used = {error: 0, warning: warnings.length, notice: 0}
  for (const warning of warnings) core.warning(warning, {title: 'eolint'})
  const notices = byUrgency(mended)
    .slice(0, PLACES)
    .map((finding): Finding => ({
      ...finding,
      level: 'notice',
      problem: `${finding.problem}. Fixed in ${where}`,
      fix: 'none',
      remedy: undefined,
    }))
  for (const finding of [...byUrgency(left), ...notices]) {
    if (used[finding.level]++ >= PLACES) continue
    const {level, message, title, file, line} = annotationOf(finding)
    core[level](message, {title, file, startLine: line})
  }
}
