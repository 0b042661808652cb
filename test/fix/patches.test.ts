import {expect, test} from '@jest/globals'
import {cases, changes, config, several} from '../support/cases'
import {patchOf} from '../support/dependents'
import {BOM, executable, Repo} from '../support/repo'

const DOS = 'a\r\nb\r\n'
const UNIX = 'a\nb\n'
const constrained = (files, target = 'src/a.c') => ({
  files: {[target]: DOS, ...files},
  found: [`${target}:1 line-ending unsafe`],
  says: /patch such as `.+` needs its lines/,
})
const free = (files, target = DOS) => ({
  files: {'src/a.c': target, ...files},
  found: ['src/a.c:1 line-ending safe'],
  fixed: {'src/a.c': target.replaceAll('\r', '')},
})

cases({
  'with nothing to strip': constrained({'a.patch': patchOf('src/a.c')}),
  'with much to strip': constrained({'far/away/a.diff': patchOf('/home/me/p-1.0/src/a.c\t2020-01-01 10:00')}),
  'beside its target': constrained({'src/change.patch': patchOf('a.c')}),
  'applied in another folder': constrained({'patches/lib/1.patch': patchOf('a/a.c')}),
  'with no extension, and then it is data itself': constrained({
    'debian/patches/change': patchOf('p/src/a.c'),
  }),
  'as the BSD ports name it': constrained({
    'files/patch-src_a.c': patchOf('src/a.c').replace('a.c', 'a.c.orig'),
  }),
  'in the context form': constrained({
    'a.patch':
      '*** a/src/a.c\n--- b/src/a.c\n***************\n*** 1,2 ****\n  a\r\n! b\r\n--- 1,2 ----\n  a\r\n! c\r\n',
  }),
  'in the normal form, named after its target': constrained({'src/a.c.diff': '2c2\n< b\r\n---\n> c\r\n'}),
  'for a quoted name': constrained({'a.patch': patchOf('"a/\\303\\251 a.c"')}, 'é a.c'),
  'after a hunk with lines like a header': constrained({
    'a.patch': `--- x\n+++ x\n@@ -1 +1 @@\n--- y\n+++ y\n${patchOf('src/a.c')}`,
  }),
  'with CRLF on its headers too': constrained({'a.patch': patchOf('src/a.c', '\n').replaceAll('\n', '\r\n')}),
  'that is applied already': constrained({
    'a.patch': patchOf('src/a.c').replace('-b', '-z').replace('+c', '+b'),
  }),

  'a patch with LF does not protect CRLF': free({'a.patch': patchOf('src/a.c', '\n')}),
  'nor does one for other lines': free({'a.patch': patchOf('src/a.c').replace('-b', '-z')}),
  'nor one for a namesake': free({'a.patch': patchOf('a/lib/a.c'), 'lib/a.c': 'z\n'}),
  'nor a page that quotes one': free({'patches/README.md': patchOf('src/a.c').replaceAll('\r', '')}),
  'nor one that needs only lines which stay': free({'a.patch': patchOf('src/a.c', '\n')}, `z\r\n${UNIX}`),

  'a patch protects LF against a catch-all too': {
    files: {'.editorconfig': '[*]\r\nend_of_line = crlf\r\n', 'a.c': UNIX, 'a.patch': patchOf('a.c', '\n')},
    found: ['a.c:1 line-ending unsafe'],
  },
  'a patch protects the first line and the last only if it holds them, and never the mode': {
    files: {
      ...config('final-newline: true', 'bom: error'),
      'a.c': `${BOM}z\n${UNIX}z`,
      'b.c': executable(`${BOM}a\nb`),
      'a.patch': `${patchOf('a.c', '\n')}--- b.c\n+++ b.c\n@@ -1,2 +1,2 @@\n-${BOM}a\n+c\n b\n\\ No newline at end of file\n`,
    },
    found: [
      'a.c:1 bom safe',
      'a.c:4 final-newline safe',
      'b.c:1 bom unsafe',
      'b.c:1 executable-not-script safe',
      'b.c:2 final-newline unsafe',
    ],
    fixed: {'a.c': `z\n${UNIX}z\n`, 'b.c': `${BOM}a\nb`},
  },
})

changes({
  'a new target gets a warning at most': {
    base: {a: 'a\n'},
    files: {'a.c': DOS, 'a.patch': patchOf('a.c')},
    found: ['a.c:1 line-ending unsafe'],
    status: 0,
  },
  'a flip to CRLF, away from its patch, goes back': {
    base: {'a.c': UNIX, 'a.patch': patchOf('a.c', '\n')},
    files: {'a.c': `${DOS}z\r\n`},
    found: ['a.c:1 line-ending safe'],
    fixed: {'a.c': `${UNIX}z\n`},
  },
  'a flip away from a patch goes back even if it follows the convention': {
    base: {...several('*.c', DOS), 'a.c': UNIX, 'a.patch': patchOf('a.c', '\n')},
    files: {'a.c': `${DOS}z\r\n`},
    found: ['a.c:1 line-ending safe'],
    fixed: {'a.c': `${UNIX}z\n`},
  },
  'and a flip to LF, unless its patch goes along': {
    base: {'a.c': DOS, 'a.patch': patchOf('a.c'), 'b.c': DOS, 'b.patch': patchOf('b.c')},
    files: {'a.c': `${UNIX}z\n`, 'b.c': `${UNIX}y\n`, 'b.patch': patchOf('b.c', '\n')},
    found: ['a.c:1 line-ending safe'],
    says: /all 3 lines.*a patch in the tree expects/,
    fixed: {'a.c': `${DOS}z\r\n`},
  },
})

test('the CRs that a checkout adds to a patch protect nothing', () => {
  const repo = Repo.with({'a.c': DOS, 'a.patch': patchOf('a.c', '\n')}, {'core.autocrlf': 'true'})
  expect(repo.read('a.patch')).toContain('\r\n')
  expect(repo.report().findings).toMatchObject([{path: 'a.c', fix: 'safe'}])
})
