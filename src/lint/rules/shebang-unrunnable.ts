import {parseCommand, type ShebangCommand} from '../../analyze/content/shebang'
import type {Shebang} from '../../analyze/file-types/file-type'
import {isWellKnown, misspellingIn} from '../../analyze/file-types/misspellings'
import {REFUSES_TO_RUN} from '../../analyze/file-types/special-modes'
import type {PathPolicy} from '../../config/path-policy'
import {shown} from '../../util/text'
import type {Problem} from '../finding'
import type {Rule} from './rule'
import {impactOfMistake} from './shared'
import {ENV, finalShebang, rewriteShebang, throughEnv} from './shebangs'

const LONGEST_LINE = 255
const DRIVE_LETTER = /^[A-Za-z]:[\\/]/
const SPLITS_ITS_OWN = /^(perl|j?ruby)[\d.]*$/
// One option and its value, which these read from a single argument.
const OPTION_WITH_VALUE = /^(python[\d.]* -[A-Za-z]*[WX]|php[\d.]* -d) \S+$/
// These take a bare argument for a program or a target, and read a script only after `-f`. With each, its options that take no value.
const NEEDS_FILE_OPTION =
  /^([gmn]?awk |g?sed (-[nErsuz]+)?|[gb]?make (-[sBkrRi]+)?|jq (-[nrcsSeRj]+)?)$/
const NO_BREAK_SPACE = /\xc2\xa0|(?<![\x80-\xff])\xa0/
const MISPLACED_ENV = /^\/(usr\/|user\/bin\/|bin\/usr\/)?env$/

/** The text that should follow `#!`, or else what to do by hand. */
type Cure = {text: string; isSafe?: boolean} | {byHand: string}

interface Diagnosis {
  /** Why the shebang fails. */
  cause: string
  cure: Cure
  /** The word that looks mistyped, if the diagnosis is such a guess. */
  typo?: string
  /** The shebang does no harm unless the file is executable. */
  mattersOnlyIfExecutable?: boolean
}

export const shebangUnrunnable: Rule = {
  id: 'shebang-unrunnable',
  level: 'error',
  subject: 'shebang',
  reads: 'first-bytes',
  summary: 'A shebang should be one that Linux can run.',
  explanation: `Linux reads the first word as a path, and passes all the rest as one argument. So
\`#!/usr/bin/env bash -e\` and \`#!/bin/bash -eo pipefail\` fail, though they work on macOS. Perl and Ruby split
their own arguments, and are not reported for this.

The rule also reports typos such as \`/usrbin/env\`, \`bin/bash\` and \`/bin/bsah\`, quotes, a trailing slash, a
no-break space, a line over 255 bytes, and \`env\` with no program. In an executable it reports an empty or
relative interpreter. It reports \`awk\`, \`sed\`, \`make\` or \`jq\` without \`-f\`, but only as a notice if
the file is not executable.`,
  fixes: `Safe: adds \`-f\`, and corrects a misspelt folder or letters that are swapped, doubled or in the wrong
case. It is unsafe for other typos, and where it adds \`env\` or \`env -S\`. The other problems have no fix.`,
  check(file) {
    const shebang = finalShebang(file)
    if (!shebang || DRIVE_LETTER.test(shebang.program)) return undefined

    const isExecutable = file.mode === 'executable'
    const diagnosis = diagnose(shebang, {isExecutable})
    if (!diagnosis) return undefined

    const {cause, cure, typo, mattersOnlyIfExecutable} = diagnosis
    return {
      message: `cannot run on Linux: ${cause}`,
      level: mattersOnlyIfExecutable && !isExecutable ? 'notice' : undefined,
      replaces: typo === undefined ? undefined : ['shebang-unportable'],
      ...impactOfMistake(typo),
      ...remedyAndFix(cure, shebang, file.policy),
    }
  },
}

