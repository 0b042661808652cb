// The planner: from a tree's files and its attributes to the lines that they lack.
//
// Its lines go above the user's, where they override none of them. They use `text=auto`, under which git leaves a
// stored CRLF alone. A file that is stored with LF never gets `-text`, since a clone that has checked it out with CRLF
// would then store that.
import {ANY_FILE, ATTRIBUTES} from '../../config/policy-file'
import {folderOf, pathsOf, suffixOf} from '../../util/paths'
import type {ExistingAttributes} from './existing'
import {inOrder, KEEP_LF, UNSET} from './lines'
import type {LineGroup, PlannedLine, Purpose, Section} from './lines'
import {planRescue} from './rescue'
import {pinScripts, type Pin} from './scripts'
import {exactMatch, FEW, plainSuffixOf, Tree} from './tree'
import type {Match, Need, TreeFile} from './tree'

export interface PlanOptions {
  /** A line for all files: `auto` stores text with LF, and `lf` also checks it out so. */
  catchAll?: 'auto' | 'lf'
  /** Gives each exception the attributes that it needs. Without this, it keeps those that it has. */
  describesExceptions?: boolean
}

/** `files` must hold all those of the tree that a line could match. For a catch-all, that is all. */
export function planLines(
  files: TreeFile[],
  existing: ExistingAttributes,
  options: PlanOptions,
): LineGroup[] {
  return [...new Planner(new Tree(files), existing, options).plan(), ...planRescue(files, existing)]
}

// Only a line for all files matches these.
const ANY_FILES = ['any-file', ANY_FILE]

/** Whether a line at the top would give the files that no line names what the catch-all asks for. */
function lacksCatchAll(existing: ExistingAttributes, catchAll: 'auto' | 'lf'): boolean {
  return ANY_FILES.some(path => {
    if (existing.userLinesFor(path).overridesTop || existing.hasEnding(path)) return false
    return catchAll === 'lf' || !existing.of(path).text
  })
}

const SUITED_BY_LF: Need[] = ['lf', 'script', 'text', 'lf-data']

class Planner {
  /** The catch-all to add, if there is none yet. */
  private readonly catchAll: PlanOptions['catchAll']

  constructor(
    private readonly tree: Tree,
    private readonly existing: ExistingAttributes,
    private readonly options: PlanOptions,
  ) {
    const {catchAll} = options
    this.catchAll = catchAll && lacksCatchAll(existing, catchAll) ? catchAll : undefined
  }

  plan(): LineGroup[] {
    const scripts = this.tree.files.filter(file => file.need === 'lf' && !this.hasEnding(file))
    const atEnd = scripts.filter(file => this.overridesTop(file)).map(file => this.pinAtEnd(file))
    const pins = this.catchAll === 'lf' ? [] : this.pinAtTop(scripts)

    if (this.catchAll || this.options.describesExceptions) {
      const group = this.planWholeTree(pins)
      return group.lines.length > 0 ? [group, ...atEnd] : atEnd
    }
    const atTop = pins.map(pin => groupAtTop('scripts', this.withExceptions(pin), pin.targets))
    return [...atTop, ...atEnd]
  }

  private pinAtTop(scripts: TreeFile[]): Pin[] {
    const reachable = scripts.filter(file => !this.overridesTop(file))
    return pinScripts(reachable, {
      tree: this.tree,
      isSettled: file => this.isSettled(file),
      lengthOf: pin => this.withExceptions(pin).length,
    })
  }

  /** By its path alone, so that it overrides the user's line for no other file. */
  private pinAtEnd(script: TreeFile): LineGroup {
    const {file} = this.existing.userLinesFor(script.path)
    const line = lineOf(exactMatch(script, folderOf(file)), KEEP_LF, 'scripts')
    return {purpose: 'scripts', file, place: 'end', lines: [line], paths: [script.path]}
  }

  private withExceptions({lines, matched, suffix}: Pin): PlannedLine[] {
    if (suffix === undefined) return lines

    const exceptions = matched.filter(file => this.needsException(file))
    return [...lines, ...this.exempt(exceptions, {keepsSuffix: true}), ...this.guards([suffix])]
  }

