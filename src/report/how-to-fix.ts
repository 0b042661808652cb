// The summary's advice. It is written for a contributor who gets no fix commit, and has git but not eolint.
import {isSequence} from '../lint/advice'
import {cannotWork, isSerious, type Finding} from '../lint/finding'
import {isFixable} from '../lint/fixes'
import {ENDING_NAMES} from '../lint/rules/shared'
import {unique} from '../util/collections'
import {decodeBytes, pathsOf} from '../util/paths'
import {capitalised, clipped, code, counted, listed, sentences} from '../util/text'
import {
  adviceText,
  adviceWithoutAllow,
  allowCommand,
  fixAllCommand,
  placeText,
  type Invocation,
} from './advice'
import {editorMenus, inVsCode, needsGit, type Steps} from './by-hand'
import {fixSequence, refreshSequence, undoSequence} from './git-fixes'
import {aboutFile, bullets, fenced, folded, inline, paragraphs} from './markdown'
import {isPortable} from './paste'
import {heldBack, scriptsProtectedBy} from './sentences'
import {branchName, pasteBlock, type Summary} from './summary-parts'

const MOST_FILES = 20
// cmd.exe takes 8,191 characters in a line, and a path can be in six steps.
const MOST_PATH_CHARACTERS = 1000
const EDITOR_ENDINGS = ['lf', 'crlf'] as const
const PATCH =
  'The step also writes its fixes as a patch (its `patch-file` output). If this run lists the patch under Artifacts, download it, run `git apply --index fixes.patch`, and commit.'
const CHECKS_FIRST = 'It changes nothing if you have unfinished work or are on another branch.'

/** As many as one command can take, and at least one. */
function firstFew<Item>(items: Item[], pathsIn: (item: Item) => string[]): Item[] {
  const few: Item[] = []
  let characters = 0
  for (const item of items.slice(0, MOST_FILES)) {
    characters += pathsIn(item).join(' ').length
    if (characters > MOST_PATH_CHARACTERS && few.length > 0) break
    few.push(item)
  }
  return few
}

function firstSteps(steps: Steps[]): Steps[] {
  return firstFew(steps, ({path, addition}) => [path, ...(addition?.paths ?? [])])
}

/** With many files, one eolint command is easier than git. */
function prefersEolint({steps, result, invocation}: Summary): boolean {
  if (firstSteps(steps).length === steps.length) return false
  return fixAllCommand(result.findings, invocation) !== undefined
}

export function howToFix(summary: Summary): string {
  const instructions = fixInstructions(summary)
  return instructions ? `#### How to fix it\n\n${instructions}` : ''
}

export function fixInstructions(summary: Summary): string {
  const {result, steps, unsafeSteps, invocation} = summary
  // A new commit does not fix an earlier one, so such a finding has its advice beside it.
  const serious = result.findings.filter(finding => isSerious(finding) && !finding.commit)
  const unfixed = serious.filter(
    finding => !isFixable(finding, {unsafe: invocation.isUnsafe ?? false}),
  )
  const unfixable = unfixed.filter(finding => !finding.fix && !hasSequence(finding))
  const unsafe = unfixed.filter(({fix}) => fix)

  // A protected file, such as test data, may be broken on purpose.
  const protectedPaths = new Set(pathsOf(result.faulty.filter(({evidence}) => evidence.protection)))
  const mustChange = (finding: Finding): boolean =>
    cannotWork(finding) && !protectedPaths.has(finding.path)
  const broken = unsafe.filter(mustChange)
  const doubtful = unsafe.filter(finding => !mustChange(finding))
  const brokenPaths = new Set(pathsOf(broken))
  const brokenSteps = unsafeSteps.filter(({path}) => brokenPaths.has(path))
  const doubtfulSteps = unsafeSteps.filter(({path}) => !brokenPaths.has(path))

  const byHand = adviceItems(unfixable, invocation)
  return paragraphs([
    prefersEolint(summary)
      ? eolintCommand(summary, 'These are too many files to fix by hand. ')
      : stepsText(steps, summary),
    brokenFiles(broken, brokenSteps, summary),
    byHand.length > 0 && `These need a change by hand:\n\n${bullets(byHand, MOST_FILES)}`,
    doubtfulFiles(doubtful, doubtfulSteps, summary),
    inTheBrowser([...steps, ...unsafeSteps], summary),
  ])
}

function adviceItems(findings: Finding[], invocation: Invocation, fallback?: string): string[] {
  const items: string[] = []
  for (const finding of findings) {
    const advice = adviceWithoutAllow(finding, invocation) ?? fallback
    if (advice) items.push(aboutFile(finding.path, `${advice}.`))
  }
  return items
}

