import {expect, test} from '@jest/globals'
import {Policy} from '../../src/config/policy'
import {NO_CONFIGURATION} from '../../src/config/settings'
import {joined, pathSets, runs} from '../support/random'
import {Folder} from '../support/repo'
import {run} from '../support/shell'
import fc from 'fast-check'

const paths = pathSets(['a', 'b', '.c', '2', '-'], 30)
const GLOB = [
  'a',
  'a',
  'b',
  '.c',
  '/',
  '*',
  '*',
  '**',
  '?',
  '[ab]',
  '[!a]',
  '[a-c]',
  '{a,b}',
  '{a,{b,*.c}}',
  '{a,}',
  '{a}',
  '\\*',
  '-',
]
// The C core lets `[!a]` match a slash, and mistakes `***`; the specification allows neither reading.
const pattern = fc
  .oneof(joined(GLOB, 4, 1), fc.constantFrom('*', '**', '**/*', '{1..9}', 'a/**/b', '/a'))
  .filter(text => !/\*\*\*|\/\/|\[!a\].|.\[!a\]/.test(text))
const setting = fc.constantFrom(
  'end_of_line = lf',
  'end_of_line=CRLF',
  'End_Of_Line = cr',
  'end_of_line = unset',
  'insert_final_newline = true',
  'charset = utf-8-bom',
  'indent_size = 2',
  '; note',
)
const section = fc
  .tuple(pattern, fc.array(setting, {minLength: 1, maxLength: 2}))
  .map(([glob, lines]) => `[${glob}]\n${lines.join('\n')}\n`)
const file = fc
  .array(section, {minLength: 2, maxLength: 24, size: 'max'})
  .map(sections => sections.join('\n'))

test(".editorconfig is read as EditorConfig's C core reads it", async () => {
  const folder = new Folder()
  const KEYS = ['end_of_line', 'insert_final_newline', 'charset']
  let configured = 0
  await fc.assert(
    fc.asyncProperty(file, file, fc.boolean(), paths, async (top, inner, isRoot, all) => {
      const files = {'.editorconfig': `root = true\n${top}`, 'a/.editorconfig': `root = ${isRoot}\n${inner}`}
      folder.write(files)
      const policyFiles = Object.entries(files).map(([path, text]) => ({path, bytes: Buffer.from(text)}))
      const policy = await Policy.load({
        files: policyFiles,
        links: [],
        overlay: NO_CONFIGURATION,
        ruleIds: [],
      })
      const answers = run(
        'editorconfig',
        all.map(path => `${folder.dir}/${path}`),
      )
        .stdout.split(/^\[.*\]$/m)
        .slice(1)
      for (const [index, path] of all.entries()) {
        const theirs = KEYS.map(key => new RegExp(`^${key}=(.*)`, 'm').exec(answers[index])?.[1])
        configured += theirs.filter(Boolean).length
        expect([path, KEYS.map(key => policy.of(path).editorconfig[key]?.value)]).toEqual([path, theirs])
      }
    }),
    runs(300),
  )
  expect(configured).toBeGreaterThan(1000)
})
