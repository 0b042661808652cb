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

/** The test-data folder that contains `own`. If there is none, whether `own` is beneath a test folder. */
function classifyFolder(own: string): string | boolean {
  let folder = ''
  let [isInTests, isBeneathTests] = [false, false]
  for (const name of own.split('/').slice(0, -1)) {
    const lower = name.toLowerCase()
    folder += `${name}/`
    if (DATA_FOLDER.test(lower) || (isInTests && DATA_IN_TEST_FOLDER.test(lower))) return folder
    isInTests = !PACKAGE_ROOT.test(lower) && (isInTests || TEST_FOLDER.test(lower))
    isBeneathTests ||= isInTests
  }
  return isBeneathTests
}

// Paths come sorted, so most are in the same folder as the one before.
let last = {folder: '', place: classifyFolder('')}

function classifyFolderOf(path: string): string | boolean {
  if (folderOf(path) !== last.folder) {
    last = {folder: folderOf(path), place: classifyFolder(folderOf(path))}
  }
  return last.place
}

/** Whether a folder above it says that it holds test data. */
export function isInTestData(path: string): boolean {
  return typeof classifyFolderOf(path) === 'string'
}

/** Undefined for a file that does not look like test data. */
export function testDataOf(path: string, {kind, extension}: FileType): TestData | undefined {
  const place = classifyFolderOf(path)
  if (place !== true) return place ? {folder: place} : undefined
  const wordsApart = path
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .replace(/([A-Z])([A-Z][a-z])/g, '$1 $2')
  if ([path, wordsApart].some(text => NAMES_A_PROBLEM.test(text.toLowerCase()))) return {}
  // In a test folder, text that is neither code nor part of the project's setup is there to be read by a test.
  return kind === 'text' && !isCodeOrSetup(path, extension) ? {isInput: true} : undefined
}
