// Fixes for someone who does not have eolint: git commands where git can make them, and otherwise steps in an editor.
import {crlfCount, hasLoneCr, type Endings} from '../analyze/content/endings'
import {scan, type ContentInfo} from '../analyze/content/scanner'
import type {Rewrite} from '../fix/plan'
import type {FileContext} from '../lint/file-context'
import {editOf} from '../lint/fixes'
import {ENDING_NAMES} from '../lint/rules/shared'
import {compact} from '../util/collections'
import type {Ending} from '../util/content'
import {decodeBytes} from '../util/paths'
import {clipped, code, listed, pathArgument} from '../util/text'

/** How to make one rewrite by hand. */
export interface Steps {
  path: string
  /** The conversion that git can make. It adds CRs only to a file that has none, so a mixed one goes through LF. */
  conversion?: 'to-lf' | 'to-crlf' | 'mixed-to-crlf'
  chmod?: '+x' | '-x'
  /** The line ending that an editor has to give it, because git cannot. */
  saveWith?: Ending
  /** What is left for an editor. */
  edits: string[]
}

/** `file` is absent for a `.gitattributes` that only gets new lines. */
export function stepsFor(rewrite: Rewrite, file: FileContext | undefined): Steps {
  const {path, before, mode} = rewrite
  const chmod = before && before.mode !== mode ? (mode === 'executable' ? '+x' : '-x') : undefined
  const additions = attributeEdits(rewrite)
  if (!before || !file) return {path, chmod, edits: additions}
  const fixed = scan([rewrite.bytes])
  const conversion = conversionByGit(file, fixed.endings)
  const saveWith = conversion ? undefined : endingOf(rewrite)
  const edits = additions.concat(contentEdits(rewrite, file.info, fixed, saveWith))
  return {path, conversion, chmod, saveWith, edits}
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
  const lines = findings.flatMap(({fix}) => (fix?.kind === 'attributes' ? fix.lines : [])).map(code)
  const addition = `${before ? 'add' : 'create it with'} the line${lines.length > 1 ? 's' : ''} ${listed(lines, 'and')}`
  return lines.length > 0 ? [before ? `${addition} at the end` : addition] : []
}

function contentEdits(
  rewrite: Rewrite,
  old: ContentInfo,
  fixed: ContentInfo,
  saveWith?: Ending,
): string[] {
  const edits: string[] = []
  const [oldFirst, first] = [firstLine(rewrite.before!.bytes), firstLine(rewrite.bytes)]
  if (old.hasUtf8Bom && !fixed.hasUtf8Bom) {
    edits.push('save it as UTF-8 without a byte-order mark (BOM)')
  }
  const shebang = clipped(first, 300)
  const step = old.shebangLine
    ? `replace the shebang, and anything above it, with ${shebang}`
    : `add ${shebang} as its first line`
  if (first !== oldFirst && first.startsWith('#!')) edits.push(step)
  else if (old.shebangLine && !fixed.shebangLine) edits.push('delete the shebang line')
  if (fixed.endings.stray.count < old.endings.stray.count) {
    edits.push(
      `remove each CR in the middle of a line, the first on line ${old.endings.stray.line}`,
    )
  }
  if (old.endings.lacksFinalNewline && !fixed.endings.lacksFinalNewline) {
    edits.push('end the last line with a line break')
  }

  const ending = endingOf(rewrite)
  const keepsCrlf = ending ? ending !== 'lf' : crlfCount(fixed.endings) > 0
  if (saveWith) edits.push(`save it with ${ENDING_NAMES[saveWith]} line endings`)
  if (
    keepsCrlf &&
    fixed.shebangLine?.ending === '\n' &&
    (ending || old.shebangLine?.ending !== '\n')
  ) {
    edits.push('end the shebang line, and no other, in LF')
  }
  return edits
}

function firstLine(bytes: Buffer): string {
  return /^\ufeff?([^\r\n]*)/.exec(decodeBytes(bytes.subarray(0, 1024)))![1]!
}

export function needsGit({conversion, chmod}: Steps): boolean {
  return conversion !== undefined || chmod !== undefined
}

/**
 * Commands that commit the fixes and leave a clean work tree, under any `core.autocrlf` and `core.fileMode`.
 * sh, PowerShell and cmd.exe share no `&&`, so each line must lose no work even if those before it failed.
 */
export function gitCommands(all: Steps[]): string[] {
  const having = (...conversions: Steps['conversion'][]): Steps[] =>
    all.filter(({conversion}) => conversions.includes(conversion))
  const git = (command: string, files: Steps[]): string[] => {
    const literal = files.some(({path}) => /[*?[\\]|^:/.test(path)) ? '--literal-pathspecs ' : ''
    const paths = files.map(({path}) => pathArgument(path)).join(' ')
    return paths ? [`git ${literal}${command} ${paths}`] : []
  }
  const hasChmod = all.some(steps => steps.chmod)
  const input = `-c core.autocrlf=input${hasChmod ? ' -c core.fileMode=false' : ''}`
  // Git does not rewrite a file that it takes for unchanged. `rm` refuses to delete one with uncommitted edits.
  const checkOutAgain = (files: Steps[], setting: string = ''): string[] => [
    ...git(`${input} rm --quiet`, files),
    ...git('restore --staged', files),
    ...git(`${setting}checkout-index --index`, files),
  ]
  const storeCrlf = (files: Steps[]): string[] => [
    ...checkOutAgain(files, '-c core.autocrlf=true '),
    ...git('-c core.autocrlf=false add --renormalize', files),
  ]
  const mixed = having('mixed-to-crlf')
  const changed = all.filter(
    steps => !mixed.includes(steps) && (steps.chmod || steps.conversion === 'to-lf'),
  )
  const subject = compact([
    all.some(({conversion}) => conversion) && 'line endings',
    hasChmod && 'file modes',
  ])
  const chmod = (change: Steps['chmod']): Steps[] => all.filter(steps => steps.chmod === change)
  // If this commit failed, the amend would change the user's last one.
  const surely = mixed.length > 0 ? '--no-verify --no-gpg-sign --allow-empty ' : ''
  return [
    ...storeCrlf(having('to-crlf')),
    ...git('update-index --chmod=+x', chmod('+x')),
    ...git('update-index --chmod=-x', chmod('-x')),
    ...git(`${input} add --renormalize`, having('to-lf', 'mixed-to-crlf')),
    `git commit ${surely}-m "Fix ${subject.join(' and ')}"`,
    ...checkOutAgain(changed),
    ...storeCrlf(mixed),
    ...(mixed.length > 0 ? ['git commit --amend --no-edit --allow-empty'] : []),
  ]
}

/** Where some editors keep the command that changes a file's line endings. */
export function editorMenus(ending: 'lf' | 'crlf'): [editor: string, how: string][] {
  const name = ENDING_NAMES[ending]
  return [
    ['VS Code', `click LF or CRLF in the status bar, choose ${name}, and save`],
    ['JetBrains', `File > File Properties > Line Separators > ${name}`],
    ['Notepad++', `Edit > EOL Conversion > ${ending === 'lf' ? 'Unix (LF)' : 'Windows (CR LF)'}`],
    ['Vim', `\`:e ++ff=dos\`, then \`:w ++ff=${ending === 'lf' ? 'unix' : 'dos'}\``],
  ]
}
