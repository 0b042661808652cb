// The overrides that would end the findings on some files.
import type {NewOverride} from '../config/configuration/override-text'
import {groupBy} from '../util/collections'
import {allowanceFor, type Allowance} from './allowance'
import type {FileContext} from './file-context'
import {judge} from './judge'

export function allowancesFor(files: FileContext[]): Map<FileContext, Allowance> {
  return new Map(files.map(file => [file, allowanceFor(file, judge)]))
}

/** One override for each group of files that need the same. Files that no override can settle are left out. */
export function overridesFor(allowances: Map<FileContext, Allowance>): NewOverride[] {
  const allowed = [...allowances].flatMap(([file, allowance]) =>
    'settings' in allowance && Object.keys(allowance.settings).length > 0 ? [{...allowance, file}] : [],
  )
  return Array.from(groupBy(allowed, ({settings}) => JSON.stringify(settings)).values(), group => ({
    paths: group.map(({file}) => file.path),
    settings: group[0]!.settings,
  }))
}
