// What `eolint explain` prints about a file.
import {hasCrlf, NO_ENDINGS} from '../analyze/content/endings'
import {previousEndings, type FileContext} from '../lint/file-context'
import {isAboutMode, type Finding} from '../lint/finding'
import {editOf} from '../lint/fixes'
import type {Result} from '../lint/result'
import {KEEP_LF} from '../lint/attributes/lines'
import {attributeLine} from '../lint/attributes/one-file'
import {changeModeCommands, renormalise} from '../lint/rules/advice'
import {checkOut, markStale} from '../lint/sequences'
import {compact} from '../util/collections'
import {code, listed, pathArgument, visible} from '../util/text'
import {commandLine, linesText, placeText} from './advice'
import {editorMenus} from './by-hand'
import {factsAbout, type ExplainedFile, type Row} from './facts'
import {commandsText} from './paste'
import {preExistingNote} from './sentences'
import {paint, wrap} from './terminal'
import {textFindings, type TextOptions} from './text'

const NAME_WIDTH = 12

export function explanation(file: ExplainedFile, result: Result, options: TextOptions): string {
  const {findings} = result
  const title = paint(options, 'bold', visible(options.localPath(file.path)))
  let text = `${title}\n${table(factsAbout(file, options), options)}\n`

  if (findings.length > 0) {
    text += textFindings(findings, options)
  } else if (!file.caveat) {
    const verdict = result.preExisting > 0 ? 'No new problems.' : 'No problems.'
    text += `${paint(options, 'good', verdict)}\n`
  }

  const notes = [
    file.caveat,
    howToKeepLf(file, findings, options),
    preExistingNote(result, '--no-only-new'),
  ]
  for (const note of compact(notes)) {
    text += `${wrap(options, note, 0)}\n`
  }

  const remedies = [
    ...endingRemedies(file, findings, options),
    ...modeRemedies(file, findings, options),
  ]
  if (remedies.length > 0) {
    text += `${paint(options, 'bold', 'To fix it without eolint')}\n${table(remedies, options)}`
  }
  return text
}

function table(rows: Row[], options: TextOptions): string {
  const lines = rows.map(({name, text, isVerbatim}) => {
    const label = paint(options, 'dim', name.padEnd(NAME_WIDTH))
    const value = isVerbatim ? text : wrap(options, text, NAME_WIDTH + 2)
    return `  ${label}${value}\n`
  })
  return lines.join('')
}

/** eolint cannot tell every file that a shell reads, such as one that is run as `bash setup`. */
function howToKeepLf(file: FileContext, findings: Finding[], options: TextOptions): string {
  const isAdvised = findings.some(finding => editOf(finding)?.isRefresh)
  if (!file.hasOnlyCheckoutCrs || isAdvised || file.format?.eol === 'crlf') return ''

  const addition = attributeLine(file, KEEP_LF)
  const lines = listed(addition.lines.map(code), 'and')
  const attributesFile = code(options.localPath(addition.file))
  const refresh = commandLine(options, 'fix', [pathArgument(options.localPath(file.path))])
  return `Git gave this copy CRLF on checkout. If the file needs LF, add ${lines} ${placeText(attributesFile, addition.below)}, and run ${code(refresh)}.`
}

/** Whether the fix of a problem with a script takes CRs out of it. */
function removesCrsFromScript(finding: Finding): boolean {
  const edit = editOf(finding)
  if (finding.subject !== 'shebang' || !edit) return false
  return edit.endings !== undefined || edit.splice?.text === '\n'
}

function endingRemedies(file: FileContext, findings: Finding[], options: TextOptions): Row[] {
  const needsLf = findings.some(removesCrsFromScript)
  if (!needsLf && !findings.some(({subject}) => subject === 'ending')) return []

  const ending = needsLf || file.targetEnding !== 'crlf' ? 'lf' : 'crlf'
  const inEditors = editorMenus(ending).map(({editor, how}) => ({name: editor, text: how}))

  // With the attribute git stores LF, which would change every line of a file that is stored with CRLF.
  const isOrWasCrlf = hasCrlf(file.endings) || hasCrlf(previousEndings(file) ?? NO_ENDINGS)
  if (!file.isInGit || (file.targetInBlob === 'crlf' && isOrWasCrlf)) return inEditors

  const addLine = linesText(attributeLine(file, `text eol=${ending}`), options)
  const commands = [...renormalise(file), markStale([file.path]), checkOut([file.path])]
  const text = `${addLine}; stage the file and write it again with ${commandsText(commands, options)}. Commit the new line too`
  return [{name: 'git', text}, ...inEditors]
}

function modeRemedies(file: ExplainedFile, findings: Finding[], options: TextOptions): Row[] {
  const change = modeChange(file, findings.filter(isAboutMode))
  if (!change) return []
  return [{name: 'mode', text: commandsText(changeModeCommands(file, change), options)}]
}

function modeChange(
  {mode, shebang, calls}: ExplainedFile,
  findings: Finding[],
): '+x' | '-x' | undefined {
  if (findings.length === 0) return undefined
  if (mode === 'executable') return shebang || calls.length > 0 ? undefined : '-x'

  const needsBit =
    shebang !== undefined || findings.some(finding => editOf(finding)?.mode === 'executable')
  return needsBit ? '+x' : undefined
}
