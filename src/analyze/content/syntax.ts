// Guesses what language a text is in from how it starts, to confirm or overrule what the file's name suggests.
// Linguist's heuristics choose between languages that share an extension, and do not cover these.

/** Enough to recognise a language, and little enough to search in every scanned file. */
const SAMPLE_BYTES = 256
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

/** `code` is a sample from the first line that is not blank or a `#` comment. `text` also has those comments. */
const SYNTAXES = {
  data: code => JSON_OBJECT.test(code) || ONLY_JSON_TOKENS.test(code) || MARKUP_KEY_OR_PROLOG.test(code),
  c: code => /^(?:\/\*|\/\/[^\w/]|#(?:include [<"]|ifn?def \w+\s*\n#|version \d|pragma ))/.test(code),
  script: code => SCRIPT_WORD.test(code) || SCRIPT_PUNCTUATION.test(code),
  // One word on a line may be a command, but proves too little to overrule a file's name.
  commands: code => /^[a-z]+(?:[\r\n]|$)/.test(code),
  batch: code => BATCH_LINE.test(code),
  'batch-and-shell': (code, text) => SHELL_LINE_IN_BATCH.test(code) || FIRST_LINE_FOR_BOTH.test(text),
  // Linker scripts, U-Boot scripts and job files are also named `.cmd`.
  'not-batch': (_, text) => /^\s*(?:#|\/[/*]|setenv )/.test(text),
  crontab: (_, text) => isCrontab(text),
  env: code => /^(?:[\w.-]+[ \t]*=|(?:export|source|unset|\.) |set -|\{[{%]|[A-Z_\d]+\s*$|$)/.test(code),
  autotools: code => M4_OR_AUTOMAKE.test(code),
  autoheader: (code, text) =>
    /^#\s*undef |by autoheader/m.test(code) && !/#\s*(?:cmake|meson)define|@\w+@|\$\{/.test(text),
  basic: code => VISUAL_BASIC.test(code),
  haproxy: code =>
    /^(?:global|defaults|frontend|backend|listen|resolvers|userlist|peers|cache|ring|program)\b/.test(code),
} satisfies Record<string, (code: string, text: string) => boolean>

export type Syntax = keyof typeof SYNTAXES

const NAMES = Object.keys(SYNTAXES) as Syntax[]

/** All that the text could be. `text` is the start of a file after any byte-order mark, one character per byte. */
export function syntaxesOf(text: string): Syntax[] {
  const start = OPENING_COMMENTS.exec(text)![0].length
  const lineEnd = text.indexOf('\n', start + SAMPLE_BYTES)
  const code = text.slice(start, Math.min(lineEnd < 0 ? text.length : lineEnd, start + 4 * SAMPLE_BYTES))
  return NAMES.filter(name => SYNTAXES[name](code, text))
}

function isCrontab(text: string): boolean {
  const job = CRON_JOB.exec(text)?.[0]
  return job === undefined || CRON_SCHEDULE.test(job)
}
