import {calls} from './calls'

const WORKFLOW = '.github/workflows/ci.yml'
const job = text => ({[WORKFLOW]: `jobs: {a: {${text}}}`})
const steps = text => job(`runs-on: ubuntu-24.04, steps: [${text}]`)
const action = step => `runs: {using: composite, steps: [{shell: bash, ${step}}]}`

calls('runners', text => job(`${text}, steps: [run: ./a.sh]`), [
  ['runs-on: macos-14', 'a.sh:1'],
  ['runs-on: [self-hosted, Linux]', 'a.sh:1'],
  ['runs-on: big, container: node', 'a.sh:1'],
  ['runs-on: "${{ matrix.os }}", strategy: {matrix: {os: [ubuntu-latest, macos-latest]}}', 'a.sh:1'],
  ['runs-on: "${{ matrix.os }}-latest", strategy: {matrix: {include: [os: ubuntu]}}', 'a.sh:1'],
  ['runs-on: "${{ matrix.on.os }}", strategy: {matrix: {on: [{os: ubuntu, to: windows}]}}', 'a.sh:1'],
  ['runs-on: windows-latest', ''],
  ['runs-on: self-hosted', ''],
  ['runs-on: "${{ matrix.os }}", container: "${{ matrix.image }}"', ''],
  ['runs-on: "${{ inputs.linux }}"', ''],
  ['runs-on: "${{ matrix.os }}", strategy: {matrix: {os: [ubuntu, windows], exclude: [os: ubuntu]}}', ''],
  ['runs-on: "${{ matrix.os }}", strategy: {matrix: "${{ fromJSON(needs.a.outputs.b) }}"}', ''],
  ['runs-on: ubuntu-latest, if: false', ''],
])

const MIXED = 'runs-on: "${{ matrix.os }}", strategy: {matrix: {os: [ubuntu], include: [os: windows-2022]}}'
calls('a matrix with Windows in it', step => job(`${MIXED}, steps: [${step}]`), [
  ['run: "./a.sh ${{ matrix.os }}"', 'a.sh:1'],
  ['{run: ./a.sh, if: always()}', 'a.sh:1'],
  [`{run: ./a.sh, if: "\${{ runner.os != 'Windows' }}"}`, 'a.sh:1'],
  [`{run: ./a.sh, if: runner.os != 'Linux'}`, ''],
  ['{run: ./a.sh, if: matrix.msvc}', ''],
  ['run: "if [ $RUNNER_OS = Linux ]; then make; else ./a.sh; fi"', ''],
  ['{run: chmod +x a.sh, if: matrix.unix}, run: ./a.sh', ''],
])

calls('steps', steps, [
  [`{run: ./a.sh, if: runner.os == 'Windows'}`, ''],
  ['{run: ./b.sh, working-directory: ci}', 'ci/b.sh:1'],
  ['{run: ./b.sh, working-directory: "${{ github.workspace }}/ci/"}', 'ci/b.sh:1'],
  ['{run: ./a.sh, working-directory: "${{ matrix.dir }}"}', ''],
  ['run: cd ci, run: ./a.sh', 'a.sh:1'],
  ['{run: ./a.sh, shell: "bash -e {0}"}', 'a.sh:1'],
  ['{run: ./a.sh, shell: python}', ''],
  ['{name: ./a.sh, uses: a/b@v1, with: {run: ./a.sh}}', ''],
  ['{uses: a/retry@v1, with: {command: chmod +x a.sh}}, run: ./a.sh', ''],
  ['{uses: actions/checkout@v4, with: {ref: "${{ github.head_ref }}"}}, run: ./a.sh', 'a.sh:1'],
  ['{uses: actions/checkout@v4, with: {path: src}}, run: ./a.sh', ''],
  ['{uses: actions/checkout@v4, with: {repository: a/b}}, run: ./a.sh', ''],
  ['{uses: actions/checkout@v4, with: {ref: gh-pages}}, run: ./a.sh', ''],
  [
    'uses: actions/checkout@v4, {uses: actions/checkout@v4, with: {path: ci}}, run: ./a.sh; ci/b.sh',
    'a.sh:1',
  ],
  ['uses: actions/download-artifact@v4, run: ./a.sh', ''],
  ['run: git switch other, run: ./a.sh', ''],
  ['{uses: actions/setup-node@v4, with: {cache: npm}}, run: npm ci, {run: ./a.sh, if: github.ref}', 'a.sh:1'],
  ['run: . venv/bin/activate, run: eval "$(ssh-agent)", run: ./a.sh', 'a.sh:1'],
  ['{run: chmod +x a.sh, if: False}, run: ./a.sh', 'a.sh:1'],
  ['{run: ./a.sh, if: "${{ FALSE && always() }}"}', ''],
  ['{run: chmod +x a.sh, if: false || true}, run: ./a.sh', ''],
  ['parallel: [run: make], run: ./a.sh', ''],
  ['run: "${{ inputs.setup }}", run: ./a.sh', ''],
  ['{run: eval $FIX, env: {FIX: chmod +x a.sh}}, run: ./a.sh', ''],
  ['{run: "os.chmod(path, 0o755)", shell: python}, run: ./a.sh', ''],
  ['{run: ./a.sh, shell: "bash -c \'cd web; . {0}\'"}', ''],
])

