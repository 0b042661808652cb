// What a check returns.
import type {PolicyFile} from '../config/policy-file'
import {byPath} from '../util/paths'
import type {LineGroup} from './attributes/lines'
import type {Comparison} from './compare'
import type {Conversion} from './evidence'
import type {FileContext, SkipReason} from './file-context'
import type {Finding} from './finding'

export interface FileCounts {
  checked: number
  skipped: {path: string; reason: SkipReason}[]
}

export interface Result extends FileCounts {
  /** Sorted by path, line and rule. */
  findings: Finding[]
  /** How many errors and warnings are not reported, because they were there before the change. */
  preExisting: number
  /** The files whose line endings the change altered, sorted by path. */
  conversions: ReportedConversion[]
  /** The files that have findings, and those of them that have a fix of their own. */
  faulty: FileContext[]
  fixable: FileContext[]
  /** Every selected file, sorted by path, if the check was asked to describe them. Otherwise empty. */
  files: FileContext[]
  /** The lines that the attributes files lack. Each finding's `addition` is a part of this. */
  attributePlan: LineGroup[]
  /** How many commits were checked, if each was checked by itself. */
  commits?: number
  /** The configuration that was in use. */
  configuration?: PolicyFile
}

export interface ReportedConversion extends Conversion {
  /** The file's `text` attribute. */
  text?: 'on' | 'auto' | 'off'
  /** Whether its new ending is reported as an error. */
  isError: boolean
}

export function emptyResult(): Result {
  return {
    checked: 0,
    skipped: [],
    findings: [],
    preExisting: 0,
    conversions: [],
    faulty: [],
    fixable: [],
    files: [],
    attributePlan: [],
  }
}

/** The counts of a comparison, with nothing reported. */
export function cleanResult({counts, policy}: Comparison): Result {
  return {
    ...emptyResult(),
    checked: counts.checked,
    skipped: counts.skipped.toSorted(byPath),
    configuration: policy.configurationFile,
  }
}

/** A binary's mode is checked, but it is counted as skipped. */
export function skipReasonOf({skipped, kind}: FileContext): SkipReason | undefined {
  return skipped ?? (kind === 'binary' ? kind : undefined)
}

export function countFile(counts: FileCounts, path: string, reason: SkipReason | undefined): void {
  if (reason) counts.skipped.push({path, reason})
  else counts.checked++
}
