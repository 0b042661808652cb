import js from '@eslint/js'
import globals from 'globals'
import typescript from 'typescript-eslint'

// Which folders of src/ each folder may import, besides base/. docs/architecture.md explains the shape.
const MAY_IMPORT = {
  base: [],
  git: [],
  github: [],
  scan: [],
  edit: [],
  policy: ['scan'],
  rules: ['scan', 'policy', 'edit'],
  source: ['git', 'scan'],
  judge: ['rules', 'policy', 'scan'],
  engine: ['judge', 'source', 'policy', 'scan', 'rules'],
  inspect: ['engine', 'judge', 'source', 'rules', 'policy', 'scan'],
  report: ['inspect', 'judge', 'rules', 'policy', 'scan'],
  fix: ['judge', 'source', 'rules', 'policy', 'scan', 'edit', 'git', 'github'],
  cli: ['engine', 'inspect', 'judge', 'source', 'policy', 'rules', 'report', 'fix', 'git'],
  action: ['engine', 'judge', 'source', 'policy', 'rules', 'scan', 'report', 'fix', 'git', 'github'],
}
const WITHOUT_IO = ['scan', 'edit', 'policy', 'rules', 'judge', 'engine', 'inspect', 'report']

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
