// What a rule proposes to do about a problem. A fix is data, so no rule touches any bytes.
import type {Ending} from '../util/content'
import type {Place, PlannedLine, Purpose} from './attributes/lines'

export type Fix = EditFix | AttributesFix

export type Safety = 'safe' | 'unsafe'

/** Changes the bytes or the mode of the file that has the problem. */
export interface EditFix extends Edit {
  kind: 'edit'
  safety: Safety
  /** The ending that the blob must get, where converting the file on disk is not enough. */
  store?: Ending
  /** It only converts the copy on disk. What git stores stays the same. */
  isRefresh?: boolean
}

/** Adds lines to an attributes file, and leaves the file that has the problem alone. */
export interface AttributesFix {
  kind: 'attributes'
  safety: Safety
  file: string
  place: Place
  purpose: Purpose
  /** The lines as they are shown, and the same with what each is for. */
  lines: string[]
  planned: PlannedLine[]
  /** For an attributes file that does not exist yet. */
  ending?: Ending
  /** For a merged finding, the files to name in a command that makes the fix. None, if it takes a whole run. */
  paths?: string[]
}

/** What a fix does to one file. Text has one character per byte. */
export interface Edit {
  splice?: Splice
  endings?: EndingsEdit
  append?: Ending
  mode?: 'plain' | 'executable'
}

export interface Splice {
  start: number
  end: number
  text: string
}

export interface EndingsEdit {
  /** What every LF becomes, with the CRs before it. Without it they stay as they are. */
  to?: Ending
  /** What becomes of a CR that no LF follows. Without it, it stays. */
  loneCr?: Ending | 'delete'
  /** The shebang's line, which ends in LF whatever `to` says. */
  lfOnLine?: number
  /** Lines that stay as they are. */
  ignored?: ReadonlySet<number>
  /** Deletes the CRs that are the file's last bytes. */
  dropTrailingCrs?: boolean
}

/** The edit that makes every line end in `to`. In a file without any LF, the CRs are the endings. */
export function convertTo(to: Ending, {isCrOnly}: {isCrOnly: boolean}): EndingsEdit {
  return isCrOnly ? {to, loneCr: to} : {to}
}

export function changesBytes({splice, endings, append}: Edit): boolean {
  return splice !== undefined || endings !== undefined || append !== undefined
}

/** The fix of a problem, if it changes the file that has the problem. */
export function editOf({fix}: {fix?: Fix}): EditFix | undefined {
  return fix?.kind === 'edit' ? fix : undefined
}

export function hasEdit({fix}: {fix?: Fix}): boolean {
  return fix?.kind === 'edit'
}

export function addsAttributes({fix}: {fix?: Fix}): boolean {
  return fix?.kind === 'attributes'
}

export function safetyOf({fix}: {fix?: Fix}): Safety | 'none' {
  return fix?.safety ?? 'none'
}

export interface FixPermission {
  /** Whether unsafe fixes are applied too. */
  unsafe: boolean
}

export function isFixable({fix}: {fix?: Fix}, {unsafe}: FixPermission): boolean {
  return fix !== undefined && (unsafe || fix.safety === 'safe')
}
