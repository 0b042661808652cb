// The configuration lines that exempt some files, for someone who cannot run `eolint allow`.
import {isAbsolute} from 'node:path'
import {overrideLines} from '../config/eolint-yml/override-text'
import {
  CONFIGURATIONS,
  decodePolicy,
  splitPolicyLines,
  type PolicyFile,
} from '../config/policy-file'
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

export async function exemptionFor(
  files: FileContext[],
  configuration?: PolicyFile,
): Promise<Exemption | undefined> {
  const overrides = overridesFor(allowancesFor(files.slice(0, MOST_FILES)))
  if (overrides.length === 0) return undefined

  const path = configuration?.path ?? CONFIGURATIONS[0]
  return {
    paths: overrides.flatMap(({paths}) => paths),
    isCut: files.length > MOST_FILES,
    file: path && isAbsolute(path) ? undefined : path,
    ...(await placement(overrides, configuration)),
  }
}

async function placement(
  overrides: NewOverride[],
  configuration?: PolicyFile,
): Promise<Pick<Exemption, 'place' | 'lines'>> {
  if (!configuration) {
    return {place: 'as a new file', lines: overrideLines(overrides)}
  }

  // It loads yaml, which most runs do not need.
  const {amendmentFor} = await import('../config/eolint-yml/amend')
  const amendment = amendmentFor(configuration, overrides)
  if (!amendment) {
    return {place: 'at the end of its overrides', lines: overrideLines(overrides).slice(1)}
  }
  if ('below' in amendment) {
    const place = amendment.below > 0 ? `below line ${amendment.below}` : 'at the top'
    return {place, lines: amendment.lines}
  }

  const {line, column, text} = amendment
  const replaced = splitPolicyLines(decodePolicy(configuration).text).slice(line - 1, line)
  return {
    place: `in place of line ${line}`,
    lines: replaced.map(old => old.slice(0, column) + text + old.slice(column).trimEnd()),
  }
}
