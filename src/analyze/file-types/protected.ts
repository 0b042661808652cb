// The files on whose bytes or mode something else depends, so that a fix could break it.
import {groupBy} from '../../util/collections'
import {extensionOf, folderOf, nameOf} from '../../util/paths'
import {code} from '../../util/text'
import type {PatchConstraint} from '../content/patch'
import {scan, type ContentInfo} from '../content/scanner'
import {parseCommand} from '../content/shebang'

/** Why one file's fixes are held back. */
export interface Protection {
  reason: string
  /** The file that holds its signature or its checksum. */
  signedIn?: string
  /** The protected folder, with its closing slash, and the extension if only files of that type are protected. */
  folder?: string
  extension?: string
  /** Its checksum is taken when it first runs, so a new one may still be fixed. */
  isMigration?: boolean
  /** Set if a patch protects it. A patch depends on only some of its bytes. */
  patchConstraint?: PatchConstraint
}

interface Documented {
  /** For the manual, in Markdown. */
  knownBy: string
  reason: string
}

interface ProtectedPath extends Documented, Pick<Protection, 'isMigration'> {
  /** The capture group `folder` is the protected folder. */
  paths: RegExp[]
}

const VENDORED: ProtectedPath = {
  knownBy:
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
    knownBy: '`*.min.*`',
    reason: 'it is minified, and a page may hold its `integrity` hash',
    paths: [/\.min\.[^/]+$|-min\.(js|css)$/i],
  },
  {
    knownBy:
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
  knownBy:
    'Files in a folder that has a checksum list such as `.cargo-checksum.json` or `SHA256SUMS`. A `PKGBUILD`, or a list at the root, protects only the files that it names',
  reason: 'its checksum is in another file',
}
export const DETACHED: Documented = {
  knownBy:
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

export function protectionByPath(path: string): Protection | undefined {
  for (const {paths, reason, isMigration} of PROTECTED_PATHS) {
    const match = paths.find(pattern => pattern.test(path))?.exec(path)
    const extension = isMigration ? path.slice(-3) : undefined
    if (match) return {reason, isMigration, folder: match.groups?.folder, extension}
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
  return resembles.includes('script') && !/[\w+/]{32}|^[\da-f]+ /m.test(bytes.toString('latin1'))
}

export function isVendored(path: string): boolean {
  return VENDORED.paths.some(pattern => pattern.test(path))
}

/** Whether a file is a checksum list, and of what: all beneath its folder, or only what it names. */
export function scopeOfList(path: string): 'folder' | 'named' | undefined {
  const name = nameOf(path)
  if (RECIPE_NAME.test(name)) return 'named'
  return LIST_NAME.test(name) ? (folderOf(path) ? 'folder' : 'named') : undefined
}

export function protectionByList(list: string): Protection {
  const folder = scopeOfList(list) === 'folder' ? folderOf(list) : undefined
  return {reason: CHECKSUM_LIST.reason.replace('another file', () => code(list)), folder}
}

/** Returns a function that finds the protection of a file that has a signature, a checksum, an index or a catalogue among `paths`. */
export function protectionsBySibling(paths: string[]): (path: string) => Protection | undefined {
  const suffixOf = (path: string): RegExp | undefined =>
    DETACHED_SUFFIX.test(path)
      ? DETACHED_SUFFIX
      : INDEX_SUFFIX.test(path)
        ? INDEX_SUFFIX
        : undefined
  const isCatalogue = (path: string): boolean => extensionOf(path) === 'cat'
  const byStem = groupBy(paths.filter(suffixOf), path =>
    path.replace(suffixOf(path)!, '').toLowerCase(),
  )
  const catalogues = groupBy(paths.filter(isCatalogue), folderOf)
  if (byStem.size + catalogues.size === 0) return () => undefined
  return path => {
    const [own, extension] = [path.toLowerCase(), extensionOf(path)]
    // A checksum's name may leave out any extension.
    const coversExtension = (other: string): unknown =>
      other !== path &&
      (DETACHED_SUFFIX.exec(other)?.groups!.sum ??
        INDEXED_EXTENSION[extensionOf(other)]?.test(extension))
    const sibling =
      byStem.get(own)?.[0] ??
      byStem.get(own.replace(/(?<=[^/])\.\w+$/, ''))?.find(coversExtension) ??
      (extension === 'inf' ? catalogues.get(folderOf(path))?.[0] : undefined)
    if (!sibling) return undefined
    return INDEX_SUFFIX.test(sibling)
      ? {reason: `${code(sibling)} holds its byte offsets`}
      : {reason: `${code(sibling)} holds its hash`, signedIn: sibling}
  }
}

interface SpecialMode extends Documented {
  /** Whether the executable bit is never reported, or only the fix that sets it is unsafe. */
  treatment: 'exempt' | 'unsafe'
  fits(path: string, info: ContentInfo): boolean
}

export const JENKINSFILE =
  /(^|[/._-])jenkinsfile[^/]*(?<!\.(sh|py|md))$|\.jenkins$|(^|\/)vars\/[^/]+\.groovy$/i

/** The programs that a shebang names to say that its file must not be run. */
export const REFUSES_TO_RUN = /^(false|true|echo|nologin|null)$/

const isPackageInit = (path: string): boolean => nameOf(path) === '__init__.py'

export const SPECIAL_MODES: SpecialMode[] = [
  {
    knownBy:
      'A shebang such as `#!/bin/false` or `#!/bin/echo Source this`, or any shebang in `__init__.py`',
    reason: 'it is sourced or imported, and never run',
    treatment: 'exempt',
    fits: (path, {shebangLine}) =>
      shebangLine !== undefined &&
      (isPackageInit(path) || REFUSES_TO_RUN.test(parseCommand(shebangLine.text).name)),
  },
  {
    knownBy: '`__init__.py` without a shebang',
    reason: 'it is imported, and never run',
    treatment: 'unsafe',
    fits: isPackageInit,
  },
  {
    knownBy:
      "`Jenkinsfile`, `Jenkinsfile.*`, `*.jenkinsfile` and the like; a shared library's `vars/*.groovy`",
    reason: 'Jenkins loads it, and its shebang is for editors',
    treatment: 'exempt',
    fits: path => JENKINSFILE.test(path),
  },
  {
    knownBy: 'Python in `plugins/modules` or `ansible/modules`, or that uses `AnsibleModule`',
    reason: "Ansible's checks want a shebang and no executable bit",
    treatment: 'exempt',
    fits: (path, {usesAnsible}) =>
      usesAnsible || /(^|\/)(plugins|ansible)\/modules\/.*\.py$/.test(path),
  },
  {
    knownBy: 'A first line such as `//usr/bin/env go run "$0"`',
    reason: "a shell runs that line, and the file's own language reads it as a comment",
    treatment: 'exempt',
    fits: (_, {signature}) => signature === 'launcher',
  },
  {
    knownBy: 'A script in a drop-in folder, whose name ends in `.d`',
    reason: 'in a drop-in folder, the executable bit decides whether it is run, sourced or skipped',
    treatment: 'unsafe',
    fits: path => /[^/]\.d\//.test(path),
  },
  {
    knownBy: 'A Python test module, such as `test_*.py` or `*_test.py`',
    reason: 'some test runners skip an executable module',
    treatment: 'unsafe',
    fits: path => /(^|[_.-])(conf)?test.*\.py$/i.test(nameOf(path)),
  },
]

export function specialModeOf(path: string, info: ContentInfo): SpecialMode | undefined {
  return SPECIAL_MODES.find(row => row.fits(path, info))
}
