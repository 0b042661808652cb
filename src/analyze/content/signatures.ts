// Recognises formats and languages by their first or last bytes.
import {groupBy} from '../../util/collections'
import {UTF8_BOM} from '../../util/content'

export type Signature =
  'lfs-pointer' | 'program' | 'data' | 'hl7' | 'basic' | 'studio' | 'launcher' | 'patch'

const LFS_POINTER_BYTES = 1024
const LFS_POINTER = /^version https:\/\/(git-lfs\.github\.com|hawser\.github\.com)\/spec\/v1\r?\n/

type Row = [start: string, signature: Signature, confirms?: (head: string) => boolean]

// ELF, Mach-O in its byte orders and widths, universal Mach-O, and WebAssembly.
const PROGRAMS =
  '\x7fELF,\xfe\xed\xfa\xce,\xfe\xed\xfa\xcf,\xce\xfa\xed\xfe,\xcf\xfa\xed\xfe,\xca\xfe\xba\xbe,\0asm'
// Formats that hold byte offsets or lengths, and may have neither a NUL nor many control bytes.
const DATA =
  '%PDF-,%FDF-,\x89PNG,GIF87a,GIF89a,\xff\xd8\xff,PK\x03\x04,\x1f\x8b,!<arch>\n,' +
  '# v2 git bundle\n,# v3 git bundle\n,SVN-fs-dump-format-version:,WARC/0.,WARC/1.'
const STUDIO = ['Developer Studio', 'eMbedded Visual Tools'].flatMap(product => [
  `# Microsoft ${product} Project File`,
  `Microsoft ${product} Workspace File`,
])

const rows = (starts: string[], signature: Signature): Row[] =>
  starts.map(start => [start, signature])

const SIGNATURES: Row[] = [
  ...rows(DATA.split(','), 'data'),
  ...rows(PROGRAMS.split(','), 'program'),
  ['MZ', 'program', head => head.slice(0, 129).includes('\0')],
  ...rows(['MSH|', 'FHS|', 'BHS|', '\vMSH|'], 'hl7'),
  ...rows(['VERSION 1.0 CLASS', 'VERSION 4.0', 'VERSION 5.0', 'Attribute VB_'], 'basic'),
  ...rows(STUDIO, 'studio'),
  ['version ', 'lfs-pointer', head => LFS_POINTER.test(head) && head.length < LFS_POINTER_BYTES],
]

const BY_FIRST_BYTE = groupBy(SIGNATURES, ([start]) => start[0])

/** `head` is the start of a file, one character per byte. */
export function signatureOf(head: string): Signature | undefined {
  return BY_FIRST_BYTE.get(head[0])?.find(
    row => head.startsWith(row[0]) && (row[2]?.(head) ?? true),
  )?.[1]
}

const BASIC_LINE = /^(Attribute VB_\w+ = |Option (Explicit|Compare \w+)\r|End (Sub|Function)\r)/m
const HUNK = /\n(?:\+\+\+ [^\n]{1,1024}\n@@ -\d|\*{15}[^\n]{0,200}\n\*\*\* \d)/
// A launcher is a first line that a shell runs, and that the file's own language ignores.
const LAUNCHERS = [
  /^(?:\/\/+|\/\*\/\.\.\/)(?:usr\/(?:local\/)?bin|bin)\/[\w.+-]+(?:[\s;]|$)/,
  /^(?:\/[/*]|["']*(?::|true|exec|eval)\b|["']?:)[^\n]{0,200}\$(?:0(?![\d.,])|\{0\b)/,
  /^#if 0[ \t\r]*\n(?:(?!#endif)[^\n]{0,300}\n){0,20}?(?!#endif)[^\n]{0,300}\$(?:0(?![\d.,])|\{0\b)/,
]

/** The signatures that the fast path does not look for: one after a byte-order mark, a launcher, a patch, or VB code. */
export function textSignatureOf(head: string, hasCr: boolean): Signature | undefined {
  const text = head.startsWith(UTF8_BOM) ? head.slice(UTF8_BOM.length) : head
  const afterBom = text === head ? undefined : signatureOf(text)
  if (afterBom === 'hl7' || afterBom === 'basic' || afterBom === 'studio') return afterBom
  if (LAUNCHERS.some(launcher => launcher.test(text))) return 'launcher'
  if (HUNK.test(head)) return 'patch'
  return hasCr && BASIC_LINE.test(head) ? 'basic' : undefined
}

// The last line of the block in any comment style, or the element that a Windows Script File ends in.
const AUTHENTICODE =
  /[\r\n](?:\W{1,4}|rem) SIG \W{1,2} End signature block\W*$|\*\* SIG \*\* \S+\s*<\/signature>(?:\s*<\/\w+>)*\W*$/i

export function endsInAuthenticode(end: string): boolean {
  return end.includes(' SIG ') && AUTHENTICODE.test(end)
}

// How a text starts can confirm or overrule the language that its name suggests. Linguist's heuristics choose between
// languages that share an extension, and do not cover these.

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
  data: code =>
    JSON_OBJECT.test(code) || ONLY_JSON_TOKENS.test(code) || MARKUP_KEY_OR_PROLOG.test(code),
  c: code =>
    /^(?:\/\*|\/\/[^\w/]|#(?:include [<"]|ifn?def \w+\s*\n#|version \d|pragma ))/.test(code),
  script: code => SCRIPT_WORD.test(code) || SCRIPT_PUNCTUATION.test(code),
  // One word on a line may be a command, but proves too little to overrule a file's name.
  commands: code => /^[a-z]+(?:[\r\n]|$)/.test(code),
  batch: code => BATCH_LINE.test(code),
  'batch-and-shell': (code, text) =>
    SHELL_LINE_IN_BATCH.test(code) || FIRST_LINE_FOR_BOTH.test(text),
  // Linker scripts, U-Boot scripts and job files are also named `.cmd`.
  'not-batch': (_, text) => /^\s*(?:#|\/[/*]|setenv )/.test(text),
  crontab: (_, text) => isCrontab(text),
  env: code =>
    /^(?:[\w.-]+[ \t]*=|(?:export|source|unset|\.) |set -|\{[{%]|[A-Z_\d]+\s*$|$)/.test(code),
  autotools: code => M4_OR_AUTOMAKE.test(code),
  autoheader: (code, text) =>
    /^#\s*undef |by autoheader/m.test(code) && !/#\s*(?:cmake|meson)define|@\w+@|\$\{/.test(text),
  basic: code => VISUAL_BASIC.test(code),
  haproxy: code =>
    /^(?:global|defaults|frontend|backend|listen|resolvers|userlist|peers|cache|ring|program)\b/.test(
      code,
    ),
} satisfies Record<string, (code: string, text: string) => boolean>

export type Syntax = keyof typeof SYNTAXES

const NAMES = Object.keys(SYNTAXES) as Syntax[]

/** All that the text could be. `text` is the start of a file after any byte-order mark, one character per byte. */
export function syntaxesOf(text: string): Syntax[] {
  const start = OPENING_COMMENTS.exec(text)![0].length
  const lineEnd = text.indexOf('\n', start + SAMPLE_BYTES)
  const code = text.slice(
    start,
    Math.min(lineEnd < 0 ? text.length : lineEnd, start + 4 * SAMPLE_BYTES),
  )
  return NAMES.filter(name => SYNTAXES[name](code, text))
}

function isCrontab(text: string): boolean {
  const job = CRON_JOB.exec(text)?.[0]
  return job === undefined || CRON_SCHEDULE.test(job)
}
