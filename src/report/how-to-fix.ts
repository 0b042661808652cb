// The summary's advice. It is written for a contributor who gets no fix commit, and has git but not eolint.
import {isSerious, type Finding} from '../lint/finding'
import {isFixable, type EditFix, type Fix} from '../lint/fixes'
import {ENDING_NAMES} from '../lint/rules/shared'
import {compact} from '../util/collections'
import {pathsOf} from '../util/paths'
import {clipped, code, counted, pathArgument, sentences} from '../util/text'
import {adviceWithoutAllow, allowCommand, fixAllCommand, shortId, type Invocation} from './advice'
import {editorMenus, gitCommands, needsGit, type Steps} from './by-hand'
import {aboutFile, bullets, fenced, folded, inline, paragraphs} from './markdown'
import {heldBack} from './sentences'
import type {Summary} from './summary'

const MOST_FILES = 20
// cmd.exe takes 8,191 characters in a line, and each path is in several lines.
const MOST_PATH_CHARACTERS = 1500
const PATCH =
  'The step also writes its fixes as a patch (its `patch-file` output). If this run lists the patch under Artifacts, download it, run `git apply --index fixes.patch`, and commit.'

/** The steps for as many files as one block can take. */
function firstSteps(steps: Steps[]): Steps[] {
  let characters = 0
  return steps
    .slice(0, MOST_FILES)
    .filter(({path}, at) => (characters += path.length) <= MOST_PATH_CHARACTERS || at === 0)
}

/** With many files, one eolint command is easier than git. */
function prefersEolint({steps, result, invocation}: Summary): boolean {
  return (
    firstSteps(steps).length < steps.length &&
    fixAllCommand(result.findings, invocation) !== undefined
  )
}

export function howToFix(summary: Summary): string {
  const {result, steps, unsafeSteps, invocation} = summary
  // A new commit does not fix an earlier one, so such a finding has its advice beside it.
  const serious = result.findings.filter(finding => isSerious(finding) && !finding.commit)
  const unfixed = serious.filter(
    finding => !isFixable(finding, {unsafe: invocation.isUnsafe ?? false}),
  )
  const [unsafe, unfixable] = [unfixed.filter(({fix}) => fix), unfixed.filter(({fix}) => !fix)]
  const items = (findings: Finding[], otherwise?: string): string[] =>
    findings.flatMap(finding => {
      const advice = adviceWithoutAllow(finding, invocation) ?? otherwise
      return advice ? aboutFile(finding.path, `${advice}.`) : []
    })
  const [byHand, doubts] = [items(unfixable), items(unsafe, 'the fix may change how it behaves')]
  const body = paragraphs([
    prefersEolint(summary)
      ? eolintCommand(summary, 'These are too many files to fix by hand. ')
      : stepsText(steps),
    byHand.length > 0 && `These need a change by hand:\n\n${bullets(byHand, MOST_FILES)}`,
    unsafe.length > 0 &&
      paragraphs([
        `eolint is not sure that these should be changed.${summary.exemption ? ' If a file is right as it is, exempt it as shown below.' : ''}`,
        bullets(doubts, MOST_FILES),
        unsafeSteps.length > 0 && folded('To make those changes anyway', stepsText(unsafeSteps)),
      ]),
    steps.length + unsafeSteps.length > 0 && inTheBrowser([...steps, ...unsafeSteps]),
  ])
  return body && `#### How to fix it\n\n${body}`
}