/** Files that cannot work, and whose fix is unsafe. */
function brokenFiles(findings: Finding[], steps: Steps[], summary: Summary): string {
  if (findings.length === 0) return ''

  const items = adviceItems(findings, summary.invocation, 'take the steps below')
  return paragraphs([
    'These cannot work as they are, and must change. eolint leaves that to you, so check the result:',
    bullets(items, MOST_FILES),
    stepsText(steps, summary),
  ])
}

function doubtfulFiles(findings: Finding[], steps: Steps[], summary: Summary): string {
  if (findings.length === 0) return ''

  const {exemption, invocation} = summary
  const canBeExempted = findings.some(({path}) => exemption?.paths.includes(path))
  const items = adviceItems(findings, invocation, 'the fix may change how it behaves')
  return paragraphs([
    sentences([
      'eolint is not sure that these should be changed.',
      canBeExempted && 'If a file is right as it is, exempt it as shown below.',
    ]),
    bullets(items, MOST_FILES),
    steps.length > 0 && folded('To make those changes anyway', stepsText(steps, summary)),
  ])
}

function stepsText(all: Steps[], summary: Summary): string {
  const steps = firstSteps(all)
  const byGit = steps.filter(needsGit)
  const parts: string[] = []

  if (byGit.length > 0) {
    const {branch} = summary.invocation
    // A merge queue's commit is on nobody's branch.
    const sequence = fixSequence(byGit, branch === undefined ? undefined : summary.head)
    if (!isPortable(sequence, branch)) {
      return inline(`A name here is not safe to paste into every shell. ${PATCH}`)
    }
    parts.push(
      `Paste this into a terminal (sh, PowerShell or cmd.exe) on ${branchName(summary)}. With git alone, it fixes your copies of the files and commits them. ${CHECKS_FIRST}`,
      pasteBlock(sequence, branch),
    )
  }

  const inEditor = steps.filter(({edits}) => edits.length > 0)
  if (inEditor.length > 0) {
    parts.push(editorSteps(inEditor, byGit.length > 0 ? 'Then make' : 'Make'))
  } else if (byGit.length > 0) {
    parts.push('Once that has succeeded, run `git push`.')
  }

  if (steps.length < all.length) {
    const rest = counted(all.length - steps.length, 'file')
    parts.push(inline(`The next run gives the steps for the other ${rest}. ${PATCH}`))
  }
  return paragraphs(parts)
}

function editorSteps(steps: Steps[], verb: string): string {
  const changes = steps.length > 1 ? 'these changes' : 'this change'
  const items = steps.map(({path, edits}) => aboutFile(path, `${edits.join('; ')}.`))
  const parts = [`${verb} ${changes} in an editor, commit and push:`, bullets(items, MOST_FILES)]

  for (const ending of EDITOR_ENDINGS) {
    if (!steps.some(({saveWith}) => saveWith === ending)) continue
    const menus = editorMenus(ending).map(({editor, how}) => inline(`${editor}: ${how}.`))
    parts.push(
      folded(`How to save a file with ${ENDING_NAMES[ending]} line endings`, bullets(menus)),
    )
  }
  return paragraphs(parts)
}

function newEnding({conversion, saveWith}: Steps): Steps['saveWith'] {
  if (!conversion) return saveWith
  return conversion === 'to-lf' ? 'lf' : 'crlf'
}

