// How a text starts can confirm or overrule the language that its name suggests. Linguist's heuristics choose between
// languages that share an extension, and do not cover these.
import {getOrCreate} from '../../util/collections'

/** Enough to recognise a language, and little enough to search in every scanned file. */
const SAMPLE_BYTES = 256
const MAX_SAMPLE_BYTES = 1024
const OPENING_COMMENTS =
  /^(?:\s*#(?! ?undef |define |cmakedefine|include [<"]|ifn?def |version \d|pragma ).*)*\s*/

const JSON_OBJECT = /^[\s[]*\{\s*(?:\/\/.*\s+)?"[^"\n]*"\s*:/
const ONLY_JSON_TOKENS = /^[[{](?:[\s[\]{}:,\d.+eE-]|true|false|null|"(?:[^"\\\n]|\\.)*(?:"|$))*$/
const MARKUP_KEY_OR_PROLOG = /^(?:<(?!\?php|\?=)[?!a-z]|-----BEGIN |:- |%+ )/i
const SCRIPT_WORD =
  /^(?:echo|printf|set|export|cd|exec|source|if|for|while|case|function|test|exit|true|make|import|from|use|require|const|def|print|puts)(?:[\s;]|$)/
// An assignment, a call, a path, a variable, a shell's test, or a command with an option, a variable, a pipe or a path.
const SCRIPT_PUNCTUATION =
  /^(?:\w+=|[a-z_][\w.]* ?\(|[.~]*\/|\. |"?\$|\[\[? |"""|.use strict|<\?php|[a-z][\w.-]* (?:.* )?(?:--?[a-z]|"?\$|\||&&|\.?\/))/
const BATCH_LINE =
  /^[ \t]*(?:@\w|::|:\w|rem\b|echo(?:\.| off)|goto\s|(?:set|end)local|set\s+(?:\/[ap]|"?\w+=)|if\s+(?:not\s+)?(?:exist|errorlevel|defined)|exit\s+\/b|pause\s*$)|%(?:~\w*\d|\*|[a-z_]\w+%)/im
// To cmd.exe, a line that starts with a colon is a label. To a shell it is a command that does nothing.
const SHELL_LINE_IN_BATCH = /^:[ \t]*(?:;|<<|#)|^rem ?\(\)/m
const FIRST_LINE_FOR_BOTH = /^(?:.*>[ \t]*\/dev\/null|#.*>[ \t]*nul\b)/i
// A line that is not a comment, a variable or a template's placeholder.
const CRON_JOB = /^[ \t]*(?!#|\w+[ \t]*=|\{[{%]|[<$@%][{%A-Z])\S.*/m
const CRON_SCHEDULE = /^[ \t]*(?:@[a-z]+|-?[\d*~][\d*,/~-]*[ \t]+[\d*~{$]\S*)[ \t]/
const M4_OR_AUTOMAKE =
  /\b(?:A[CHMSX]|LT|PHP|m4)_\w+|^dnl\b|^(?:\w+_[A-Z]{3,}|SUBDIRS|[A-Z]*CLEANFILES|TESTS)[ \t]*\+?=/m
const VISUAL_BASIC =
  /^(?:'|Type=|VBGROUP |VERSION \d|Attribute VB_|Option |\w+ = -?\d+, |(?:Public |Private )?(?:Sub|Function|Const|Dim) )/m
const C_COMMENT_OR_DIRECTIVE =
  /^(?:\/\*|\/\/[^\w/]|#(?:include [<"]|ifn?def \w+\s*\n#|version \d|pragma ))/
const SINGLE_WORD = /^[a-z]+(?:[\r\n]|$)/
const NOT_BATCH = /^\s*(?:#|\/[/*]|setenv )/
const ENV_LINE = /^(?:[\w.-]+[ \t]*=|(?:export|source|unset|\.) |set -|\{[{%]|[A-Z_\d]+\s*$|$)/
const AUTOHEADER_LINE = /^#\s*undef |by autoheader/m
const CMAKE_OR_MESON_TEMPLATE = /#\s*(?:cmake|meson)define|@\w+@|\$\{/
const FIRST_DOCKER_INSTRUCTION = /^(?:FROM|ARG)[ \t]+[^\s=]/
const HAPROXY_SECTION =
  /^(?:global|defaults|frontend|backend|listen|resolvers|userlist|peers|cache|ring|program)\b/

/** `code` is a sample from the first line that is not blank or a `#` comment. `text` also has those comments. */
const SYNTAXES = {
  data: code =>
    JSON_OBJECT.test(code) || ONLY_JSON_TOKENS.test(code) || MARKUP_KEY_OR_PROLOG.test(code),
  c: code => C_COMMENT_OR_DIRECTIVE.test(code),
  script: code => SCRIPT_WORD.test(code) || SCRIPT_PUNCTUATION.test(code),
  // One word on a line may be a command, but proves too little to overrule a file's name.
  commands: code => SINGLE_WORD.test(code),
  batch: code => BATCH_LINE.test(code),
  'batch-and-shell': (code, text) =>
    SHELL_LINE_IN_BATCH.test(code) || FIRST_LINE_FOR_BOTH.test(text),
  // Linker scripts, U-Boot scripts and job files are also named `.cmd`.
  'not-batch': (_, text) => NOT_BATCH.test(text),
  crontab: (_, text) => CRON_SCHEDULE.test(firstCronJob(text) ?? ''),
  // Comments, variables and placeholders fit a crontab, and many other files too.
  'crontab-without-jobs': (_, text) => firstCronJob(text) === undefined,
  dockerfile: code => FIRST_DOCKER_INSTRUCTION.test(code),
  env: code => ENV_LINE.test(code),
  autotools: code => M4_OR_AUTOMAKE.test(code),
  autoheader: (code, text) => AUTOHEADER_LINE.test(code) && !CMAKE_OR_MESON_TEMPLATE.test(text),
  basic: code => VISUAL_BASIC.test(code),
  haproxy: code => HAPROXY_SECTION.test(code),
} satisfies Record<string, (code: string, text: string) => boolean>

export type Syntax = keyof typeof SYNTAXES

const NAMES = Object.keys(SYNTAXES) as Syntax[]

/** A list is kept for every file with a problem, and few of them differ. */
const sharedLists = new Map<string, readonly Syntax[]>()

/** All that the text could be. `text` is the start of a file after any byte-order mark, one character per byte. */
export function syntaxesOf(text: string): readonly Syntax[] {
  const code = sampleOf(text)
  const names = NAMES.filter(name => SYNTAXES[name](code, text))
  return getOrCreate(sharedLists, names.join(), () => names)
}

/** The first lines after the opening comments. It ends with a whole line, unless that is very long. */
function sampleOf(text: string): string {
  const code = text.replace(OPENING_COMMENTS, '')
  const lineEnd = code.indexOf('\n', SAMPLE_BYTES)
  const end = lineEnd < 0 ? code.length : lineEnd
  return code.slice(0, Math.min(end, MAX_SAMPLE_BYTES))
}

function firstCronJob(text: string): string | undefined {
  return CRON_JOB.exec(text)?.[0]
}
