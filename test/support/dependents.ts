// Samples of the files that something depends on, each with a problem that must not be fixed carelessly.
import {BOM, CRLF_SCRIPT, executable, utf16le} from './repo'

const DOS = 'a\r\nb\r\n'
const all = (names, file) => Object.fromEntries(names.split(' ').map(name => [name, file]))
const signed = (open, middle, close = '') =>
  ['Begin signature block', 'QUJD', 'End signature block']
    .map(text => `\r\n${open} SIG ${middle} ${text}${close}`)
    .join('') + '\r\n'

/** A patch of the two lines `a` and `b`. */
export const patchOf = (name, ending = '\r\n') =>
  `--- ${name}\n+++ ${name}\n@@ -1,2 +1,2 @@\n a${ending}-b${ending}+c${ending}`

export const PROTECTED = all(
  'vendor/a.c web/node_modules/a/b.js Third_Party/a.h .yarn/releases/y.cjs ios/Pods/a.m deps/a.c js/a.min.js ' +
    'crate/src/a.rs dist/a.txt key.txt notes.md listed.txt pkg/a.conf db/Migrations/1/up.SQL sql/V1_2__a.sql ' +
    'ref/g.fa ref/h.fasta calls.vcf.txt th_en.dat quotes driver/Tap.INF src/patched.c',
  DOS,
)
export const DEPENDENTS = {
  'crate/.cargo-checksum.json': '{}\n',
  'dist/SHA256SUMS': 'x\n',
  'key.txt.asc': 'x\n',
  'notes.sha256': 'x\n',
  SHA256SUMS: `${'0'.repeat(64)} *./listed.txt\n`,
  'ref/g.fa.fai': 'x\n',
  'ref/h.fai': 'x\n',
  'calls.vcf.txt.idx': '\0',
  'th_en.idx': 'x\n',
  'quotes.dat': '\0',
  'driver/tap0901.cat': '\0',
  'debian/patches/change': patchOf('a/src/patched.c'),
  'pkg/PKGBUILD': "source=('a.conf')\n",
}
export const LOOKALIKES = all(
  'docs/migrations/guide.md src/vendors/list.py src/deps/a.c k8s/pods/a.yml admin.js queries/a.sql unlisted.txt pkg/README.md ' +
    'ref/other.fa th_en.tex autorun.inf driver/README.txt lib/patched.c',
  DOS,
)

export const SIGNED = {
  'a.ps1': `${BOM}a\n${signed('#', '#')}`,
  'large.psm1': `${'a\n'.repeat(131_000)}${signed('#', '#')}`,
  'utf16.ps1': utf16le(`a\n${signed('#', '#')}`),
  'a.ps1xml': `<a/>\n${signed('<!--', '#', ' -->')}`,
  'a.mof': `a\n${signed('/*', '#', ' */')}`,
  'a.vbs': `a\n${signed("''", "''")}`,
  'a.js': `a\n${signed('//', '//')}`,
  'a.wsf': '<job>\n<signature>\r\n** SIG ** QUJD\r\n</signature>\r\n</job>\r\n',
}
export const SIGNED_SCRIPT = executable(CRLF_SCRIPT + signed('#', '#'))

export const DATA = {
  'a.hl7': 'PID|1\rPV1|2\r',
  'batch.txt': 'FHS|^~\\&\rBHS|^~\\&\r\nMSH|^~\\&\r',
  'marked.dat': `${BOM}MSH|^~\\&|A\rPID|1\r`,
  'Sheet.cls': 'VERSION 1.0 CLASS\r\nBEGIN\r\nEND\r\n',
  'Main.frm': 'VERSION 5.00\r\nBegin VB.Form Main\r\n',
  'Bare.bas': 'Option Explicit\r\nSub A()\r\nEnd Sub\r\n',
  'app.dsp': '# Microsoft Developer Studio Project File - Name="app"\r\n',
  'app.dsw': 'Microsoft Developer Studio Workspace File, Format Version 6.00\r\n',
  'App.vbp': 'Type=Exe\r\n',
  '.gitignore': '*.o\nIcon\r\r\n',
  'a/macOS.gitignore': 'Icon[\r]\n**/Icon\r\n',
}

/** Each starts with a comment of its language that a shell runs. */
export const LAUNCHERS = {
  'a.go': '//usr/bin/env go run "$0" "$@"; exit\npackage main\n',
  'A.java': '///usr/bin/env jbang "$0" "$@" ; exit $?\nclass A {}\n',
  'a.rs': '//bin/true; rustc "$0" && exec ./a\nfn main() {}\n',
  'a.cpp': '/// 2>/dev/null; exec c++ ${0} -o a\nint main() {}\n',
  'a.c': '/*/../bin/true; exec tcc -run "$0" */\nint main() {}\n',
  'c.c': '/*/../bin/true; exec make -s run\n*/\n',
  'b.c': '#if 0\nset -e\ncc "$0" && exec ./a.out\n#endif\nint main() {}\n',
  'a.js': '":" //; exec node "$0" "$@"\n',
  'a.py': '"exec" "python3" "$0" "$@"\n',
  'a.pl': 'eval \'exec perl -S $0 "$@"\' if 0;\n',
}
