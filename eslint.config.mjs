import js from '@eslint/js'
import globals from 'globals'
import typescript from 'typescript-eslint'

// Which folders of src/ each folder may import, besides util/. docs/architecture.md explains the shape.
const MAY_IMPORT = {
  util: [],
  analyze: [],
  config: ['analyze'],
  git: ['analyze', 'config'],
  lint: ['analyze', 'config', 'git'],
  fix: ['analyze', 'config', 'git', 'lint'],
  report: ['analyze', 'config', 'git', 'lint', 'fix'],
  worker: ['git', 'fix'],
  cli: ['analyze', 'config', 'git', 'lint', 'fix', 'report'],
  action: ['analyze', 'config', 'git', 'lint', 'fix', 'report'],
}
const WITHOUT_IO = ['analyze', 'config', 'lint', 'report']

const ONE_THING_ON_A_LINE = [
  {
    selector: 'VariableDeclarator[id.type="ArrayPattern"][init.type="ArrayExpression"]',
    message: 'Declare one variable on a line.',
  },
  {
    selector: ':not(ExpressionStatement, ForStatement) > AssignmentExpression',
    message: 'Assign in a statement of its own.',
  },
]

function folderRules(folder) {
  const allowed = ['util', folder, ...MAY_IMPORT[folder]]
  const forbidden = Object.keys(MAY_IMPORT).filter(other => !allowed.includes(other))
  const patterns = [
    {
      regex: `^(\\.\\./)+(${forbidden.join('|')})(/|$)`,
      message: `${folder}/ may import ${allowed.join(', ')}.`,
    },
    folder !== 'git' && {regex: 'child_process', message: 'Only git/ starts a process.'},
    folder !== 'action' && {regex: '^@(octokit|actions)/', message: 'Only action/ talks to GitHub.'},
    {regex: 'node_modules', message: 'Import a package through its public entry.'},
    WITHOUT_IO.includes(folder) && {regex: '^node:fs', message: `${folder}/ does no I/O.`},
    WITHOUT_IO.includes(folder) && {
      regex: '^(\\.\\./)+git/(?!snapshots/source$)',
      message: `${folder}/ reads a repository only through the interfaces in git/snapshots/source.ts.`,
    },
  ].filter(Boolean)
  const dynamic = patterns.map(({regex, message}) => ({
    selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\u002f')}/]`,
    message,
  }))
  return {
    files: [`src/${folder}/**`],
    rules: {
      'no-restricted-imports': ['error', {patterns}],
      // One list, since a second entry for the same rule would replace the first.
      'no-restricted-syntax': ['error', ...dynamic, ...ONE_THING_ON_A_LINE],
    },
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
    extends: [typescript.configs.strict],
    languageOptions: {parserOptions: {projectService: true}},
    rules: {
      curly: ['error', 'multi-line'],
      'no-multi-assign': 'error',
      'no-nested-ternary': 'error',
      'no-return-assign': ['error', 'always'],
      '@typescript-eslint/consistent-type-imports': [
        'error',
        {fixStyle: 'inline-type-imports', disallowTypeAnnotations: false},
      ],
      '@typescript-eslint/explicit-function-return-type': ['error', {allowExpressions: true}],
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-import-type-side-effects': 'error',
      '@typescript-eslint/no-misused-promises': 'error',
    },
  },
  {files: ['**/*.cjs'], rules: {'@typescript-eslint/no-require-imports': 'off'}},
  {files: ['test/**'], rules: {'@typescript-eslint/no-explicit-any': 'off'}},
  ...Object.keys(MAY_IMPORT).map(folderRules),
)
