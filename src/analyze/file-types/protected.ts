// The files on whose bytes something else depends, so that a fix could break it.
import {addTo} from '../../util/collections'
import {extensionOf, folderOf, nameOf} from '../../util/paths'
import {code} from '../../util/text'
import type {PatchConstraint} from '../content/patch'
import {scan} from '../content/scanner'

/** Why one file's fixes are held back. */
export interface Protection {
  reason: string
  /** The file that holds its signature or its checksum. */
  hashFile?: string
  /** The protected folder, with its closing slash, and the extension if only files of that type are protected. */
  folder?: string
  extension?: string
  /** Its checksum is taken when it first runs, so a new one may still be fixed. */
  isMigration?: boolean
  /** Set if a patch protects it. A patch depends on only some of its bytes. */
  patchConstraint?: PatchConstraint
}

export interface Documented {
  /** For the manual, in Markdown. */
  description: string
  reason: string
}

interface ProtectedPath extends Documented, Pick<Protection, 'isMigration'> {
  /** The capture group `folder` is the protected folder. */
  paths: RegExp[]
}

const VENDORED: ProtectedPath = {
  description:
    'Files in a folder such as `vendor`, `node_modules`, `third_party`, `.yarn` or `Pods`, or in a top-level `external` or `deps`',
  reason: 'it is vendored, and the build may check its bytes',
  paths: [
    /^(?<folder>(.*?\/)??(_?vendor(ed)?|node_modules|bower_components|jspm_packages|site-packages|(third|3rd)[-_]?party|\.yarn|\.pnpm-store|godeps)\/)/is,
    /^(?<folder>(.*?\/)??(Pods|Carthage)\/|([Ee]xtern(als?)?|deps)\/)/s,
  ],
}

export const PROTECTED_PATHS: ProtectedPath[] = [
  VENDORED,
  {
    description: '`*.min.*`',
    reason: 'it is minified, and a page may hold its `integrity` hash',
    paths: [/\.min\.[^/]+$|-min\.(js|css)$/i],
  },
  {
    description:
      "SQL in a folder such as `migrations` or `db/changelog`, or with a name like Flyway's `V1__init.sql`",
    reason: 'it is a migration, and a database that has run it holds its checksum',
    isMigration: true,
    paths: [
      /^(?<folder>(.*?[/_.-])??(migrat(e|ions?)([_.-][^/]*)?|changelogs?|flyway|liquibase|drizzle)\/).*\.[sc]ql$/is,
      /(^|\/)([VUB]\d[\d._]*|R)__[^/]+\.sql$/,
    ],
  },
]

export const CHECKSUM_LIST: Documented = {
  description:
    'Files in a folder that has a checksum list such as `.cargo-checksum.json` or `SHA256SUMS`. A `PKGBUILD`, or a list at the root, protects only the files that it names',
  reason: 'its checksum is in another file',
}
export const DETACHED: Documented = {
  description:
    "A file with a signature, checksum or index beside it, such as `NAME.asc`, `NAME.sha256`, `NAME.fai` or a driver's `.cat`",
  reason: 'another file holds its hash or its byte offsets',
}

const LIST_NAME =
  /^(\.cargo-checksum\.json|atlas\.sum|(tag)?manifest[-.](md5|sha\d+)(\.txt)?|((md5|sha\d*|b2)sums?|checksums?)(\.(txt|json|md5|sha\d+))?)$/i
const RECIPE_NAME = /^(PKG|APK)BUILD$/
const DETACHED_SUFFIX =
  /\.(asc|sig|sign|signature|gpg|minisig|sigstore(\.json)?|p7s|(?<sum>md5|sha(1|256|384|512))(sum)?)$/i
// Indexes of byte offsets: those of sequence data, of dictionaries and of `fortune`.
const INDEX_SUFFIX = /\.(fai|fqi|fxi|sai|ssi|cidx|idx|index|ffindex|offsets|dat)$/i
/** The extension that an index may leave out of its name. */
const INDEXED_EXTENSION: Record<string, RegExp> = {
  fai: /^(f[anf]?[aqs]|fast[aq])$/,
  idx: /^(dat|dict|rec|jsonl|bin)$/,
  index: /^(dict|jsonl)$/,
  ffindex: /^ffdata$/,
}

// A hash in hex or base64, or a line that starts with a shorter one.
const HASH = /[\w+/]{32}|^[\da-f]+ /m
const LAST_EXTENSION = /(?<=[^/])\.\w+$/

