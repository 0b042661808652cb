// The kinds of files that run scripts. A reader is loaded on first use, since most checks need none of the parsers.
import {extensionOf} from '../../util/paths'
import {DOCUMENT_EXTENSIONS, TEMPLATE_EXTENSIONS} from '../file-types/names'
import {isVendored} from '../file-types/protected'
import {isInTestData} from '../file-types/test-data'
import type {Reader, Skimmer} from './job'

interface CallerKind {
  /** Without flags, since it becomes a part of `MAY_BE_CALLER`. */
  pattern: RegExp
  reader: () => Promise<Reader>
  /** For a kind that can be long, and whose commands do not depend on each other. */
  skimmer?: () => Promise<Skimmer>
}

const GITLAB = /\.gitlab-ci\.yml$|^\.gitlab(-ci)?\/.*\.ya?ml$/
const DOCKERFILE = /(^|\/)(Docker|Container)file([._-][^/]+)?$|\.([Dd]ocker|[Cc]ontainer)file$/

const CALLER_KINDS: CallerKind[] = [
  {
    pattern: /^\.github\/workflows\/[^/]+\.ya?ml$/,
    reader: async () => (await import('./github')).workflow,
  },
  {
    pattern: /(^|\/)action\.ya?ml$/,
    reader: async () => (await import('./github')).action,
  },
  {
    pattern: GITLAB,
    reader: async () => (await import('./gitlab')).gitlab,
  },
  {
    pattern: /^\.travis\.yml$/,
    reader: async () => (await import('./travis')).travis,
  },
  {
    pattern: /(^|\/)package\.json$/,
    reader: async () => (await import('./package')).packageJson,
  },
  {
    pattern: /(^|\/)(GNUm|[Mm])akefile$|\.mk$/,
    reader: async () => (await import('./makefile')).makefile,
    skimmer: async () => (await import('./makefile')).skimMakefile,
  },
  {
    pattern: DOCKERFILE,
    reader: async () => (await import('./dockerfile')).dockerfile,
  },
]

/** Any of the kinds, so that a large tree is searched once. */
export const MAY_BE_CALLER = new RegExp(CALLER_KINDS.map(({pattern}) => pattern.source).join('|'))

function kindOf(path: string): CallerKind | undefined {
  return CALLER_KINDS.find(({pattern}) => pattern.test(path))
}

export function readerOf(path: string): Promise<Reader> | undefined {
  return kindOf(path)?.reader()
}

export function skimmerOf(path: string): Promise<Skimmer> | undefined {
  return kindOf(path)?.skimmer?.()
}

/** `Dockerfile.md` and `Dockerfile.j2` are no callers, and nothing here runs those in test data or vendored code. */
export function isCaller(path: string): boolean {
  if (!MAY_BE_CALLER.test(path)) return false

  const extension = extensionOf(path)
  if (DOCUMENT_EXTENSIONS.has(extension) || TEMPLATE_EXTENSIONS.has(extension)) return false
  if (extension === 'dockerignore') return false

  return !isVendored(path) && !isInTestData(path)
}
