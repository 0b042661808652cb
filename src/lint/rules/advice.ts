// The advice that several rules give.
import {BINARY_EXTENSIONS} from '../../analyze/file-types/names'
import {patternForPath, patternForType} from '../../config/gitattributes/patterns'
import {ATTRIBUTES, EDITORCONFIG, locationOf, type Origin} from '../../config/policy-file'
import {groupBy, unique} from '../../util/collections'
import {folderOf, nameOf} from '../../util/paths'
import {code} from '../../util/text'
import {isLines, type Advice, type Commands, type Lines, type Word} from '../advice'
import type {RuleContext} from '../file-context'

/** With `text=auto`, git leaves a file that is stored with CRLF alone. With plain `text`, it shows it as modified. */
export const KEEP_LF = 'text=auto eol=lf'

/** A line that gives the file these attributes, in the place where no other line outranks it. */
export function attributeLine(file: RuleContext, attributes: string): Lines {
  const strongest = file.policy.attributes.last?.file ?? ATTRIBUTES
  const isInTree = nameOf(strongest) === ATTRIBUTES && file.path.startsWith(folderOf(strongest))
  const path = isInTree ? file.path.slice(folderOf(strongest).length) : file.path
  // With plain `text`, a wildcard would corrupt a script's payload or a file in UTF-16.
  const line = holdsForType(file, attributes)
    ? `${patternForType(path)} ${attributes.replace(/^text /, 'text=auto ')}`
    : `${patternForPath(path)} ${attributes}`
  return {
    file: isInTree || strongest.endsWith('info/attributes') ? strongest : ATTRIBUTES,
    lines: [line],
  }
}

/** Whether the extension alone asks for them, and a wildcard would undo no exemption. */
function holdsForType(
  {extension, isShell, format, expected, policy}: RuleContext,
  wanted: string,
): boolean {
  if (wanted === 'binary') return BINARY_EXTENSIONS.has(extension)
  if (policy.hasExemptions) return false
  if (wanted.endsWith('eol=lf')) return isShell && /^\w*sh$/.test(extension)
  return wanted === 'text eol=crlf' && format?.kind === 'batch' && expected.by === 'kind'
}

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
  const isWildcard = (text: string): number => Number(text[0] === '*')
  const additions = Array.from(groupBy(all.filter(isLines), ({file}) => file)).map(
    ([file, own]) => {
      // A section's lines repeat, so they stay together until the end.
      const texts = unique(own.map(({lines}) => lines.join('\n')))
      texts.sort((left, right) => isWildcard(right) - isWildcard(left))
      return {file, lines: texts.flatMap(text => text.split('\n'))}
    },
  )
  const others = new Map<string, Advice>()
  for (const advice of all.filter(advice => !isLines(advice))) {
    const key = typeof advice === 'string' ? advice : advice.lead!
    const earlier = others.get(key) as Commands | undefined
    // Such commands end in a path, and take any number.
    if (earlier?.commands) earlier.commands[0]!.push((advice as Commands).commands[0]!.at(-1)!)
    else others.set(key, structuredClone(advice))
  }
  return [...additions, ...others.values()]
}

/** Changes the executable bit for good, whether or not git reads modes from the reader's disk. */
export function changeModeCommands(
  {path, checkIn, isInGit}: RuleContext,
  change: '+x' | '-x',
): Word[][] {
  if (!isInGit || checkIn?.trustsFileMode) return [['chmod', change, {path}]]
  const add = checkIn?.isTracked === false ? ['--add'] : []
  const inIndex = ['git', 'update-index', ...add, `--chmod=${change}`, {path}]
  // The first stages the file, so the second loses nothing. Windows has no `chmod`.
  return checkIn ? [inIndex] : [inIndex, ['git', 'checkout-index', '-f', {path}]]
}

/** Stores the file anew, under the attributes that it has now. */
export function renormalise({path}: RuleContext): Word[][] {
  return [['git', '--literal-pathspecs', 'add', '--renormalize', {path}]]
}
