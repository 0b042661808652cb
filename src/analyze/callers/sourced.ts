// Which files a shell script loads with `source` or `.`.
import {Job} from './job'
import {Budget} from './limits'
import {UNKNOWN} from './places'
import {Shell} from './shell'

const EMPTY_TREE = {
  has: (): boolean => false,
  named: (): string[] => [],
}

/**
 * The last part of each sourced path, unless a variable or a wildcard is in that part.
 * A script that is malformed or beyond the limits gives none. Share one `budget` among the scripts of a commit.
 */
export function sourcedNames(script: string, budget = new Budget()): string[] {
  // A checkout may have added the CRs.
  const text = script.replace(/^\ufeff|\r(?=\n)/g, '')

  const names = budget.run(() => {
    const job = new Job({path: '', text, tree: EMPTY_TREE})
    const shell = new Shell(job, UNKNOWN, {isCertain: false})
    shell.run({text, raw: '', line: 1})
    return [...job.sourcedNames]
  })

  return names ?? []
}
