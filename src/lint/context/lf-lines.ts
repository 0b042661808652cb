// Chooses the line of .gitattributes that keeps a script LF in every checkout, and finds out whether it can be added.
import {hasCrlf} from '../../analyze/content/endings'
import {PLAIN_LF} from '../../analyze/content/fast-path'
import {fileTypeOf} from '../../analyze/file-types/file-type'
import {languageOfExtension} from '../../analyze/file-types/languages'
import {patternForPath, patternsForSimilar} from '../../config/gitattributes/patterns'
import type {Attributes} from '../../config/gitattributes/read'
import {expectedEnding} from '../../config/path-policy'
import type {Policy} from '../../config/policy'
import {ATTRIBUTES} from '../../config/policy-file'
import {readAll, type Entry, type Source, type Upstream} from '../../git/snapshots/source'
import {compact, getOrCreate, groupBy, unique} from '../../util/collections'
import {isRegular} from '../../util/content'
import {LIMITS} from '../../util/limits'
import {extensionOf, folderOf, keyedByPath, nameOf, pathsOf} from '../../util/paths'
import {adjust} from '../adjust'
import {endingOfNewFile} from '../allow'
import type {Evidence} from '../evidence'
import {isAdded, type FileContext} from '../file-context'
import {readPolicy, readWithoutConfiguration} from '../read-policy'
import {KEEP_LF} from '../rules/advice'
import {scriptUnpinned} from '../rules/script-unpinned'
import {harmOfCrlf, lacksEolAttribute, lineAgainstLf, setsEnding} from '../rules/shared'
import type {EvidenceByFile} from '../update'
import type {StageInput} from './stage'

export async function findLfLines(
  files: FileContext[],
  {source, options}: StageInput,
): Promise<EvidenceByFile> {
  const scripts = files.filter(needsLine)
  if (scripts.length === 0) return new Map()
  const {snapshot} = source
  const tree = new Tree(await snapshot.list(), scripts)
  const paths = pathsOf([...scripts, ...tree.similarTo(scripts)])
  const policy = await readPolicy(source.policy.snapshot, paths, options)
  // Git obeys the attributes of the checked revision, even if the policy comes from another.
  const own =
    source.policy.snapshot === snapshot ? policy : await readWithoutConfiguration(snapshot, paths)

  const targetOf = (path: string): string => attributesFileFor(own.of(path).attributes)
  const targets = unique(pathsOf(scripts).map(targetOf))
  const removed = await earlierLines(targets, source)
  const upstream = await source.findUpstream?.()
  const changed = upstream ? await changedUpstream(targets, upstream) : []
  const upstreamPolicy =
    changed[0] && (await readWithoutConfiguration(upstream!.snapshot, pathsOf(scripts)))

  const verdicts = new Map<string, boolean>()
  const evidenceOf = (file: FileContext): Evidence => {
    const target = targetOf(file.path)
    const folder = folderOf(target)
    const wildcards = hasScriptName(file.path)
      ? patternsForSimilar(file.path.slice(folder.length))
      : []
    const accepts = (entry: Entry): boolean =>
      tree.isScript(entry) && acceptsLf(entry, target, policy, own)
    const wildcard = wildcards.find(({pattern, isForAnyFolder}) => {
      // A later line wins, so one for every folder would undo the exemption of a folder.
      if (isForAnyFolder && own.of(file.path).hasExemptions) return false
      const top = isForAnyFolder ? folder : undefined
      return getOrCreate(verdicts, `${target} ${pattern}`, () =>
        tree.reachedBy(file.path, top).every(accepts),
      )
    })
    const exact = patternForPath(file.path.slice(folder.length))
    const possible = [...wildcards.map(({pattern}) => pattern), exact]
    const revertedIn = possible
      .map(pattern => removed.get(`${target} ${pattern} ${KEEP_LF}`))
      .find(Boolean)
    const revertedFixes =
      revertedIn && new Map(file.evidence.revertedFixes).set(scriptUnpinned.id, revertedIn)
    const lfLine = {
      line: {file: target, lines: [`${wildcard?.pattern ?? exact} ${KEEP_LF}`]},
      ending: endingOfNewFile(target, policy.of(target), {isInGit: true}),
      isSetElsewhere: compact([own, upstreamPolicy]).some(other =>
        setsEnding(other.of(file.path).attributes),
      ),
      unreadable: own.syntaxProblems.get(target)?.find(({isWholeFile}) => isWholeFile),
      wouldConflict: changed.includes(target),
    }
    return {lfLine, revertedFixes: revertedFixes || file.evidence.revertedFixes}
  }
  return new Map(scripts.map(file => [file, evidenceOf(file)]))
}

/** Whether the file is new or was checked out with CRLF, and has LF and needs it once the safe fixes are made. */
function needsLine(file: FileContext): boolean {
  const {policy, wanted, endings, hasOnlyCheckoutCrs} = file
  if (!lacksEolAttribute(file) || policy.settings.rules?.[scriptUnpinned.id] === 'off') return false
  if (!(isAdded(file) || hasOnlyCheckoutCrs) || wanted !== 'lf' || lineAgainstLf(policy)) {
    return false
  }
  const fixes = adjust(file).flatMap(({fix}) =>
    fix?.kind === 'edit' && fix.safety === 'safe' ? fix : [],
  )
  const becomesScript =
    isAdded(file) && fixes.some(({mode, splice}) => mode === 'executable' || (splice && policy.bin))
  return (
    Boolean(harmOfCrlf(file) ?? becomesScript) &&
    (!hasCrlf(endings) || fixes.some(fix => fix.endings))
  )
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
    if (top !== undefined) {
      return this.byExtension.get(extension)?.filter(entry => entry.path.startsWith(top)) ?? []
    }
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
  if (decided) {
    return decided.value === 'lf' || folderOf(decided.origin.file).length > folderOf(target).length
  }
  const {value} = expectedEnding(policy.of(path), {
    ...fileTypeOf(path, mode, PLAIN_LF),
    kind: 'script',
  })
  return (
    attributesFileFor(attributes) === target && value === 'lf' && !lineAgainstLf(policy.of(path))
  )
}

/** The root's, unless a nested one would outrank it. */
function attributesFileFor({reset}: Attributes): string {
  return reset && nameOf(reset.file) === ATTRIBUTES ? reset.file : ATTRIBUTES
}

/** The lines that these files had in the change's commits, as `FILE LINE`, each with the first commit that had it. */
async function earlierLines(
  targets: string[],
  {history, bases}: Source,
): Promise<Map<string, string>> {
  const found = new Map<string, string>()
  const read = await history?.revisionsOf(targets.map(path => ({path})))
  for (const [path, revisions] of read?.revisions ?? []) {
    const versions = revisions.map(({now}) => ({...now, path}))
    const texts = await readAll(bases[0]!.snapshot, versions, LIMITS.policyFileBytes)
    for (const [at, {commit}] of revisions.entries()) {
      for (const line of texts[at]?.toString().split(/\r?\n/) ?? []) {
        if (commit) found.set(`${path} ${line}`, commit)
      }
    }
  }
  return found
}

/** Those of the files that the base branch has changed since the merge base. */
async function changedUpstream(
  targets: string[],
  {snapshot, mergeBase}: Upstream,
): Promise<string[]> {
  const now = keyedByPath(await snapshot.find(targets))
  const before = keyedByPath(await mergeBase.find(targets))
  return targets.filter(path => now.get(path)?.id !== before.get(path)?.id)
}
