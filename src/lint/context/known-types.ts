// Looks up whether a file's type is one whose endings carry no meaning, where a safe fix depends on that.
import {isDockerfile} from '../../analyze/file-types/formats'
import {isCodeOrSetup, TEMPLATE_EXTENSIONS} from '../../analyze/file-types/names'
import {extensionOf, nameOf} from '../../util/paths'
import {words} from '../../util/text'
import type {FileContext} from '../file-context'
import {convertsUnknownType} from '../fix-risks'
import type {EvidenceByFile} from '../update'

const COPY_EXTENSIONS = words('dist example sample')
const TOOL_SETTINGS = /^\.[\w-]+(rc|ignore)$/

interface KnownTypes {
  extensions: Set<string>
  names: Set<string>
}

export async function findKnownTypes(files: FileContext[]): Promise<EvidenceByFile> {
  const found: EvidenceByFile = new Map()
  const candidates = files.filter(file =>
    file.problems.some(problem => convertsUnknownType(problem, file)),
  )
  if (candidates.length === 0) return found

  const {EXTENSIONS, NAMES} = await import('../../analyze/file-types/known-types')
  const known = {extensions: words(EXTENSIONS), names: words(NAMES)}
  for (const file of candidates) found.set(file, {isKnownType: isKnown(nameOf(file.path), known)})
  return found
}

function isKnown(name: string, known: KnownTypes): boolean {
  if (known.names.has(name.toLowerCase()) || TOOL_SETTINGS.test(name)) return true

  const extension = extensionOf(name)
  if (known.extensions.has(extension) || isDockerfile(name, extension)) return true

  // `Makefile.in` and `config.yml.example` are what they would be without the last part.
  if (TEMPLATE_EXTENSIONS.has(extension) || COPY_EXTENSIONS.has(extension)) {
    return isKnown(name.slice(0, -extension.length - 1), known)
  }
  return isCodeOrSetup(name, extension)
}