  private planWholeTree(pins: Pin[]): LineGroup {
    const {files} = this.tree
    const lines = pins.flatMap(pin => pin.lines)
    const matched = new Set(this.catchAll ? files : pins.flatMap(pin => pin.matched))
    let targets = pins.flatMap(pin => pin.targets)

    if (this.catchAll === 'lf') {
      targets = files.filter(file => SUITED_BY_LF.includes(file.need) && this.isOpen(file))
      lines.push({text: `* ${KEEP_LF}`, section: 'lf-for-all', fileCount: targets.length})
    } else if (this.catchAll === 'auto') {
      const fileCount = files.filter(({need}) => SUITED_BY_LF.includes(need)).length
      lines.push({text: '* text=auto', section: 'auto-for-all', fileCount})
    }

    const described = this.options.describesExceptions ? this.describeExceptions() : []
    const hasLineOfItsOwn = (file: TreeFile): boolean =>
      this.options.describesExceptions === true && this.canBeDescribed(file)
    const exceptions = [...matched].filter(
      file => this.needsException(file) && !hasLineOfItsOwn(file),
    )

    const hasWildcards = this.catchAll !== undefined || described.length > 0
    const suffixes = pins.map(({suffix}) => suffix).filter(suffix => suffix !== undefined)
    const guards = this.guards(hasWildcards ? undefined : suffixes)
    const exempted = this.exempt(exceptions, {keepsSuffix: false})
    return groupAtTop('all-text', [...lines, ...described, ...exempted, ...guards], targets)
  }

  private describeExceptions(): PlannedLine[] {
    const withNeed = (need: Need): TreeFile[] =>
      this.tree.files.filter(file => file.need === need && this.canBeDescribed(file))
    const coverOf = (need: Need, alsoSuits: Need[]): Match[] =>
      this.tree.cover(withNeed(need), {
        mayReach: file => alsoSuits.includes(file.need) || this.isSettled(file),
      })

    const crlf = coverOf('crlf', ['nothing'])
    const lfData = this.catchAll === 'lf' ? [] : coverOf('lf-data', LF_DATA_MAY_REACH)
    const mayReach = (file: TreeFile): boolean => this.suitsNoText(file)
    const binary = this.tree.cover(withNeed('binary'), {mayReach, keepsSuffix: true})
    const data = this.coverData(withNeed('data'), {mayReach, keepsSuffix: false})

    return [
      ...crlf.map(match => lineOf(match, 'text=auto eol=crlf', 'crlf')),
      ...lfData.map(match => lineOf(match, KEEP_LF, 'lf-data')),
      ...binary.map(match => lineOf(match, 'binary', 'binary')),
      ...data.map(match => lineOf(match, '-text', 'data')),
      ...this.pinAgain(data),
    ]
  }

  /** Whether a line at the top can give the file what it needs, and it lacks that. */
  private canBeDescribed(file: TreeFile): boolean {
    if (!this.isOpen(file)) return false
    if (file.need === 'crlf' || file.need === 'lf-data') return true

    const {setsText} = this.existing.userLinesFor(file.path)
    if (file.need === 'data') return !setsText
    // Git knows the other binaries by their bytes.
    return file.need === 'binary' && !setsText && (file.isTypical === true || !file.isBinaryToGit)
  }

  private suitsNoText({path, need}: TreeFile): boolean {
    const {setsText, setsEnding} = this.existing.userLinesFor(path)
    if (setsText) return true
    // `-text` would switch off the user's `eol`.
    return !setsEnding && (need === 'data' || need === 'binary' || need === 'nothing')
  }

  /** Whether a wildcard with `text=auto eol=lf` would change what happens to a file that is better left alone. */
  private needsException({path, need, isBinaryToGit}: TreeFile): boolean {
    const {setsText, setsEnding, overridesTop} = this.existing.userLinesFor(path)
    // `eol` alone means plain `text`, and a checkout may have converted what `text=auto` would not convert back.
    if (setsEnding) return !setsText && isBinaryToGit === true
    if (overridesTop) return false

    if (need === 'excluded' || need === 'crlf') return true
    return (need === 'data' || need === 'binary') && !setsText && !isBinaryToGit
  }

