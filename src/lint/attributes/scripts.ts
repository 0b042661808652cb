// Chooses the patterns that keep scripts LF. None matches a file with another extension.
import {languageOfExtension} from '../../analyze/file-types/languages'
import {hasShellExtension} from '../../analyze/file-types/names'
import {patternForPath} from '../../config/gitattributes/patterns'
import {groupBy} from '../../util/collections'
import {commonFolder, extensionOf, folderOf, pathsOf, suffixOf} from '../../util/paths'
import {KEEP_LF, UNSET, type PlannedLine} from './lines'
import {exactMatch, FEW, plainSuffixOf} from './tree'
import type {Match, Tree, TreeFile} from './tree'

/** The lines that give some scripts LF, before any exceptions. */
export interface Pin extends Omit<Match, 'pattern'> {
  lines: PlannedLine[]
  /** For a wildcard, the suffix of the files that it matches, or '' for those without one. */
  suffix?: string
}

export interface PinContext {
  tree: Tree
  /** Whether the user's own lines settle its ending, so that no wildcard can affect it. */
  isSettled(file: TreeFile): boolean
  /** How many lines a pin takes, with its exceptions. */
  lengthOf(pin: Pin): number
}

export function pinScripts(scripts: TreeFile[], context: PinContext): Pin[] {
  const bySuffix = groupBy(scripts, ({path}) => suffixOf(path))
  return [...bySuffix].flatMap(([suffix, members]) => {
    if (suffix === '') return pinWithoutSuffix(members, context)
    return plainSuffixOf(suffix) ? pinWithSuffix(suffix, members, context) : members.map(exactPin)
  })
}

/** Whether the lines for these scripts, which share a suffix, may match files that are not scripts. */
export function mayReachOtherFiles(paths: string[]): boolean {
  return paths.length > FEW || paths.some(hasShellExtension)
}

/** Whether these scripts, which have no suffix, may get a wildcard and not a line each. */
export function mayShareLine(scripts: {path: string}[]): boolean {
  return scripts.length > FEW
}

function pinOf({pattern, targets, matched}: Match, suffix?: string): Pin {
  const text = `${pattern} ${KEEP_LF}`
  return {lines: [{text, section: 'scripts', fileCount: targets.length}], targets, matched, suffix}
}

function exactPin(script: TreeFile): Pin {
  return pinOf(exactMatch(script))
}

function totalLength(pins: Pin[], {lengthOf}: PinContext): number {
  return pins.reduce((sum, pin) => sum + lengthOf(pin), 0)
}

function pinWithSuffix(suffix: string, scripts: TreeFile[], context: PinContext): Pin[] {
  const members = new Set(scripts)
  const wildcard = (folder: string, {isDeep}: {isDeep: boolean}): Pin => {
    const match = context.tree.match({folder, isDeep, suffix}, file => members.has(file))
    return pinOf(match, suffix)
  }
  const reachesOnlyScripts = ({matched}: Pin): boolean =>
    matched.every(file => file.need === 'lf' || file.need === 'script' || context.isSettled(file))
  const isLanguage = scripts.some(({path}) => languageOfExtension(extensionOf(path)))

  const narrow: Pin[] = []
  for (const [folder, siblings] of groupBy(scripts, ({path}) => folderOf(path))) {
    const pin = wildcard(folder, {isDeep: false})
    const savesLines = siblings.length > FEW && context.lengthOf(pin) < siblings.length
    const suitsFolder = savesLines || (isLanguage && reachesOnlyScripts(pin))
    if (suitsFolder) narrow.push(pin)
    else for (const script of siblings) narrow.push(exactPin(script))
  }

  const wide = wildcard('', {isDeep: true})
  const extraLines = context.lengthOf(wide) - totalLength(narrow, context)
  // It also protects the shell scripts that come later, which is worth a line.
  if (pathsOf(scripts).some(hasShellExtension)) return extraLines <= 1 ? [wide] : narrow
  if (extraLines > 0) return narrow
  if (isLanguage && reachesOnlyScripts(wide)) return [wide]

  // LF does no harm to a module, but `*.txt` is too wide for the few text files that have a shebang.
  const suitsType = isLanguage || scripts.length * 2 >= wide.matched.length
  return suitsType && narrow.length > FEW ? [wide] : narrow
}

function pinWithoutSuffix(scripts: TreeFile[], context: PinContext): Pin[] {
  if (!mayShareLine(scripts)) return scripts.map(exactPin)

  const byTopFolder = groupBy(scripts, ({path}) => path.slice(0, path.indexOf('/') + 1))
  const narrow = [...byTopFolder.values()].flatMap(members => {
    const pair = pairFor(members, context)
    return context.lengthOf(pair) < members.length ? [pair] : members.map(exactPin)
  })

  const length = totalLength(narrow, context)
  if (length <= FEW) return narrow
  const wide = pairFor(scripts, context)
  return context.lengthOf(wide) < length ? [wide] : narrow
}

/** No pattern matches only the names without a dot. So one line is for all files, and the next exempts the others. */
function pairFor(scripts: TreeFile[], {tree}: PinContext): Pin {
  const folder = commonFolder(pathsOf(scripts))
  const isDeep = scripts.some(({path}) => folderOf(path) !== folder)
  const matching = (name: string): string => {
    if (!isDeep) return patternForPath(folder, name)
    return folder === '' ? name : patternForPath(folder, `**/${name}`)
  }

  const section = 'no-extension'
  const lines: PlannedLine[] = [
    {text: `${matching('*')} ${KEEP_LF}`, section, fileCount: scripts.length},
    {text: `${matching('*.*')} ${UNSET}`, section, fileCount: 0},
  ]
  const matched = tree.matchedBy({folder, isDeep, suffix: ''})
  return {lines, targets: scripts, matched, suffix: ''}
}