export function protectionByPath(path: string): Protection | undefined {
  for (const {paths, reason, isMigration} of PROTECTED_PATHS) {
    for (const pattern of paths) {
      const match = pattern.exec(path)
      if (!match) continue

      return {
        reason,
        isMigration,
        folder: match.groups?.folder,
        // `sql` or `cql`, in the case that the path has.
        extension: isMigration ? path.slice(-3) : undefined,
      }
    }
  }
  return undefined
}

const BUILD_OUTPUT =
  /^(?!(.*\/)?src\/)(.*\/)?((dist([-_.]\w+)?|_?build|_site)\/|out\/.*\.([cm]?js|css|html|map|d\.ts)$)/s

/** Beneath `src/`, a folder such as `build` holds source code. `out` has many uses, so only web files count there. */
export function isBuildOutput(path: string): boolean {
  return BUILD_OUTPUT.test(path)
}

/** A script or a program holds no checksums, even if it is named `checksum` or `deploy.sign`. */
export function isProgram(path: string, bytes: Buffer): boolean {
  if (RECIPE_NAME.test(nameOf(path))) return false

  const {shebangLine, signature, resembles} = scan([bytes])
  if (shebangLine || signature === 'program') return true
  return resembles.includes('script') && !HASH.test(bytes.toString('latin1'))
}

export function isVendored(path: string): boolean {
  return VENDORED.paths.some(pattern => pattern.test(path))
}

/** Whether a file is a checksum list, and of what: all beneath its folder, or only what it names. */
export function scopeOfChecksumList(path: string): 'folder' | 'named' | undefined {
  const name = nameOf(path)
  if (RECIPE_NAME.test(name)) return 'named'
  if (!LIST_NAME.test(name)) return undefined

  const isAtRoot = folderOf(path) === ''
  return isAtRoot ? 'named' : 'folder'
}

export function protectionByList(list: string): Protection {
  return {
    reason: `its checksum is in ${code(list)}`,
    folder: scopeOfChecksumList(list) === 'folder' ? folderOf(list) : undefined,
  }
}

/** The files that may describe a file beside them. */
interface Siblings {
  /** Signatures, checksums and indexes, by their lower-case path without the suffix. */
  byStem: Map<string, string[]>
  /** The `.cat` files of Windows drivers, by folder. */
  catalogues: Map<string, string[]>
}

/** Returns a function that finds the protection of a file that has a signature, a checksum, an index or a catalogue among `paths`. */
export function protectionsBySibling(paths: string[]): (path: string) => Protection | undefined {
  const byStem = new Map<string, string[]>()
  const catalogues = new Map<string, string[]>()

  for (const path of paths) {
    const suffix = DETACHED_SUFFIX.exec(path) ?? INDEX_SUFFIX.exec(path)
    if (suffix) {
      const stem = path.slice(0, suffix.index).toLowerCase()
      addTo(byStem, stem, path)
    } else if (extensionOf(path) === 'cat') {
      addTo(catalogues, folderOf(path), path)
    }
  }

  if (byStem.size === 0 && catalogues.size === 0) return () => undefined
  const siblings = {byStem, catalogues}
  return path => protectionBySibling(path, siblings)
}

function protectionBySibling(path: string, siblings: Siblings): Protection | undefined {
  const sibling = findSibling(path, siblings)
  if (!sibling) return undefined

  if (INDEX_SUFFIX.test(sibling)) return {reason: `${code(sibling)} holds its byte offsets`}
  return {reason: `${code(sibling)} holds its hash`, hashFile: sibling}
}

function findSibling(path: string, {byStem, catalogues}: Siblings): string | undefined {
  const lowerPath = path.toLowerCase()
  const withWholeName = byStem.get(lowerPath)
  if (withWholeName) return withWholeName[0]

  const extension = extensionOf(path)
  const withSameStem = byStem.get(lowerPath.replace(LAST_EXTENSION, ''))
  const sibling = withSameStem?.find(name => name !== path && mayOmitExtension(name, extension))
  if (sibling) return sibling

  if (extension !== 'inf') return undefined
  return catalogues.get(folderOf(path))?.[0]
}

/** Whether `sibling` may leave this extension of its file out of its name. A checksum may leave out any. */
function mayOmitExtension(sibling: string, extension: string): boolean {
  const isChecksum = DETACHED_SUFFIX.exec(sibling)?.groups?.sum !== undefined
  if (isChecksum) return true

  const indexedExtension = INDEXED_EXTENSION[extensionOf(sibling)]
  return indexedExtension?.test(extension) ?? false
}