  private exempt(files: TreeFile[], {keepsSuffix}: {keepsSuffix: boolean}): PlannedLine[] {
    const mayReach = (file: TreeFile): boolean => !this.reliesOnTop(file)
    const matches = this.coverData(files, {mayReach, keepsSuffix})
    return [...matches.map(match => lineOf(match, UNSET, 'exceptions')), ...this.pinAgain(matches)]
  }

  /** Whether the file is to get its attributes from a line at the top. */
  private reliesOnTop(file: TreeFile): boolean {
    if (this.isSettled(file) || this.overridesTop(file)) return false
    if (file.need === 'lf' || this.hasEnding(file)) return true
    if (this.options.describesExceptions && (file.need === 'crlf' || file.need === 'lf-data')) {
      return true
    }
    return this.catchAll !== undefined && SUITED_BY_LF.includes(file.need)
  }

  /** Test data that comes later may have CRLF like that beside it, so it gets the same line. */
  private coverData(
    files: TreeFile[],
    options: {mayReach(file: TreeFile): boolean; keepsSuffix: boolean},
  ): Match[] {
    const members = new Set(files)
    const withSiblings = ({path, isTestData}: TreeFile): Match | undefined => {
      const suffix = plainSuffixOf(path)
      if (!isTestData || (!suffix && suffixOf(path) !== '')) return undefined

      const glob = {folder: folderOf(path), isDeep: false, suffix}
      const match = this.tree.match(glob, file => members.has(file))
      const others = match.matched.filter(file => !members.has(file) && !options.mayReach(file))
      if (!others.every(file => this.canPinAgain(file))) return undefined

      // Each of the others takes a line. For scripts that is the price of leaving the data alone.
      const isShort = others.length <= Math.max(FEW, match.targets.length)
      return isShort || !this.catchAll ? match : undefined
    }
    return this.tree.cover(files, {...options, fallback: withSiblings})
  }

  private canPinAgain(file: TreeFile): boolean {
    return SUITED_BY_LF.includes(file.need) && this.reliesOnTop(file)
  }

  /** Gives LF back to the files that these exceptions match along with their own. */
  private pinAgain(exceptions: Match[]): PlannedLine[] {
    const files = exceptions.flatMap(({matched}) => matched).filter(file => this.canPinAgain(file))
    return files.map(file => lineOf(exactMatch(file), KEEP_LF, 'lf-again'))
  }

  /** Exempts the user's patterns that wildcards for these suffixes, or for any file, could give another meaning. */
  private guards(suffixes: string[] | undefined): PlannedLine[] {
    const mayOverlap = (pattern: string): boolean => {
      const suffix = plainSuffixOf(pattern)?.toLowerCase()
      if (!suffixes) return true
      return suffixes.some(other => suffix === undefined || suffix === other.toLowerCase())
    }
    const patterns = this.existing.fragilePatterns().filter(mayOverlap)
    return patterns.map(pattern => ({text: `${pattern} ${UNSET}`, section: 'guards', fileCount: 0}))
  }

  private hasEnding({path}: TreeFile): boolean {
    return this.existing.hasEnding(path)
  }

  private isSettled({path}: TreeFile): boolean {
    return this.existing.userLinesFor(path).setsEnding
  }

  private overridesTop({path}: TreeFile): boolean {
    return this.existing.userLinesFor(path).overridesTop
  }

  /** Whether it has no ending yet, and a line at the top can give it one. */
  private isOpen(file: TreeFile): boolean {
    return !this.hasEnding(file) && !this.overridesTop(file)
  }
}

// Data and binaries get lines further down, which win.
const LF_DATA_MAY_REACH: Need[] = ['lf-data', 'lf', 'script', 'data', 'binary', 'nothing']

function lineOf({pattern, targets}: Match, attributes: string, section: Section): PlannedLine {
  return {text: `${pattern} ${attributes}`, section, fileCount: targets.length}
}

function groupAtTop(purpose: Purpose, lines: PlannedLine[], targets: TreeFile[]): LineGroup {
  return {purpose, file: ATTRIBUTES, place: 'top', lines: inOrder(lines), paths: pathsOf(targets)}
}
