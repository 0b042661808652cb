// Chooses the line of .gitattributes that keeps a script LF in every checkout, and finds out whether it can be added.
import {hasCrlf} from '../../analyze/content/endings'
import {PLAIN_LF} from '../../analyze/content/fast-path'
import {fileTypeOf} from '../../analyze/file-types/file-type'
import {languageOfExtension} from '../../analyze/file-types/languages'
import {patternForPath, patternsForSimilar} from '../../config/gitattributes/patterns'
import type {Attributes} from '../../config/gitattributes/resolve'
import {expectedEnding} from '../../config/path-policy'
import type {Policy} from '../../config/policy'
import {ATTRIBUTES} from '../../config/policy-file'
import {readAll, type Entry, type Snapshot, type Source} from '../../git/snapshots/source'
import {getOrCreate, groupBy} from '../../util/collections'
import {isRegular} from '../../util/content'
import {LIMITS} from '../../util/limits'
import {extensionOf, folderOf, nameOf, pathsOf} from '../../util/paths'
import {adjust} from '../adjust'
import {endingOfNewFile} from '../allow'
import {isAdded, type FileContext} from '../file-context'
import {readPolicy, type PolicyOptions} from '../read-policy'
import {KEEP_LF} from '../rules/advice'
import {scriptUnpinned} from '../rules/script-unpinned'
import {harmOfCrlf, lacksEolAttribute, lineAgainstLf, setsEnding} from '../rules/shared'
import {updated} from '../run-rules'

export async function withLfLines(
  files: FileContext[],
  source: Source,
  options: PolicyOptions,
): Promise<FileContext[]> {
  const scripts = files.filter(needsLine)
  if (scripts.length === 0) return files
  const {snapshot} = source
  const tree = new Tree(await snapshot.list(), scripts)
  const paths = pathsOf([...scripts, ...tree.similarTo(scripts)])
  const policy = await readPolicy(source.policy.snapshot, paths, options)
  // Git obeys the attributes of the checked revision, even if the policy comes from another.
  const own = source.policy.snapshot === snapshot ? policy : await readAttributes(snapshot, paths)

  const targetOf = (path: string): string => attributesFileFor(own.of(path).attributes)
  const targets = [...new Set(scripts.map(({path}) => targetOf(path)))]
  const removed = await earlierLines(targets, source)
  const upstream = await changedUpstream(targets, source)
  const upstreamPolicy = upstream && (await readAttributes(upstream.snapshot, pathsOf(scripts)))

  const verdicts = new Map<string, boolean>()
  return updated(files, scripts, file => {
    const target = targetOf(file.path)
    const folder = folderOf(target)
    const wildcards = hasScriptName(file.path) ? patternsForSimilar(file.path.slice(folder.length)) : []
    const wildcard = wildcards.find(
      ({pattern, isForAnyFolder}) =>
        // A later line wins, so one for every folder would undo the exemption of a folder.
        !(isForAnyFolder && own.of(file.path).hasExemptions) &&
        getOrCreate(verdicts, `${target} ${pattern}`, () =>
          tree
            .reachedBy(file.path, isForAnyFolder ? folder : undefined)
            .every(entry => tree.isScript(entry) && acceptsLf(entry, target, policy, own)),
        ),
    )
    const exact = patternForPath(file.path.slice(folder.length))
    const possible = [...wildcards.map(({pattern}) => pattern), exact]
    const revertedIn = possible.map(pattern => removed.get(`${target} ${pattern} ${KEEP_LF}`)).find(Boolean)
    return {
      ...file,
      revertedFixes: revertedIn
        ? new Map(file.revertedFixes).set(scriptUnpinned.id, revertedIn)
        : file.revertedFixes,
      lfLine: {
        line: {file: target, lines: [`${wildcard?.pattern ?? exact} ${KEEP_LF}`]},
        ending: endingOfNewFile(target, policy.of(target), true),
        isSetElsewhere: [own, upstreamPolicy].some(
          other => other && setsEnding(other.of(file.path).attributes),
        ),
        unreadable: own.syntaxProblems.get(target)?.find(({isWholeFile}) => isWholeFile),
        wouldConflict: upstream?.changed.includes(target) ?? false,
      },
    }
  })
}

/** Whether the file is new or was checked out with CRLF, and has LF and needs it once the safe fixes are made. */
function needsLine(file: FileContext): boolean {
  const {policy, wanted, endings, hasOnlyCheckoutCrs} = file
  if (!lacksEolAttribute(file) || policy.settings.rules?.[scriptUnpinned.id] === 'off') return false
  if (!(isAdded(file) || hasOnlyCheckoutCrs) || wanted !== 'lf' || lineAgainstLf(policy)) return false
  const fixes = adjust(file).flatMap(({fix}) => (fix?.safety === 'safe' ? fix : []))
  const becomesScript =
    isAdded(file) && fixes.some(({mode, splice}) => mode === 'executable' || (splice && policy.bin))
  return Boolean(harmOfCrlf(file) ?? becomesScript) && (!hasCrlf(endings) || fixes.some(fix => fix.endings))
}

