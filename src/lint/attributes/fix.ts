// Turns planned lines into a rule's fix and advice, so that both name the same lines and the same place.
import {unique} from '../../util/collections'
import {isLines, type Lines} from '../advice'
import type {PlannedFix} from '../evidence'
import type {Finding, Problem} from '../finding'
import type {AttributesFix} from '../fixes'
import {inOrder, type LineGroup, type PlannedLine} from './lines'

/** With more files than this, the suggested command names none. */
const MOST_NAMED = 20

export function adviceOf({group, below}: PlannedFix): Lines {
  return {file: group.file, lines: textsOf(group.lines), below}
}

/** The fields of a problem that these lines solve. The adjustments may still hold the fix back. */
export function proposing(plannedFix: PlannedFix): Pick<Problem, 'fix' | 'addition' | 'remedy'> {
  const {group, ending} = plannedFix
  const fix: AttributesFix = {
    kind: 'attributes',
    safety: 'safe',
    file: group.file,
    place: group.place,
    purpose: group.purpose,
    lines: textsOf(group.lines),
    planned: group.lines,
    ending,
  }
  return {addition: group, remedy: [adviceOf(plannedFix)], fix}
}

/** Findings with the same key can share their advice and their fix. */
export function keyOfAddition({addition, fix}: Finding): string {
  const safety = fix?.safety ?? 'none'
  return addition ? `${safety} ${addition.place} ${addition.file}` : safety
}

/** The lines of findings that have the same key. `paths` are the files that a command must name to add them. */
export function mergedAdditions(
  first: Finding,
  findings: Finding[],
  paths: string[],
): Pick<Finding, 'fix' | 'addition' | 'remedy'> {
  const groups = new Set<LineGroup>()
  for (const {addition} of findings) if (addition) groups.add(addition)

  const planned = inOrder([...groups].flatMap(group => group.lines))
  const lines = textsOf(planned)
  const addition = first.addition && {
    ...first.addition,
    lines: planned,
    paths: unique([...groups].flatMap(group => group.paths)),
  }
  const remedy = first.remedy?.map(advice => (isLines(advice) ? {...advice, lines} : advice))
  if (first.fix?.kind !== 'attributes') return {addition, remedy}

  // A run on named files plans no catch-all.
  const needsWholeRun = first.fix.purpose === 'all-text' || paths.length > MOST_NAMED
  const fix: AttributesFix = {...first.fix, lines, planned, paths: needsWholeRun ? [] : paths}
  return {addition, remedy, fix}
}

function textsOf(lines: PlannedLine[]): string[] {
  return lines.map(({text}) => text)
}
