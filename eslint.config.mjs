import js from '@eslint/js'
import globals from 'globals'
import typescript from 'typescript-eslint'

const KNOWLEDGE = ['model', 'policy', 'callers', 'kinds', 'scan']
const ENGINE = ['engine', 'judge', 'change', 'source', 'rules', 'report', 'fix', 'git']
// Which folders of src/ each folder may import, besides base/. docs/architecture.md explains the shape.
const MAY_IMPORT = {
  base: [],
  git: [],
  github: [],
  scan: [],
  edit: [],
  kinds: ['scan'],
  callers: ['kinds', 'scan'],
  policy: ['kinds', 'scan'],
  model: ['policy', 'callers', 'kinds', 'scan', 'edit'],
  rules: [...KNOWLEDGE, 'edit'],
  source: ['git', 'scan', 'model'],
  change: [...KNOWLEDGE, 'source', 'git'],
  judge: [...KNOWLEDGE, 'rules'],
  engine: [...KNOWLEDGE, 'judge', 'source', 'rules'],
  inspect: [...KNOWLEDGE, 'engine', 'judge', 'source', 'rules'],
  report: [...KNOWLEDGE, 'inspect', 'judge', 'rules'],
  fix: [...KNOWLEDGE, 'judge', 'change', 'source', 'rules', 'edit', 'git', 'github'],
  cli: [...ENGINE, 'model', 'policy', 'inspect'],
  action: [...ENGINE, ...KNOWLEDGE, 'github'],
}
const WITHOUT_IO = [...KNOWLEDGE, 'edit', 'rules', 'judge', 'engine', 'inspect', 'report']

function importRules(folder) {
  const allowed = ['base', folder, ...MAY_IMPORT[folder]]
  const forbidden = Object.keys(MAY_IMPORT).filter(other => !allowed.includes(other))
  const patterns = [
    {
      regex: `^(\\.\\./)+(${forbidden.join('|')})(/|$)`,
      message: `${folder}/ may import ${allowed.join(', ')}.`,
    },
    folder !== 'git' && {regex: 'child_process', message: 'Only git/ starts a process.'},
    folder !== 'github' && {regex: '^@(octokit/|actions/github)', message: 'Only github/ calls the API.'},
    folder !== 'action' && {regex: '@actions/core', message: 'It would slow the command line down.'},
    WITHOUT_IO.includes(folder) && {regex: '^node:fs', message: `${folder}/ does no I/O.`},
  ].filter(Boolean)
  const dynamic = patterns.map(({regex, message}) => ({
    selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\u002f')}/]`,
    message,
  }))
  return {
    files: [`src/${folder}/**`],
    rules: {'no-restricted-imports': ['error', {patterns}], 'no-restricted-syntax': ['error', ...dynamic]},
  }
}

export default typescript.config(
  {ignores: ['dist/', 'bench/work/']},
  js.configs.recommended,
  typescript.configs.recommended,
  // Control characters are this project's subject.
  {languageOptions: {globals: globals.node}, rules: {'no-control-regex': 'off'}},
  {
    files: ['src/**'],
    languageOptions: {parserOptions: {projectService: true}},
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', {allowExpressions: true}],
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-misused-promises': 'error',
      'max-lines': ['error', 300],
    },
  },
  {files: ['**/*.cjs'], rules: {'@typescript-eslint/no-require-imports': 'off'}},
  {files: ['test/**'], rules: {'@typescript-eslint/no-explicit-any': 'off'}},
  ...Object.keys(MAY_IMPORT).map(importRules),
)