/** Whether other files with such a name can be scripts. */
function hasScriptName(path: string): boolean {
  const extension = extensionOf(path)
  return extension === '' || languageOfExtension(extension) !== undefined
}

/** The files that a wildcard could reach, by extension and by folder. */
class Tree {
  private readonly byExtension: Map<string, Entry[]>
  private readonly byFolder: Map<string, Entry[]>
  private readonly scripts: Set<string>

  constructor(entries: Entry[], scripts: Entry[]) {
    const regular = entries.filter(({mode}) => isRegular(mode))
    this.byExtension = groupBy(regular, ({path}) => extensionOf(path))
    this.byFolder = groupBy(regular, ({path}) => folderOf(path))
    this.scripts = new Set(pathsOf(scripts))
  }

  /** The files with the extension of `path`, beneath `top` or else beside it. Without an extension, all files beside it. */
  reachedBy(path: string, top: string | undefined): Entry[] {
    const extension = extensionOf(path)
    if (top !== undefined)
      return this.byExtension.get(extension)?.filter(entry => entry.path.startsWith(top)) ?? []
    const beside = this.byFolder.get(folderOf(path)) ?? []
    return beside.filter(entry => extension === '' || extensionOf(entry.path) === extension)
  }

  /** The scripts among the files that a wildcard for one of `files` could reach. */
  similarTo(files: Entry[]): Entry[] {
    const named = pathsOf(files).filter(hasScriptName)
    const kinds = new Map(named.map(path => [extensionOf(path) || folderOf(path), path]))
    return [...kinds.values()]
      .flatMap(path => this.reachedBy(path, extensionOf(path) ? '' : undefined))
      .filter(entry => this.isScript(entry))
  }

  /** By its name and mode alone, so that nothing has to be read. */
  isScript({path, mode}: Entry): boolean {
    if (this.scripts.has(path) || (mode === 'executable' && hasScriptName(path))) return true
    return fileTypeOf(path, mode, PLAIN_LF).kind === 'script'
  }
}

/** Whether a line at the end of `target` would go against nothing that the policy says of this script. */
function acceptsLf({path, mode}: Entry, target: string, policy: Policy, own: Policy): boolean {
  const {attributes} = own.of(path)
  const decided = attributes.text?.value === 'off' ? attributes.text : attributes.eol
  // A line in a nested file outranks the new one.
  if (decided) return decided.value === 'lf' || folderOf(decided.origin.file).length > folderOf(target).length
  const expected = expectedEnding(policy.of(path), {...fileTypeOf(path, mode, PLAIN_LF), kind: 'script'})
  return (
    attributesFileFor(attributes) === target && expected.value === 'lf' && !lineAgainstLf(policy.of(path))
  )
}

/** The root's, unless a nested one would outrank it. */
function attributesFileFor({reset}: Attributes): string {
  return reset && nameOf(reset.file) === ATTRIBUTES ? reset.file : ATTRIBUTES
}

function readAttributes(snapshot: Snapshot, paths: string[]): Promise<Policy> {
  return readPolicy(snapshot, paths, {configuration: false})
}

/** The lines that these files had in the change's commits, as `FILE LINE`, each with the first commit that had it. */
async function earlierLines(targets: string[], {history, bases}: Source): Promise<Map<string, string>> {
  const found = new Map<string, string>()
  const read = await history?.revisionsOf(targets.map(path => ({path})))
  for (const [path, revisions] of read?.revisions ?? []) {
    const versions = revisions.map(({now}) => ({...now, path}))
    const texts = await readAll(bases[0]!.snapshot, versions, LIMITS.policyFileBytes)
    for (const [at, {commit}] of revisions.entries())
      for (const line of texts[at]?.toString().split(/\r?\n/) ?? [])
        if (commit) found.set(`${path} ${line}`, commit)
  }
  return found
}

/** The base branch as it is now, if it has changed any of these files since the merge base. */
async function changedUpstream(
  targets: string[],
  {findUpstream}: Source,
): Promise<{snapshot: Snapshot; changed: string[]} | undefined> {
  const upstream = await findUpstream?.()
  if (!upstream) return undefined
  const {snapshot, mergeBase} = upstream
  const [now, before] = [await snapshot.find(targets), await mergeBase.find(targets)]
  const idIn = (entries: Entry[], path: string): string | undefined =>
    entries.find(entry => entry.path === path)?.id
  const changed = targets.filter(path => idIn(now, path) !== idIn(before, path))
  return changed.length > 0 ? {snapshot, changed} : undefined
}
