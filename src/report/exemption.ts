// The configuration lines that exempt some files, for someone who cannot run `eolint allow`.
import {isAbsolute} from 'node:path'
import {amendmentFor, overrideLines, type Amendment} from '../config/eolint-yml/amend'
import {CONFIGURATIONS, decodePolicy, linesOf, type PolicyFile} from '../config/policy-file'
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
  configuration: PolicyFile | undefined,
): Exemption | undefined {
  const overrides = overridesFor(allowancesFor(files.slice(0, MOST_FILES)))
  if (overrides.length === 0) return undefined
  const which = {paths: overrides.flatMap(({paths}) => paths), isCut: files.length > MOST_FILES}
  if (!configuration)
    return {...which, file: CONFIGURATIONS[0]!, place: 'as a new file', lines: overrideLines(overrides)}
  const amendment = amendmentFor(configuration, overrides)
  return {
    ...which,
    file: isAbsolute(configuration.path) ? undefined : configuration.path,
    ...(amendment
      ? described(amendment, configuration)
      : {place: 'at the end of its overrides', lines: overrideLines(overrides).slice(1)}),
  }
}

function described(amendment: Amendment, configuration: PolicyFile): Pick<Exemption, 'place' | 'lines'> {
  if ('below' in amendment)
    return {
      place: amendment.below > 0 ? `below line ${amendment.below}` : 'at the top',
      lines: amendment.lines,
    }
  const {line, column, text} = amendment
  const old = linesOf(decodePolicy(configuration).text)[line - 1]!.trimEnd()
  return {place: `in place of line ${line}`, lines: [old.slice(0, column) + text + old.slice(column)]}
}
