// Only the configuration at the top of a repository is read. One in a folder would otherwise do nothing, unnoticed.
import {resolve} from 'node:path'
import {PLAIN_LF} from '../analyze/content/fast-path'
import {fileTypeOf} from '../analyze/file-types/file-type'
import {testDataOf} from '../analyze/file-types/test-data'
import type {Policy} from '../config/policy'
import type {SyntaxProblem} from '../config/policy-file'
import {withSlashes} from '../util/paths'
import type {PolicyOptions} from './options'

const NOT_READ: SyntaxProblem = {
  line: 1,
  key: 'nested',
  message: 'has no effect, since eolint does not look for a configuration in a subfolder',
  remedy: 'move its settings under `overrides`, in the `.eolint.yml` at the top of the repository',
  isTolerated: true,
}

export function isNestedConfiguration(path: string): boolean {
  return path.endsWith('/.eolint.yml')
}

/** Gives the policy a problem for each of these nested configurations that nothing reads. */
export function reportNestedConfigurations(
  policy: Policy,
  paths: string[],
  options: PolicyOptions,
): void {
  // Such a policy does not know which file the options name.
  if (options.configuration === false) return

  for (const path of paths) {
    if (isTestData(path) || isNamed(path, options)) continue
    policy.syntaxProblems.set(path, [NOT_READ])
  }
}

function isTestData(path: string): boolean {
  return testDataOf(path, fileTypeOf(path, 'plain', PLAIN_LF)) !== undefined
}

function isNamed(path: string, {configuration, shared}: PolicyOptions): boolean {
  if (shared && isCopyOf(path, shared.pathOnDisk)) return true
  if (typeof configuration === 'object') return isCopyOf(path, configuration.path)
  return configuration === path
}

/** The file on disk may be in any checkout of the repository, so only the end of its path can be compared. */
function isCopyOf(path: string, pathOnDisk: string): boolean {
  return withSlashes(resolve(pathOnDisk)).endsWith(`/${path}`)
}
