// Test data often holds its fault on purpose, and mending it would leave a test that proves nothing.
import {folderOf} from '../base/paths'
import type {Nature} from './kind'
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

/** The outermost folder above `path` that says it holds test data, with its closing slash. */
export function testDataFolder(path: string): string | undefined {
  let folder = ''
  let isInTests = false
  for (const name of path.split('/').slice(0, -1)) {
    const lower = name.toLowerCase()
    folder += `${name}/`
    if (DATA_FOLDER.test(lower) || (isInTests && DATA_IN_TEST_FOLDER.test(lower))) return folder
    isInTests = !PACKAGE_ROOT.test(lower) && (isInTests || TEST_FOLDER.test(lower))
  }
  return undefined
}

function isInTestFolder(path: string): boolean {
  return folderOf(path)
    .toLowerCase()
    .split('/')
    .some(folder => TEST_FOLDER.test(folder))
}

export function isTestData(path: string): boolean {
  if (testDataFolder(path)) return true
  const wordsApart = path.replace(/([a-z\d])([A-Z])/g, '$1 $2').replace(/([A-Z])([A-Z][a-z])/g, '$1 $2')
  return isInTestFolder(path) && [path, wordsApart].some(text => SPEAKS_OF_FAULT.test(text.toLowerCase()))
}

/** In a test folder, text that is neither code nor part of the project's setup is there to be read by a test. */
export function isTestInput(path: string, {kind, extension}: Pick<Nature, 'kind' | 'extension'>): boolean {
  return kind === 'text' && isInTestFolder(path) && !isCodeOrSetup(path, extension)
}
