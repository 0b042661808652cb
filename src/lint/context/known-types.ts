// Looks up whether a file's type is one whose endings carry no meaning, where a safe fix depends on that.
import {isDockerfile} from '../../analyze/file-types/formats'
import {isCodeOrSetup, TEMPLATE_EXTENSIONS} from '../../analyze/file-types/names'
import {extensionOf, nameOf} from '../../util/paths'
import {words} from '../../util/text'
import type {FileContext} from '../file-context'
import {convertsUnknownType} from '../reasons'
import {updated} from '../run-rules'
import {withBaseline} from './baseline'

const COPY_EXTENSIONS = words('dist example sample')
const TOOL_SETTINGS = /^\.[\w-]+(rc|ignore)$/

export async function withKnownTypes(files: FileContext[]): Promise<FileContext[]> {
  const asked = files.filter(file =>
    file.problems.some(problem => convertsUnknownType(problem, file)),
  )
  if (asked.length === 0) return files
  const {EXTENSIONS, NAMES} = await import('../../analyze/file-types/known-types')
  const [extensions, names] = [words(EXTENSIONS), words(NAMES)]

  const isKnown = (name: string): boolean => {
    const extension = extensionOf(name)
    if (names.has(name.toLowerCase()) || TOOL_SETTINGS.test(name)) return true
    if (extensions.has(extension) || isDockerfile(name, extension)) return true
    if (extension === '') return isCodeOrSetup(name, extension)
    // `Makefile.in` and `config.yml.example` are what they would be without the last part.
    const isWrapped = TEMPLATE_EXTENSIONS.has(extension) || COPY_EXTENSIONS.has(extension)
    return isWrapped
      ? isKnown(name.slice(0, -extension.length - 1))
      : isCodeOrSetup(name, extension)
  }
  const known = asked.filter(({path}) => isKnown(nameOf(path)))
  return updated(files, known, file => withBaseline(file, {isKnownType: true}))
}
