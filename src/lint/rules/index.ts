import {bom} from './bom'
import {checkoutEnding} from './checkout-ending'
import {convertedInBase} from './converted-in-base'
import {executableNotScript} from './executable-not-script'
import {filenameCr} from './filename-cr'
import {finalNewline} from './final-newline'
import {hiddenEdit} from './hidden-edit'
import {lineEnding} from './line-ending'
import {policyConflict} from './policy-conflict'
import {policySyntax} from './policy-syntax'
import type {Rule} from './rule'
import {scriptCr} from './script-cr'
import {scriptNotExecutable} from './script-not-executable'
import {scriptUnpinned} from './script-unpinned'
import {shebangForbidden} from './shebang-forbidden'
import {shebangInterpreter} from './shebang-interpreter'
import {shebangMalformed} from './shebang-malformed'
import {shebangMismatch} from './shebang-mismatch'
import {shebangRequired} from './shebang-required'
import {shebangUnportable} from './shebang-unportable'
import {shebangUnrunnable} from './shebang-unrunnable'
import {strayCr} from './stray-cr'

/** In the order in which their fixes are applied. */
export const RULES: Rule[] = [
  shebangForbidden,
  shebangMalformed,
  scriptCr,
  lineEnding,
  checkoutEnding,
  strayCr,
  bom,
  shebangRequired,
  shebangInterpreter,
  shebangUnportable,
  shebangUnrunnable,
  shebangMismatch,
  finalNewline,
  scriptNotExecutable,
  executableNotScript,
  scriptUnpinned,
  filenameCr,
  policyConflict,
  policySyntax,
  hiddenEdit,
  convertedInBase,
]
