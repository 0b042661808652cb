// Recognises formats and languages by their first or last bytes.
import {groupBy} from '../../util/collections'
import {UTF8_BOM} from '../../util/content'

export type Signature =
  'lfs-pointer' | 'program' | 'data' | 'hl7' | 'basic' | 'studio' | 'launcher' | 'patch'

const LFS_POINTER_BYTES = 1024
const LFS_POINTER = /^version https:\/\/(git-lfs\.github\.com|hawser\.github\.com)\/spec\/v1\r?\n/

interface Row {
  prefix: string
  signature: Signature
  /** A further test, for a prefix that other files have too. */
  confirms?: (head: string) => boolean
}

const PROGRAM_PREFIXES = [
  '\x7fELF',
  // Mach-O in its byte orders and widths, and universal Mach-O.
  '\xfe\xed\xfa\xce',
  '\xfe\xed\xfa\xcf',
  '\xce\xfa\xed\xfe',
  '\xcf\xfa\xed\xfe',
  '\xca\xfe\xba\xbe',
  // WebAssembly.
  '\0asm',
]

// Formats that hold byte offsets or lengths, and may have neither a NUL nor many control bytes.
const DATA_PREFIXES = [
  '%PDF-',
  '%FDF-',
  '\x89PNG',
  'GIF87a',
  'GIF89a',
  '\xff\xd8\xff', // JPEG
  'PK\x03\x04', // zip
  '\x1f\x8b', // gzip
  '!<arch>\n',
  '# v2 git bundle\n',
  '# v3 git bundle\n',
  'SVN-fs-dump-format-version:',
  'WARC/0.',
  'WARC/1.',
]

const HL7_PREFIXES = ['MSH|', 'FHS|', 'BHS|', '\vMSH|']
const BASIC_PREFIXES = ['VERSION 1.0 CLASS', 'VERSION 4.0', 'VERSION 5.0', 'Attribute VB_']
const STUDIO_PREFIXES = [
  '# Microsoft Developer Studio Project File',
  'Microsoft Developer Studio Workspace File',
  '# Microsoft eMbedded Visual Tools Project File',
  'Microsoft eMbedded Visual Tools Workspace File',
]

function rowsFor(signature: Signature, prefixes: string[]): Row[] {
  return prefixes.map(prefix => ({prefix, signature}))
}

const SIGNATURES: Row[] = [
  ...rowsFor('data', DATA_PREFIXES),
  ...rowsFor('program', PROGRAM_PREFIXES),
  ...rowsFor('hl7', HL7_PREFIXES),
  ...rowsFor('basic', BASIC_PREFIXES),
  ...rowsFor('studio', STUDIO_PREFIXES),
  {
    prefix: 'MZ',
    signature: 'program',
    confirms: head => head.slice(0, 129).includes('\0'),
  },
  {
    prefix: 'version ',
    signature: 'lfs-pointer',
    confirms: head => LFS_POINTER.test(head) && head.length < LFS_POINTER_BYTES,
  },
]

const BY_FIRST_BYTE = groupBy(SIGNATURES, row => row.prefix.charAt(0))

/** `head` is the start of a file, one character per byte. */
export function signatureOf(head: string): Signature | undefined {
  const rows = BY_FIRST_BYTE.get(head.charAt(0))
  if (!rows) return undefined

  for (const {prefix, signature, confirms} of rows) {
    if (!head.startsWith(prefix)) continue
    if (!confirms || confirms(head)) return signature
  }
  return undefined
}

export function withoutUtf8Bom(head: string): string {
  return head.startsWith(UTF8_BOM) ? head.slice(UTF8_BOM.length) : head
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
export function textSignatureOf(head: string, {hasCr}: {hasCr: boolean}): Signature | undefined {
  const text = withoutUtf8Bom(head)
  if (text !== head) {
    const signature = signatureOf(text)
    if (signature === 'hl7' || signature === 'basic' || signature === 'studio') return signature
  }

  if (LAUNCHERS.some(launcher => launcher.test(text))) return 'launcher'
  if (HUNK.test(head)) return 'patch'
  if (hasCr && BASIC_LINE.test(head)) return 'basic'
  return undefined
}

// The last line of the block in any comment style, or the element that a Windows Script File ends in.
const AUTHENTICODE =
  /[\r\n](?:\W{1,4}|rem) SIG \W{1,2} End signature block\W*$|\*\* SIG \*\* \S+\s*<\/signature>(?:\s*<\/\w+>)*\W*$/i

export function endsInAuthenticode(tail: string): boolean {
  return tail.includes(' SIG ') && AUTHENTICODE.test(tail)
}

// How a text starts can confirm or overrule the language that its name suggests. Linguist's heuristics choose between
// languages that share an extension, and do not cover these.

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
  crontab: (_, text) => isCrontab(text),
  env: code => ENV_LINE.test(code),
  autotools: code => M4_OR_AUTOMAKE.test(code),
  autoheader: (code, text) => AUTOHEADER_LINE.test(code) && !CMAKE_OR_MESON_TEMPLATE.test(text),
  basic: code => VISUAL_BASIC.test(code),
  haproxy: code => HAPROXY_SECTION.test(code),
} satisfies Record<string, (code: string, text: string) => boolean>

export type Syntax = keyof typeof SYNTAXES

const NAMES = Object.keys(SYNTAXES) as Syntax[]

/** All that the text could be. `text` is the start of a file after any byte-order mark, one character per byte. */
export function syntaxesOf(text: string): Syntax[] {
  const code = sampleOf(text)
  return NAMES.filter(name => SYNTAXES[name](code, text))
}

/** The first lines after the opening comments. It ends with a whole line, unless that is very long. */
function sampleOf(text: string): string {
  const code = text.replace(OPENING_COMMENTS, '')
  const lineEnd = code.indexOf('\n', SAMPLE_BYTES)
  const end = lineEnd < 0 ? code.length : lineEnd
  return code.slice(0, Math.min(end, MAX_SAMPLE_BYTES))
}

function isCrontab(text: string): boolean {
  const job = CRON_JOB.exec(text)?.[0]
  return job === undefined || CRON_SCHEDULE.test(job)
}
