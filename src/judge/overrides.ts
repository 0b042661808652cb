// The overrides that would end the findings on some files.
import {groupBy} from '../base/collections'
import type {Evidence} from '../model/evidence'
import type {NewOverride} from '../policy/configuration/override-text'
import {allowanceFor, type Allowance} from './allowance'
import {judge} from './judge'

export function allowancesFor(files: Evidence[]): Map<Evidence, Allowance> {
  return new Map(files.map(file => [file, allowanceFor(file, judge)]))
}

/** One override for each group of files that need the same. Files that no override can settle are left out. */
export function overridesFor(allowances: Map<Evidence, Allowance>): NewOverride[] {
  const allowed = [...allowances].flatMap(([file, allowance]) =>
    'settings' in allowance && Object.keys(allowance.settings).length > 0 ? [{...allowance, file}] : [],
  )
  return Array.from(groupBy(allowed, ({settings}) => JSON.stringify(settings)).values(), group => ({
    paths: group.map(({file}) => file.path),
    settings: group[0]!.settings,
  }))
}
