// The advice that several rules give.
import {EDITORCONFIG, locationOf, type Origin} from '../../config/policy-file'
import {groupBy, unique} from '../../util/collections'
import {folderOf, nameOf} from '../../util/paths'
import {code} from '../../util/text'
import {isCommands, isLines, type Advice, type Command, type Lines} from '../advice'
import {KEEP_LF} from '../attributes/lines'
import {attributeLine} from '../attributes/one-file'
import type {RuleContext} from '../file-context'
import {git} from '../sequences'

export function keepLfAdvice(file: RuleContext): Advice[] {
  return [{lead: 'to stop it from happening again,', ...attributeLine(file, KEEP_LF)}]
}

/** Makes a policy file that asks for another ending ask for LF, in this file alone. */
export function askForLf(asker: Origin, {path}: RuleContext): Advice {
  if (nameOf(asker.file) !== EDITORCONFIG) {
    return `make ${code(locationOf(asker))} ask for LF in such a file`
  }
  const glob = path.slice(folderOf(asker.file).length).replace(/[*?[\]{}\\#;]/g, '\\$&')
  return {file: asker.file, lines: [`[/${glob}]`, 'end_of_line = lf']}
}

/** The advice of several findings, with each file's lines together and nothing said twice. */
export function mergedAdvice(all: Advice[]): Advice[] {
  const linesByPlace = groupBy(all.filter(isLines), ({file, below}) => `${below} ${file}`)
  const additions: Lines[] = []
  for (const advice of linesByPlace.values()) {
    const [first] = advice
    if (first) additions.push({file: first.file, below: first.below, lines: mergedLines(advice)})
  }

  const others = all.filter(advice => !isLines(advice))
  const alike = groupBy(others, advice => JSON.stringify(withoutPaths(advice)))
  return [...additions, ...Array.from(alike.values()).flatMap(mergedCommands)]
}

function withoutPaths(advice: Advice): Advice | Command[] {
  return isCommands(advice) ? advice.commands.map(command => command.slice(0, -1)) : advice
}

/** Wildcards come first, so that the lines for single files outrank them. */
function mergedLines(advice: Lines[]): string[] {
  // A section's lines repeat, so they stay together until the end.
  const texts = unique(advice.map(({lines}) => lines.join('\n')))
  const wildcards = texts.filter(text => text.startsWith('*'))
  const others = texts.filter(text => !text.startsWith('*'))
  return [...wildcards, ...others].flatMap(text => text.split('\n'))
}

/** These commands differ only in their last word, a path, and take any number of paths. */
function mergedCommands(alike: Advice[]): Advice[] {
  const [first, ...rest] = alike.filter(isCommands)
  if (!first) return alike.slice(0, 1)

  const paths = rest.flatMap(({commands}) => commands.flat().slice(-1))
  const commands = first.commands.map(command => [...command, ...paths])
  return [{lead: first.lead, commands}]
}

/** Changes the executable bit for good, whether or not git reads modes from the reader's disk. */
export function changeModeCommands(
  {path, checkIn, isInGit}: RuleContext,
  change: '+x' | '-x',
): Command[] {
  if (!isInGit || checkIn?.trustsFileMode) return [['chmod', change, {path}]]
  if (checkIn?.isTracked === false) return [git(`update-index --add --chmod=${change}`, [path])]

  const inIndex = git(`update-index --chmod=${change}`, [path])
  if (checkIn) return [inIndex]
  // The reader's git may take modes from the disk, and Windows has no `chmod`.
  return [inIndex, git('checkout-index -f', [path])]
}

/** Stores the file anew, under the attributes that it has now. */
export function renormalise({path}: RuleContext): Command[] {
  return [git('add --renormalize', [path])]
}
