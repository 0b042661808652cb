// Test data often has its problem on purpose, and fixing it would leave a test that proves nothing.
import {folderOf} from '../../util/paths'
import type {FileType} from './file-type'
import {isCodeOrSetup} from './names'

const DATA_FOLDER =
  /^_*((test|spec)s?[-_. ]?(data|files|fixtures?|inputs|cases|resources|assets|vectors|suites?[-_]data)|fixtures?|goldens?([-_]?(files|data))?|snapshots|corpus|corpora|cassettes|baselines?)_*$/
const TEST_FOLDER =
  /^(t|_*(tests?|specs?|testing|testsuite|e2e)_*|(unit|integration|android|int)tests?|.*[-_.](tests?|specs?)|tests?[-_].*)$/
const DATA_IN_TEST_FOLDER =
  /^(data|resources?|samples?|examples?|files|inputs?|outputs?|expected|cases|assets|images|[\w-]+[-_](data|files))$/
// Beneath these, `data` or `samples` is a part of a package's name.
const PACKAGE_ROOT = /^(java|kotlin|scala|groovy)$/
const NAMES_A_PROBLEM =
  /crlf|newline|carriage|shebang|hashbang|(^|[^a-z])(bom|eol|cr|lf|dos|line.?(end|break|feed|sep|term)[a-z]*)([^a-z]|$)|utf.?8.?bom/

interface TestData {
  /** The outermost folder that says it holds test data, with its closing slash. */
  folder?: string
  /** Whether only its bytes are there for a test, and not its mode. */
  isInput?: boolean
}

/** What the names in a folder's path say about it. */
interface FolderClass {
  /** The outermost test-data folder that contains it. */
  dataFolder?: string
  isBeneathTests: boolean
}

function classifyFolder(folder: string): FolderClass {
  let ancestor = ''
  // Unlike `isBeneathTests`, this ends at the root of a package.
  let isInTests = false
  let isBeneathTests = false

  for (const name of folder.split('/').slice(0, -1)) {
    ancestor += `${name}/`
    const lowerName = name.toLowerCase()
    const isData = DATA_FOLDER.test(lowerName) || (isInTests && DATA_IN_TEST_FOLDER.test(lowerName))
    if (isData) return {dataFolder: ancestor, isBeneathTests}

    if (PACKAGE_ROOT.test(lowerName)) {
      isInTests = false
    } else if (TEST_FOLDER.test(lowerName)) {
      isInTests = true
      isBeneathTests = true
    }
  }
  return {isBeneathTests}
}

// Paths come sorted, so most are in the same folder as the one before.
let lastFolder = ''
let lastClass = classifyFolder(lastFolder)

function classifyFolderOf(path: string): FolderClass {
  const folder = folderOf(path)
  if (folder !== lastFolder) {
    lastFolder = folder
    lastClass = classifyFolder(folder)
  }
  return lastClass
}

/** Whether a folder above it says that it holds test data. */
export function isInTestData(path: string): boolean {
  return classifyFolderOf(path).dataFolder !== undefined
}

/** Undefined for a file that does not look like test data. */
export function testDataOf(path: string, {kind, extension}: FileType): TestData | undefined {
  const {dataFolder, isBeneathTests} = classifyFolderOf(path)
  if (dataFolder) return {folder: dataFolder}
  if (!isBeneathTests) return undefined
  if (namesProblem(path)) return {}

  // In a test folder, text that is neither code nor part of the project's setup is there to be read by a test.
  if (kind === 'text' && !isCodeOrSetup(path, extension)) return {isInput: true}
  return undefined
}

function namesProblem(path: string): boolean {
  if (NAMES_A_PROBLEM.test(path.toLowerCase())) return true

  // `withBOMHeader` becomes `with BOM Header`.
  const wordsApart = path
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .replace(/([A-Z])([A-Z][a-z])/g, '$1 $2')
  return NAMES_A_PROBLEM.test(wordsApart.toLowerCase())
}