calls('workflows', text => ({[WORKFLOW]: text}), [
  [
    `defaults: {run: {working-directory: web}}
jobs:
  a:
    runs-on: ubuntu-latest
    steps:
      - &step
        run: |
          echo d.sh

          ./d.sh
  b:
    runs-on: ubuntu-latest
    defaults: {run: {working-directory: ci}}
    steps:
      - run: >
          make &&
          ./b.sh
          ./c.py
      - *step`,
    'ci/b.sh:17, web/d.sh:10',
  ],
  [
    'jobs:\n  a: {steps: [run: chmod +x a.sh]}\n  b: {runs-on: ubuntu-latest, steps: [run: ./a.sh]}',
    'a.sh:3',
  ],
  ['on: workflow_call\njobs: {a: {runs-on: ubuntu-latest, steps: [run: ./a.sh]}}', ''],
  ['jobs: {a: {runs-on: ubuntu-latest, steps: [run: ./a.sh]}}\n]', ''],
  ['jobs: *none', ''],
  ['jobs: {<<: a}', ''],
  ['jobs: &a {a: {runs-on: *a}}', ''],
  ['['.repeat(20_000), ''],
  ['', ''],
])

calls('actions', files => files, [
  [{'action.yml': action('run: "${{ github.action_path }}/a.sh"')}, 'a.sh:1'],
  [{'web/action.yml': action('run: $GITHUB_ACTION_PATH/../ci/b.sh')}, 'ci/b.sh:1'],
  [{'ci/action.yml': action('run: ./b.sh, working-directory: "${{ github.action_path }}"')}, 'ci/b.sh:1'],
  [{'ci/action.yml': action('run: cd $GITHUB_ACTION_PATH && ./b.sh')}, 'ci/b.sh:1'],
  [{'ci/action.yml': action('run: $AT/b.sh, env: {AT: "${{ github.action_path }}"}')}, 'ci/b.sh:1'],
  [{'action.yml': action('run: ./a.sh')}, ''],
  [{'action.yml': action(`run: $GITHUB_ACTION_PATH/a.sh, if: runner.os == 'Windows'`)}, ''],
  [{'action.yml': action('run: $GITHUB_ACTION_PATH/a.sh}, {run: dir, shell: cmd')}, ''],
  [{'action.yml': action('run: ./a.sh'), ...steps('uses: ./')}, 'a.sh:1'],
  [{'.github/actions/x/action.yml': action('run: ./a.sh')}, 'a.sh:1'],
  [
    {'.github/x/action.yml': action('run: ./a.sh'), ...job('runs-on: windows, steps: [uses: ./.github/x]')},
    '',
  ],
  [{'.github/x/action.yml': action('run: chmod +x a.sh'), ...steps('run: ./a.sh')}, 'a.sh:1'],
  [{'.github/x/action.yml': action('run: chmod +x a.sh'), ...steps('uses: ./.github/x, run: ./a.sh')}, ''],
  [{'.github/x/action.yml': action('run: ./a.sh'), ...steps('run: chmod +x a.sh, uses: ./.github/x')}, ''],
  [{'x/action.yml': 'runs: {using: node24, main: a.js}', ...steps('uses: ./x, run: ./a.sh')}, ''],
])

