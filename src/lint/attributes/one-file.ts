// The line for one file, where advice has only that file to go by. The planner's fixes also look at the rest of the tree.
import {BINARY_EXTENSIONS, hasShellExtension} from '../../analyze/file-types/names'
import {patternForPath, patternForType} from '../../config/gitattributes/patterns'
import {ATTRIBUTES} from '../../config/policy-file'
import {folderOf, nameOf} from '../../util/paths'
import type {Lines} from '../advice'
import type {RuleContext} from '../file-context'
import {adviceOf} from './fix'
import {KEEP_LF} from './lines'

/** A line that gives the file these attributes, in a place where no other line outranks it. */
export function attributeLine(file: RuleContext, attributes: string): Lines {
  const {plannedFix} = file.evidence
  if (attributes === KEEP_LF && plannedFix && plannedFix.group.purpose !== 'rescue') {
    return adviceOf(plannedFix)
  }
  if (attributes === KEEP_LF && canGoAtTop(file)) {
    const isByType = file.isShell && hasShellExtension(file.path)
    const pattern = isByType ? patternForType(file.path) : patternForPath(file.path)
    return {file: ATTRIBUTES, lines: [`${pattern} ${KEEP_LF}`], below: 0}
  }

  const strongest = file.policy.attributes.lastOrigin?.file ?? ATTRIBUTES
  const isInTree = nameOf(strongest) === ATTRIBUTES && file.path.startsWith(folderOf(strongest))
  const path = isInTree ? file.path.slice(folderOf(strongest).length) : file.path
  // With plain `text`, a wildcard would corrupt a script's payload or a file in UTF-16.
  const line = holdsForType(file, attributes)
    ? `${patternForType(path)} ${attributes.replace(/^text /, 'text=auto ')}`
    : `${patternForPath(path)} ${attributes}`

  const outranksRoot = isInTree || strongest.endsWith('info/attributes')
  return {file: outranksRoot ? strongest : ATTRIBUTES, lines: [line]}
}

function canGoAtTop({policy}: RuleContext): boolean {
  const {text, eol, resetOrigin} = policy.attributes
  return !eol && !resetOrigin && text?.value !== 'off'
}

/** Whether the extension alone asks for them, and a wildcard at the end would undo no exemption. */
function holdsForType(file: RuleContext, attributes: string): boolean {
  const {path, extension, isShell, format, expected, policy} = file
  if (attributes === 'binary') return BINARY_EXTENSIONS.has(extension)
  if (policy.hasExemptions || attributes === KEEP_LF) return false
  if (attributes.endsWith('eol=lf')) return isShell && hasShellExtension(path)
  return attributes === 'text eol=crlf' && format?.kind === 'batch' && expected.source === 'kind'
}