function inTheBrowser(steps: Steps[], {isPullRequest}: Summary): string {
  if (steps.length === 0) return ''

  const parts = ['**Only have the web editor?**']
  const endings = EDITOR_ENDINGS.filter(ending => steps.some(file => newEnding(file) === ending))
  if (endings.length > 0) {
    const page = isPullRequest ? 'in the pull request' : "on the repository's page"
    parts.push(`On GitHub, press <kbd>.</kbd> ${page} to open it in VS Code in your browser.`)
    for (const ending of endings) {
      parts.push(`Open a file that should have ${ENDING_NAMES[ending]}, ${inVsCode(ending)}.`)
    }
    parts.push('Then commit.')
  } else if (steps.some(({edits}) => edits.length > 0)) {
    parts.push('You can make the edits there.')
  }

  for (const {path, addition} of steps) {
    if (!addition) continue
    const lines = decodeBytes(addition.bytes).match(/^[^#\r\n].*/gm) ?? []
    const shown = listed(lines.map(code), 'and')
    parts.push(inline(`Add ${shown} ${placeText(code(path), addition.below)}.`))
  }
  if (steps.some(({chmod}) => chmod)) {
    parts.push(
      'A web editor cannot change the executable bit: paste the command into a codespace, or ask a maintainer to run it.',
    )
  }
  return sentences(parts)
}

/** Such advice is too long for small print, and the same for many files. */
export function hasSequence({remedy = [], commit}: Finding): boolean {
  return !commit && remedy.some(isSequence)
}

/** The advice that has a sequence, each once, with the sequences as blocks. */
export function howToRebase({result, invocation}: Summary): string {
  const texts = result.findings.filter(hasSequence).map(finding => {
    const steps = (finding.remedy ?? []).map(advice => {
      if (!isSequence(advice)) {
        return inline(`${capitalised(adviceText(advice, finding, invocation))}.`)
      }
      const lead = inline(capitalised(advice.lead))
      return paragraphs([lead, pasteBlock(advice.sequence, invocation.branch)])
    })
    return paragraphs(steps)
  })
  return texts.length > 0 ? paragraphs(['#### How to rebase', ...unique(texts)]) : ''
}

/** A pull does not rewrite a file whose attributes alone have changed. */
export function howToRefresh({applied, invocation}: Summary): string {
  if (!applied?.commit) return ''

  const all = scriptsProtectedBy(applied.findings)
  if (all.length === 0) return ''

  const lead = 'A pull does not remove the CRs from the copies in a clone on Windows.'
  const sequence = refreshSequence(all)
  const fits = firstFew(all, path => [path]).length === all.length
  if (!fits || !isPortable(sequence, invocation.branch)) {
    return `${lead} After it, delete each script that you have not edited, and bring it back with \`git restore FILE\`.`
  }
  return paragraphs([
    `${lead} After it, this writes them again. ${CHECKS_FIRST}`,
    pasteBlock(sequence, invocation.branch),
  ])
}

/** A preparation reads better on a line of its own. */
function commandLines(command: string, {preparation}: Invocation): string[] {
  if (!preparation) return [command]
  return [preparation, command.slice(`${preparation}; `.length)]
}

function eolintCommand(summary: Summary, lead: string = ''): string {
  const {result, invocation, aboutCommand} = summary
  const serious = result.findings.filter(isSerious)
  const safeCommand = fixAllCommand(result.findings, invocation)
  const command = safeCommand ?? fixAllCommand(serious, {...invocation, isUnsafe: true})
  if (!command) return ''

  const caveat = safeCommand ? '' : ', and makes the changes that eolint holds back as unsafe'
  const leavesUnsafe = safeCommand !== undefined && !invocation.isUnsafe
  return paragraphs([
    `${lead}Run this on ${branchName(summary)}, then commit and push. It needs Node.js${caveat}.`,
    fenced('sh', commandLines(command, invocation)),
    aboutCommand && inline(aboutCommand),
    leavesUnsafe && heldBack(serious, '--unsafe'),
  ])
}

export function howToFixWithEolint(summary: Summary): string {
  if (prefersEolint(summary)) return ''

  const command = eolintCommand(summary)
  if (command) return folded('To fix it with eolint instead', command)

  const {steps, invocation} = summary
  if (!invocation.sameFixFor || steps.length === 0) return ''
  return folded('To fix it with a patch instead', inline(PATCH))
}

export function howToExempt(summary: Summary): string {
  const {exemption, invocation} = summary
  if (!exemption) return ''

  const {paths, isCut, file, place, lines} = exemption
  const onlyPath = paths.length === 1 && !isCut ? paths[0] : undefined
  const where =
    file === undefined
      ? "Ask whoever keeps this workflow's configuration to add this to it"
      : `Put this in ${code(file)}, ${place}`
  const parts = [
    'An exemption does not fix anything. Use it only for a file that is meant to be this way.',
    howToUndo(paths, summary),
    inline(onlyPath ? `${where}:` : `${where}, with only the files that you mean:`),
    fenced('yaml', lines),
  ]
  if (!invocation.sameFixFor) {
    const command = allowCommand(paths, invocation)
    parts.push('Or have eolint write it:', fenced('sh', commandLines(command, invocation)))
  }
  if (invocation.preparation) {
    parts.push(
      'This check reads its configuration from another branch, so the exemption counts once it is there.',
    )
  }

  const subject = onlyPath ? clipped(onlyPath, 100) : 'a file'
  return folded(inline(`To exempt ${subject} from this check`), paragraphs(parts))
}

function howToUndo(paths: string[], {applied, head, invocation}: Summary): string {
  if (!applied?.commit) return ''

  const changed = new Set(pathsOf(applied.findings))
  const restored = paths.filter(path => changed.has(path))
  if (restored.length === 0) return ''

  const sequence = undoSequence(restored, {head, fix: applied.commit})
  return paragraphs([
    `First undo the fix. This pulls, and stages the files as they were. ${CHECKS_FIRST}`,
    pasteBlock(sequence, invocation.branch),
  ])
}