function stepsText(all: Steps[]): string {
  const steps = firstSteps(all)
  const commands = steps.some(needsGit) ? gitCommands(steps.filter(needsGit)) : []
  // Only bash can quote every name.
  const isPortable = steps.every(({path}) => !/^\$?'/.test(pathArgument(path)))
  const edits = compact(
    steps.map(({path, edits}) => edits.length && aboutFile(path, `${edits.join('; ')}.`)),
  )
  const endings = (['lf', 'crlf'] as const).filter(ending =>
    steps.some(({saveWith}) => saveWith === ending),
  )
  const menus = (ending: 'lf' | 'crlf'): string =>
    bullets(editorMenus(ending).map(menu => inline(`${menu.join(': ')}.`)))
  const [usesGit, left] = [commands.length > 0, all.length - steps.length]
  return paragraphs([
    usesGit &&
      `Check out your branch, commit any work in progress, and paste this into ${isPortable ? 'a terminal (sh, PowerShell or cmd.exe)' : 'bash (Git Bash on Windows)'} in the repository's top folder. It needs only git.`,
    usesGit && fenced('sh', commands),
    edits.length === 0
      ? usesGit && 'That commits the fix and updates your copies of the files. Then run `git push`.'
      : `${usesGit ? 'Then make' : 'Make'} ${edits.length > 1 ? 'these changes' : 'this change'} in an editor, commit and push:\n\n${bullets(edits, MOST_FILES)}`,
    ...endings.map(to =>
      folded(`How to save a file with ${ENDING_NAMES[to]} line endings`, menus(to)),
    ),
    left > 0 &&
      inline(`The next run gives the steps for the other ${counted(left, 'file')}. ${PATCH}`),
  ])
}

function inTheBrowser(steps: Steps[]): string {
  const convertsEndings = steps.some(({conversion, saveWith}) => conversion ?? saveWith)
  return sentences([
    '**Only have the web editor?**',
    convertsEndings &&
      'On GitHub, press <kbd>.</kbd> in the pull request to open it in VS Code in your browser. Open the file, click LF or CRLF in the status bar, choose the ending that the file should have, and commit.',
    !convertsEndings &&
      steps.some(({edits}) => edits.length > 0) &&
      'You can make the edits there.',
    steps.some(({chmod}) => chmod) &&
      'A web editor cannot change the executable bit: paste the commands into a codespace, or ask a maintainer to run them.',
  ])
}

/** Each cause, with a test for the fixes that point to it. */
const CAUSES: [
  applies: (
    fix: Partial<Omit<EditFix, 'kind'>> & Pick<Fix, 'kind'>,
    isNormalised: boolean,
  ) => unknown,
  text: string,
][] = [
  [
    ({store}, isNormalised) => store === 'lf' && !isNormalised,
    'CRLF usually comes from an editor on Windows. Set your editor to save with LF. If `git config core.autocrlf` prints `false` or nothing, run `git config core.autocrlf input`, and git stores new files with LF whatever the editor does.',
  ],
  [
    ({store}, isNormalised) => store === 'lf' && isNormalised,
    '`.gitattributes` has git store LF, but git converts a file only when it is added. This one was probably uploaded in a browser, or committed before that attribute. Add files with `git add`, and run `git add --renormalize .` after you change an attribute.',
  ],
  [
    ({store}) => store === 'crlf',
    'Where a file should have CRLF, LF comes from an editor or a formatter, or from `core.autocrlf`, which converts new files when you add them. Set your editor to keep CRLF, and add such a file with `git -c core.autocrlf=false add FILE`.',
  ],
  [
    ({mode}) => mode === 'executable',
    'A clone on Windows cannot see the executable bit, so a script that is created or moved there is committed without it. Add scripts with `git add --chmod=+x FILE`.',
  ],
  [
    ({mode, splice}) => mode === 'plain' && !splice,
    'On a Windows drive under WSL, and on network shares, every file can look executable. Run `git config core.fileMode false` in such a clone.',
  ],
  [
    ({splice}) => splice?.start === 0 && splice.end === 3,
    'Some Windows editors, and Windows PowerShell, start a file with a byte-order mark. Choose the encoding "UTF-8", not "UTF-8 with BOM".',
  ],
  [
    ({append}) => append,
    'Many editors leave the last line without a line break. Turn on the setting for it, such as "Insert Final Newline" in VS Code.',
  ],
  [
    ({kind}) => kind === 'attributes',
    'Git for Windows gives a file CRLF on checkout unless `.gitattributes` says otherwise. One `eol=lf` line there prevents that in every clone.',
  ],
]

export function likelyCauses({result: {findings, faulty}}: Summary): string | undefined {
  const normalised = new Set(pathsOf(faulty.filter(({isNormalised}) => isNormalised)))
  const serious = findings.filter(isSerious)
  const causes = CAUSES.filter(([applies]) =>
    serious.some(({fix, path}) => fix && applies(fix, normalised.has(path))),
  )
  if (causes.length === 0) return undefined
  return `#### Why it happens, and how to prevent it\n\n${bullets(causes.map(([, text]) => inline(text)))}`
}

/** A preparation reads better on a line of its own. */
function commandLines(command: string, {preparation}: Invocation): string[] {
  return preparation ? [preparation, command.slice(preparation.length + 2)] : [command]
}

function eolintCommand(
  {result: {findings}, invocation, aboutCommand}: Summary,
  lead: string = '',
): string {
  const safe = fixAllCommand(findings, invocation)
  const command = safe ?? fixAllCommand(findings.filter(isSerious), {...invocation, isUnsafe: true})
  if (!command) return ''
  return paragraphs([
    `${lead}Run this on your branch, then commit and push. It needs Node.js${safe ? '' : ', and makes the changes that eolint is not sure of'}.`,
    fenced('sh', commandLines(command, invocation)),
    aboutCommand && inline(aboutCommand),
    safe && !invocation.isUnsafe && heldBack(findings.filter(isSerious), '--unsafe'),
  ])
}

export function howToFixWithEolint(summary: Summary): string | undefined {
  const command = prefersEolint(summary) ? '' : eolintCommand(summary)
  if (command) return folded('To fix it with eolint instead', command)
  const {steps, invocation} = summary
  const hasNoCommand = invocation.sameFixFor && steps.length > 0 && !prefersEolint(summary)
  return hasNoCommand ? folded('To fix it with a patch instead', inline(PATCH)) : undefined
}

export function howToExempt({exemption, applied, invocation, head}: Summary): string | undefined {
  if (!exemption) return undefined
  const {paths, isCut, file, place, lines} = exemption
  const changed = new Set(applied?.commit ? applied.findings.map(({path}) => path) : [])
  const restored = paths.filter(path => changed.has(path)).map(pathArgument)
  const restore = [
    'git pull',
    `git --literal-pathspecs checkout ${shortId(head)} -- ${restored.join(' ')}`,
  ]
  const one = paths.length === 1 && !isCut
  const command = !invocation.sameFixFor && allowCommand(paths, invocation)
  const ask = "Ask whoever keeps this workflow's configuration to add this to it"
  const where = file === undefined ? ask : `Put this in ${code(file)}, ${place}`
  const body = [
    'An exemption does not fix anything. Use it only for a file that is meant to be this way.',
    restored.length > 0 && `First undo the fix:\n\n${fenced('sh', restore)}`,
    inline(`${where}${one ? '' : ', with only the files that you mean'}:`),
    fenced('yaml', lines),
    command && `Or have eolint write it:\n\n${fenced('sh', commandLines(command, invocation))}`,
    invocation.preparation &&
      'This check reads its configuration from another branch, so the exemption counts once it is there.',
  ]
  const what = one ? clipped(paths[0]!, 100) : 'a file'
  return folded(inline(`To exempt ${what} from this check`), paragraphs(body))
}
