// Fixes for someone who does not have eolint: what git can do, and what is left for an editor.
import {crlfCount, hasCrlf, hasLoneCr, type Endings} from '../analyze/content/endings'
import {scan, type ContentInfo} from '../analyze/content/scanner'
import type {Rewrite} from '../fix/plan'
import {isLines} from '../lint/advice'
import {linesAboveTop} from '../lint/attributes/lines'
import type {FileContext} from '../lint/file-context'
import {addsAttributes, editOf} from '../lint/fixes'
import {ENDING_NAMES} from '../lint/rules/shared'
import type {Ending} from '../util/content'
import {decodeBytes} from '../util/paths'
import {clipped, code, listed} from '../util/text'
import {placeText} from './advice'
import {scriptsProtectedBy} from './sentences'

/** How to make one rewrite by hand. */
export interface Steps {
  path: string
  /** The conversion that git can make. A mixed file goes to CRLF through LF. */
  conversion?: 'to-lf' | 'to-crlf' | 'mixed-to-crlf'
  chmod?: '+x' | '-x'
  /** For a `.gitattributes`: the new bytes, how many lines stay above them unless all do, and the scripts that they are for. */
  addition?: {bytes: Buffer; below?: number; paths: string[]}
  /** Whether git shows the file as modified in a fresh clone. */
  looksModified?: boolean
  /** The line ending that an editor has to give it, because git cannot. */
  saveWith?: Ending
  /** What is left for an editor. */
  edits: string[]
}

/** `file` is absent for a `.gitattributes` that only gets new lines. */
export function stepsFor(rewrite: Rewrite, file: FileContext | undefined): Steps {
  const {path, before} = rewrite
  const chmod = modeChange(rewrite)
  if (!before || !file) {
    const addition = additionOf(rewrite)
    return {path, chmod, addition, edits: addition ? [] : attributeEdits(rewrite)}
  }

  const fixed = scan([rewrite.bytes])
  const conversion = conversionByGit(file, fixed.endings)
  const saveWith = conversion ? undefined : endingOf(rewrite)
  const edits = [
    ...attributeEdits(rewrite),
    ...firstLineEdits({...file, bytes: before.bytes}, {info: fixed, bytes: rewrite.bytes}),
    ...endingEdits(rewrite, file.info, fixed, saveWith),
  ]
  const looksModified = file.policy.attributes.text !== undefined && hasCrlf(file.info.endings)
  return {path, conversion, chmod, looksModified, saveWith, edits}
}

export function needsGit({conversion, chmod, addition}: Steps): boolean {
  return conversion !== undefined || chmod !== undefined || addition !== undefined
}

function modeChange({before, mode}: Rewrite): Steps['chmod'] {
  if (!before || before.mode === mode) return undefined
  return mode === 'executable' ? '+x' : '-x'
}

/** Undefined unless the rewrite only adds bytes, at one place. */
function additionOf({before, bytes, findings}: Rewrite): Steps['addition'] {
  const old = before?.bytes ?? Buffer.alloc(0)
  const paths = scriptsProtectedBy(findings)
  if (bytes.subarray(0, old.length).equals(old)) return {bytes: bytes.subarray(old.length), paths}

  const oldLines = old.toString('latin1').split(/(?<=\n)/)
  const below = linesAboveTop(old.toString('latin1'))
  const start = oldLines.slice(0, below).join('').length
  const end = start + bytes.length - old.length
  const withoutAdded = Buffer.concat([bytes.subarray(0, start), bytes.subarray(end)])
  return withoutAdded.equals(old) ? {bytes: bytes.subarray(start, end), below, paths} : undefined
}

function endingOf({findings}: Rewrite): Ending | undefined {
  return findings.map(finding => editOf(finding)?.endings?.to).find(Boolean)
}