calls('GitLab', text => ({'.gitlab-ci.yml': text}), [
  ['a:\n  script:\n    - make\n    - ./a.sh', 'a.sh:4'],
  ['a: {before_script: [cd ci], script: ./b.sh, after_script: [./a.sh]}', 'a.sh:1, ci/b.sh:1'],
  ['default: {before_script: [cd web]}\na: {script: [./d.sh, $CI_PROJECT_DIR/a.sh]}', 'a.sh:2, web/d.sh:2'],
  ['.t: {script: [./b.sh]}\na: {extends: .t, before_script: [cd ci]}', 'ci/b.sh:1'],
  ['.t: &t [./a.sh]\n.u: &u {script: [*t]}\na: {<<: *u}', 'a.sh:1'],
  ['include: [template: a.yml]\na: {script: [./a.sh]}', ''],
  ['include: {project: a/b}\na: {script: [./a.sh]}\nb: {before_script: [], script: ci/b.sh}', ''],
  ['.t: {script: [./a.sh]}', ''],
  ['a: {extends: .elsewhere, script: [./a.sh]}', ''],
  ['a: {extends: [a, a, a, a, a, a], script: [./a.sh]}', ''],
  ['a: {script: [!reference [.t, script], ./a.sh]}', ''],
  ['a: {tags: [saas-windows-medium-amd64], script: [./a.sh]}', ''],
  ['a: {variables: {GIT_STRATEGY: none}, script: [./a.sh]}', ''],
  ['before_script: [chmod +x ./a.sh]\na: {script: [./a.sh]}', ''],
  ['before_script: [chmod +x a.sh]\na: {script: [./a.sh, ci/b.sh]}', 'ci/b.sh:2'],
  ['a: {script: chmod +x a.sh}\nb: {image: "node:$V", rules: [if: $A], script: ./a.sh}', 'a.sh:2'],
  ['a: {script: chmod +x a.sh, artifacts: {paths: ["*.sh"]}}\nb: {script: ./a.sh}', ''],
  ['a: {hooks: {pre_get_sources_script: [chmod +x a.sh]}, script: ./a.sh}', ''],
  ['a: {image: {name: b, entrypoint: [sh, -c, chmod +x a.sh; sh]}, script: ./a.sh}', ''],
  ['services: [{name: b, command: [chmod, +x, /builds/a.sh]}]\na: {script: ./a.sh}', ''],
  ['a: {inherit: {default: false}, script: ./a.sh}', ''],
  ['default: {hooks: {pre_get_sources_script: [a]}}\na: {script: ./a.sh}', ''],
  ['a: {before_script: !reference [.t, script], after_script: ./a.sh}', ''],
  ['a: {rules: [when: never], script: ./a.sh}', ''],
  ['a: {rules: [variables: {GIT_CHECKOUT: "false"}], script: ./a.sh}', ''],
  ['a: {tags: [$RUNNER], script: ./a.sh}\nb: {image: $IMAGE, script: ./a.sh}', ''],
])

calls('Travis', text => ({'.travis.yml': text}), [
  ['script: ./b.sh\ninstall:\n  - travis_retry ./a.sh\n  - cd ci', 'a.sh:3, ci/b.sh:1'],
  ['jobs: {include: [script: $TRAVIS_BUILD_DIR/a.sh, {os: windows, script: ci/b.sh}]}', 'a.sh:1'],
  ['script: ./a.sh\nmatrix: {include: [script: ci/b.sh]}', 'ci/b.sh:2'],
  ['deploy: {provider: script, script: ./a.sh}', 'a.sh:1'],
  ['import: a/b:setup.yml\nscript: ./a.sh', ''],
  ['os: [linux, windows]\nscript: ./a.sh', ''],
  ['before_cache: chmod +x a.sh\nafter_success: ./a.sh', ''],
  ['before_cache: chmod +x $ALL\nafter_success: ./a.sh', ''],
  ['install: cd ci\nbefore_cache: chmod +x b.sh\nafter_script: ./b.sh', ''],
  ['before_cache: cd web\nafter_success: ./a.sh', ''],
  ['jobs: {include: [{after_error: [chmod +x a.sh], after_script: ./a.sh}]}', ''],
  ['setup: [chmod +x a.sh]\nscript: ./a.sh', ''],
  ['deploy: {provider: heroku, run: chmod +x a.sh}\nafter_deploy: ./a.sh', ''],
  ['before_cache: [rm -f $HOME/.gradle/a.lock, chmod +x ci/b.sh]\nscript: ./gradlew', 'gradlew:2'],
  ['before_cache: ./a.sh\nscript: ci/b.sh', 'ci/b.sh:2'],
  ['jobs: {include: [script: chmod +x a.sh, script: ./a.sh]}', 'a.sh:1'],
  ['_fix: &fix chmod +x a.sh\njobs: {include: [script: *fix, script: ./a.sh]}', 'a.sh:2'],
  ['before_install: chmod +x gradlew\nscript: ./gradlew', ''],
])
