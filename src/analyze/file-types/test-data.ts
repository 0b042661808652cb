// Test data often holds its fault on purpose, and mending it would leave a test that proves nothing.
import {folderOf, isDirectlyIn} from '../../util/paths'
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
const SPEAKS_OF_FAULT =
  /crlf|newline|carriage|shebang|hashbang|(^|[^a-z])(bom|eol|cr|lf|dos|line.?(end|break|feed|sep|term)[a-z]*)([^a-z]|$)|utf.?8.?bom/

export interface TestData {
  /** The outermost folder that says it holds test data, with its closing slash. */
  folder?: string
  /** Whether only its bytes are there for a test, and not its mode. */
  isInput?: boolean
}

/** The folder of test data that holds it, or else whether it lies beneath tests at all. */
function standingOf(own: string): string | boolean {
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

// Files come in order, so the folder is mostly the last one.
let last = {folder: '', standing: standingOf('')}

function standingOfFile(path: string): string | boolean {
  if (!isDirectlyIn(path, last.folder)) last = {folder: folderOf(path), standing: standingOf(folderOf(path))}
  return last.standing
}

/** Whether a folder above it says that it holds test data. */
export function isInTestData(path: string): boolean {
  return typeof standingOfFile(path) === 'string'
}

/** Nothing for a file that does not look like test data. */
export function testDataOf(path: string, {kind, extension}: FileType): TestData | undefined {
  const standing = standingOfFile(path)
  if (standing !== true) return standing ? {folder: standing} : undefined
  const wordsApart = path.replace(/([a-z\d])([A-Z])/g, '$1 $2').replace(/([A-Z])([A-Z][a-z])/g, '$1 $2')
  if ([path, wordsApart].some(text => SPEAKS_OF_FAULT.test(text.toLowerCase()))) return {}
  // In a test folder, text that is neither code nor part of the project's setup is there to be read by a test.
  return kind === 'text' && !isCodeOrSetup(path, extension) ? {isInput: true} : undefined
}