function conversionByGit({info, policy}: FileContext, fixed: Endings): Steps['conversion'] {
  const {text} = policy.attributes
  const {lf, crlf} = info.endings
  if (info.isBinary || info.wideEncoding || hasLoneCr(info.endings)) return undefined
  if (crlf.count > 0 && crlfCount(fixed) === 0) return text?.value === 'off' ? undefined : 'to-lf'
  if (lf.count === 0 || fixed.lf.count > 0 || text) return undefined
  return crlf.count > 0 ? 'mixed-to-crlf' : 'to-crlf'
}

function attributeEdits({before, findings}: Rewrite): string[] {
  const additions = findings
    .filter(addsAttributes)
    .flatMap(({remedy = []}) => remedy.filter(isLines))
  return additions.map(({lines, below}) => {
    const named = `the ${lines.length > 1 ? 'lines' : 'line'} ${listed(lines.map(code), 'and')}`
    return before ? `add ${named} ${placeText('the file', below)}` : `create it with ${named}`
  })
}

interface Content {
  info: ContentInfo
  bytes: Buffer
}

function firstLineEdits(old: Content, fixed: Content): string[] {
  const edits: string[] = []
  if (old.info.hasUtf8Bom && !fixed.info.hasUtf8Bom) {
    edits.push('save it as UTF-8 without a byte-order mark (BOM)')
  }

  const line = firstLine(fixed.bytes)
  if (line !== firstLine(old.bytes) && line.startsWith('#!')) {
    const shebang = clipped(line, 300)
    edits.push(
      old.info.shebangLine
        ? `replace the shebang, and anything above it, with ${shebang}`
        : `add ${shebang} as its first line`,
    )
  } else if (old.info.shebangLine && !fixed.info.shebangLine) {
    edits.push('delete the shebang line')
  }
  return edits
}

function firstLine(bytes: Buffer): string {
  return decodeBytes(bytes.subarray(0, 1024))
    .replace(/^\ufeff/, '')
    .replace(/[\r\n][^]*/, '')
}

function endingEdits(
  rewrite: Rewrite,
  old: ContentInfo,
  fixed: ContentInfo,
  saveWith?: Ending,
): string[] {
  const edits: string[] = []
  const {stray, lacksFinalNewline} = old.endings
  if (fixed.endings.stray.count < stray.count) {
    edits.push(`remove each CR in the middle of a line, the first on line ${stray.line}`)
  }
  if (lacksFinalNewline && !fixed.endings.lacksFinalNewline) {
    edits.push('end the last line with a line break')
  }
  if (saveWith) {
    edits.push(`save it with ${ENDING_NAMES[saveWith]} line endings`)
  }

  const ending = endingOf(rewrite)
  const keepsCrlf = ending ? ending !== 'lf' : crlfCount(fixed.endings) > 0
  const changesShebangEnding = ending !== undefined || old.shebangLine?.ending !== '\n'
  if (keepsCrlf && changesShebangEnding && fixed.shebangLine?.ending === '\n') {
    edits.push('end the shebang line, and no other, in LF')
  }
  return edits
}

/** VS Code shows a mixed file's commonest ending, and choosing the one that it shows changes nothing. */
export function inVsCode(ending: 'lf' | 'crlf'): string {
  const name = ENDING_NAMES[ending]
  const opposite = ENDING_NAMES[ending === 'lf' ? 'crlf' : 'lf']
  return `click LF or CRLF in the status bar, and choose ${name} (if it already shows ${name}, choose ${opposite} first)`
}

/** Where some editors keep the command that changes a file's line endings. */
export function editorMenus(ending: 'lf' | 'crlf'): {editor: string; how: string}[] {
  const isLf = ending === 'lf'
  return [
    {editor: 'VS Code', how: `${inVsCode(ending)}, then save`},
    {
      editor: 'JetBrains',
      how: `File > File Properties > Line Separators > ${ENDING_NAMES[ending]}`,
    },
    {editor: 'Notepad++', how: `Edit > EOL Conversion > ${isLf ? 'Unix (LF)' : 'Windows (CR LF)'}`},
    {editor: 'Vim', how: `\`:e ++ff=dos\`, then \`:w ++ff=${isLf ? 'unix' : 'dos'}\``},
  ]
}
