import {parseCommand, type Command} from '../../analyze/content/shebang'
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

/** Why it fails, then either the fixed text or what to do by hand. */
type Diagnosis = [cause: string, fix: {text: string; isSafe?: boolean} | string]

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
    const isRelative = !/^["']?(\xc2?\xa0)*\//.test(shebang.program)
    // Without the executable bit, `#!perl` only tells editors the language. But `#!bin/bash` is a typo.
    const lacksOnlySlash =
      isRelative && file.mode !== 'executable' && isWellKnown(`/${shebang.program}`)
    if (isRelative && file.mode !== 'executable' && !lacksOnlySlash) return undefined
    const ofPath = isRelative ? relativeFlaw(shebang) : pathFlaw(shebang)
    const ofOption = fileOptionFlaw(shebang)
    const typo =
      ofPath && !lacksOnlySlash ? undefined : (ofPath ?? spellingFlaw(shebang) ?? ofOption)
    const flaw = ofPath ?? typo ?? argumentFlaw(shebang)
    if (!flaw) return undefined
    const message = `cannot run on Linux: ${flaw[0]}`
    // Without the executable bit it is handed to `make` or `awk -f`, and its shebang is for editors.
    const level = flaw === ofOption && file.mode !== 'executable' ? 'notice' : undefined
    const replaces: Problem['replaces'] = typo && ['shebang-unportable']
    return {
      message,
      level,
      replaces,
      ...impactOfMistake(message, !!typo),
      ...cure(flaw, shebang, file.policy),
    }
  },
}

function cure([, fix]: Diagnosis, shebang: Shebang, {settings}: PathPolicy): Partial<Problem> {
  const bringsEnv = (typeof fix === 'string' ? fix : fix.text).includes(ENV) && !shebang.usesEnv
  if (bringsEnv && settings['shebang-style'] === 'absolute') {
    return {remedy: "write the interpreter's full path, with one argument at most"}
  }
  if (typeof fix === 'string') return {remedy: fix}
  const safety = fix.isSafe ? 'safe' : 'unsafe'
  return {remedy: `write ${shown(`#!${fix.text}`)}`, fix: rewriteShebang(shebang, fix.text, safety)}
}

function relativeFlaw(shebang: Shebang): Diagnosis {
  const {program, text} = shebang
  const byHand = `name one, as in ${shown(`#!${ENV} bash`)}`
  if (program === '') return ['its shebang names no interpreter', byHand]
  const cause = `its interpreter ${shown(program)} is not an absolute path`
  if (/^(usr\/(local\/)?)?bin\/[\w.+-]+$/.test(program)) {
    return [cause, {text: `/${text.trimStart()}`}]
  }
  if (program === 'env') return [cause, {text: `/usr/bin/${text.trimStart()}`}]
  const fixed = /^[\w.+-]+$/.test(program) ? throughEnv(shebang) : undefined
  return [cause, fixed ? {text: fixed} : byHand]
}

function pathFlaw({text, program, interpreter, usesEnv, isSplit}: Shebang): Diagnosis | undefined {
  if (text.length + 2 > LONGEST_LINE) {
    return [`its shebang is longer than ${LONGEST_LINE} bytes`, 'shorten the line']
  }
  if (/\xc2\xa0|(?<![\x80-\xff])\xa0/.test(text)) {
    return ['its shebang holds a no-break space', 'type an ordinary space']
  }
  const quoted = [program, isSplit ? '' : interpreter].find(word => /^["']/.test(word))
  if (quoted) {
    return [`the quotes in ${shown(quoted)} count as part of the name`, 'remove the quotes']
  }
  if (/\/$/.test(program) || /\/$/.test(interpreter)) {
    return ['its interpreter ends in a slash', 'remove the slash']
  }
  if (usesEnv && /^\/(usr\/|user\/bin\/|bin\/usr\/)?env$/.test(program)) {
    return [`there is no ${shown(program)}`, `write ${shown(ENV)}`]
  }
  if (usesEnv && interpreter === '') {
    return ['its shebang gives `env` no program', `name one, as in ${shown(`#!${ENV} bash`)}`]
  }
  return undefined
}

function spellingFlaw(shebang: Shebang): Diagnosis | undefined {
  const miss = misspellingIn(shebang)
  if (!miss) return undefined
  const {typed, intended, text, isCertain} = miss
  return [`${shown(typed)} looks like a typo for ${shown(intended)}`, runnable(text, isCertain)]
}

function fileOptionFlaw({text, name, interpreter, interpreterAt}: Shebang): Diagnosis | undefined {
  const end = interpreterAt + interpreter.length
  const options = text.slice(end).trim()
  if (!NEEDS_FILE_OPTION.test(`${name} ${options}`)) return undefined
  const fixed = `${text.slice(0, end)} ${options || '-'}f`
  return [`without \`-f\`, ${shown(name)} does not read the script`, runnable(fixed, true)]
}

/** A fixed line may have more words than Linux passes on. */
function runnable(text: string, isSafe: boolean): Diagnosis[1] {
  return argumentFlaw(parseCommand(text))?.[1] ?? {text, isSafe}
}

function argumentFlaw({program, argument, usesEnv, isSplit, name}: Command): Diagnosis | undefined {
  if (isSplit || !/[ \t]/.test(argument) || (!usesEnv && REFUSES_TO_RUN.test(name))) {
    return undefined
  }
  if (!usesEnv && (SPLITS_ITS_OWN.test(name) || OPTION_WITH_VALUE.test(`${name} ${argument}`))) {
    return undefined
  }
  const cause = `${shown(usesEnv ? 'env' : name)} gets ${shown(argument)} as one word`
  if (/["'\\$#]/.test(argument)) {
    return [cause, 'leave one argument at most, and move the rest into the script']
  }
  return [cause, {text: usesEnv ? `${program} -S ${argument}` : `${ENV} -S ${program} ${argument}`}]
}