function diagnose(
  shebang: Shebang,
  {isExecutable}: {isExecutable: boolean},
): Diagnosis | undefined {
  const isAbsolute = /^["']?(\xc2?\xa0)*\//.test(shebang.program)
  if (isAbsolute) {
    return (
      pathFlaw(shebang) ?? spellingFlaw(shebang) ?? fileOptionFlaw(shebang) ?? argumentFlaw(shebang)
    )
  }
  if (isExecutable) return relativeFlaw(shebang)

  // Without the executable bit, `#!perl` only tells editors the language. But `#!bin/bash` is a typo.
  if (!isWellKnown(`/${shebang.program}`)) return undefined
  return {...relativeFlaw(shebang), typo: shebang.program}
}

function remedyAndFix(cure: Cure, shebang: Shebang, {settings}: PathPolicy): Partial<Problem> {
  const suggestion = 'byHand' in cure ? cure.byHand : cure.text
  const bringsEnv = suggestion.includes(ENV) && !shebang.usesEnv
  if (bringsEnv && settings['shebang-style'] === 'absolute') {
    return {remedy: "write the interpreter's full path, with one argument at most"}
  }
  if ('byHand' in cure) return {remedy: cure.byHand}

  return {
    remedy: `write ${shown(`#!${cure.text}`)}`,
    fix: rewriteShebang(shebang, cure.text, cure.isSafe ? 'safe' : 'unsafe'),
  }
}

function fixedByHand(cause: string, byHand: string): Diagnosis {
  return {cause, cure: {byHand}}
}

function lacksInterpreter(cause: string): Diagnosis {
  return fixedByHand(cause, `name one, as in ${shown(`#!${ENV} bash`)}`)
}

function relativeFlaw(shebang: Shebang): Diagnosis {
  const {program} = shebang
  if (program === '') return lacksInterpreter('its shebang names no interpreter')

  const cause = `its interpreter ${shown(program)} is not an absolute path`
  const text = withAbsolutePath(shebang)
  return text ? {cause, cure: {text}} : lacksInterpreter(cause)
}

function withAbsolutePath(shebang: Shebang): string | undefined {
  const {program, text} = shebang
  if (/^(usr\/(local\/)?)?bin\/[\w.+-]+$/.test(program)) return `/${text.trimStart()}`
  if (program === 'env') return `/usr/bin/${text.trimStart()}`
  return /^[\w.+-]+$/.test(program) ? throughEnv(shebang) : undefined
}

function pathFlaw({text, program, interpreter, usesEnv, isSplit}: Shebang): Diagnosis | undefined {
  if (text.length + 2 > LONGEST_LINE) {
    return fixedByHand(`its shebang is longer than ${LONGEST_LINE} bytes`, 'shorten the line')
  }
  if (NO_BREAK_SPACE.test(text)) {
    return fixedByHand('its shebang holds a no-break space', 'type an ordinary space')
  }

  // `env -S` reads quotes itself.
  const literalWords = isSplit ? [program] : [program, interpreter]
  const quoted = literalWords.find(word => /^["']/.test(word))
  if (quoted) {
    const cause = `the quotes in ${shown(quoted)} count as part of the name`
    return fixedByHand(cause, 'remove the quotes')
  }

  if (program.endsWith('/') || interpreter.endsWith('/')) {
    return fixedByHand('its interpreter ends in a slash', 'remove the slash')
  }
  if (usesEnv && MISPLACED_ENV.test(program)) {
    return fixedByHand(`there is no ${shown(program)}`, `write ${shown(ENV)}`)
  }
  if (usesEnv && interpreter === '') {
    return lacksInterpreter('its shebang gives `env` no program')
  }
  return undefined
}

function spellingFlaw(shebang: Shebang): Diagnosis | undefined {
  const misspelling = misspellingIn(shebang)
  if (!misspelling) return undefined

  const {typed, intended, text, isCertain} = misspelling
  return {
    cause: `${shown(typed)} looks like a typo for ${shown(intended)}`,
    cure: runnable({text, isSafe: isCertain}),
    typo: typed,
  }
}

function fileOptionFlaw({
  text,
  name,
  interpreter,
  interpreterOffset,
}: Shebang): Diagnosis | undefined {
  const end = interpreterOffset + interpreter.length
  const options = text.slice(end).trim()
  if (!NEEDS_FILE_OPTION.test(`${name} ${options}`)) return undefined

  const fixed = `${text.slice(0, end)} ${options || '-'}f`
  return {
    cause: `without \`-f\`, ${shown(name)} does not read the script`,
    cure: runnable({text: fixed, isSafe: true}),
    typo: name,
    // Without the executable bit it is handed to `make` or `awk -f`, and its shebang is for editors.
    mattersOnlyIfExecutable: true,
  }
}

/** A fixed line may have more words than Linux passes on. */
function runnable(cure: {text: string; isSafe: boolean}): Cure {
  return argumentFlaw(parseCommand(cure.text))?.cure ?? cure
}

function argumentFlaw(command: ShebangCommand): Diagnosis | undefined {
  const {program, argument, usesEnv, isSplit, name} = command
  if (isSplit || !/[ \t]/.test(argument) || copesWithOneArgument(command)) return undefined

  const cause = `${shown(usesEnv ? 'env' : name)} gets ${shown(argument)} as one word`
  if (/["'\\$#]/.test(argument)) {
    return fixedByHand(cause, 'leave one argument at most, and move the rest into the script')
  }

  const text = usesEnv ? `${program} -S ${argument}` : `${ENV} -S ${program} ${argument}`
  return {cause, cure: {text}}
}

function copesWithOneArgument({usesEnv, name, argument}: ShebangCommand): boolean {
  if (usesEnv) return false
  if (REFUSES_TO_RUN.test(name) || SPLITS_ITS_OWN.test(name)) return true
  return OPTION_WITH_VALUE.test(`${name} ${argument}`)
}
