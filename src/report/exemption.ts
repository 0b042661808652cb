// The configuration lines that exempt some files, for someone who cannot run `eolint allow`.
import {isAbsolute} from 'node:path'
import {amendmentFor} from '../config/eolint-yml/amend'
import {overrideLines} from '../config/eolint-yml/override-text'
import {CONFIGURATIONS, decodePolicy, linesOf, type PolicyFile} from '../config/policy-file'
import type {NewOverride} from '../config/settings'
import {allowancesFor, overridesFor} from '../lint/allow'
import type {FileContext} from '../lint/file-context'

const MOST_FILES = 20

export interface Exemption {
  paths: string[]
  /** Whether there were too many files to name them all. */
  isCut: boolean
  /** Absent if the configuration is outside the repository. */
  file?: string
  /** Where in that file, as in "below line 3". */
  place: string
  lines: string[]
}

export function exemptionFor(
  files: FileContext[],
  configuration?: PolicyFile,
): Exemption | undefined {
  const overrides = overridesFor(allowancesFor(files.slice(0, MOST_FILES)))
  if (overrides.length === 0) return undefined
  const path = configuration?.path ?? CONFIGURATIONS[0]!
  const [paths, file] = [overrides.flatMap(({paths}) => paths), isAbsolute(path) ? undefined : path]
  const [place, lines] = placed(overrides, configuration)
  return {paths, isCut: files.length > MOST_FILES, file, place, lines}
}

function placed(
  overrides: NewOverride[],
  configuration?: PolicyFile,
): [place: string, lines: string[]] {
  if (!configuration) return ['as a new file', overrideLines(overrides)]
  const amendment = amendmentFor(configuration, overrides)
  if (!amendment) return ['at the end of its overrides', overrideLines(overrides).slice(1)]
  if ('below' in amendment) {
    return [amendment.below > 0 ? `below line ${amendment.below}` : 'at the top', amendment.lines]
  }
  const {line, column, text} = amendment
  const old = linesOf(decodePolicy(configuration).text)[line - 1]!.trimEnd()
  return [`in place of line ${line}`, [old.slice(0, column) + text + old.slice(column)]]
}
