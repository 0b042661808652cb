// Runs a workflow under nektos/act, on this machine and without Docker.
import {cpSync, existsSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {parse, stringify} from 'yaml'
import {ACTION as EOLINT} from '../../src/util/home'
import {REPOSITORY, TOKEN} from './hub'
import {Folder} from './repo'
import {ACTION} from './runner'
import {ENV, PROJECT, runAsync, scratch, TOOLS} from './shell'

const published = scratch()
for (const name of ['action.yml', 'dist/action'])
  cpSync(join(PROJECT, name), join(published, name), {recursive: true})

const composite = (inputs, script, rest = {}) =>
  new Folder().write({
    'action.yml': stringify({
      name: 'stand-in',
      inputs: Object.fromEntries(inputs.map(name => [name, {description: name}])),
      runs: {using: 'composite', steps: [{id: 'main', shell: 'bash', run: script}]},
      ...rest,
    }),
  }).dir

export const APP_TOKEN = 'ghs_ofAnAppOnLoopback0123456789'

/** Other people's actions cannot be fetched. For `actions/checkout`, act itself copies the folder that it runs in. */
const STAND_INS = {
  'actions/create-github-app-token': composite(
    ['app-id', 'private-key'],
    `test -n '\${{ inputs.app-id }}' && test -n '\${{ inputs.private-key }}'`,
    {outputs: {token: {description: 'token', value: APP_TOKEN}}},
  ),
  'actions/setup-node': composite(['node-version', 'package-manager-cache'], 'node --version'),
  'github/codeql-action': composite(
    ['sarif_file', 'category'],
    'cp "${{ inputs.sarif_file }}" "$KEPT/sarif"',
  ),
  'actions/upload-artifact': composite(
    ['name', 'path', 'overwrite'],
    'cp "${{ inputs.path }}" "$KEPT/patch"',
  ),
}

/** Gives eolint further `inputs`, and adds a last step that keeps its outputs, its report and its patch. */
function prepared(workflow, inputs) {
  for (const {steps} of Object.values<any>(workflow.jobs)) {
    const step = steps.find(({uses}) => /\/eolint@|^\.\/$/.test(uses))
    if (!step) continue
    Object.assign(step, {id: step.id ?? 'eolint', with: {...step.with, ...inputs}})
    const output = name => `\${{ steps.${step.id}.outputs.${name} }}`
    steps.push({
      if: 'always()',
      env: {REPORT: output('report-file'), PATCH: output('patch-file')},
      run: [
        ...Object.keys(ACTION.outputs).map(name => `echo '${name}=${output(name)}' >> "$KEPT/outputs"`),
        'test -z "$REPORT" || cp "$REPORT" "$KEPT/report"',
        'test -z "$PATCH" || cp "$PATCH" "$KEPT/patch"',
      ].join('\n'),
    })
  }
  return workflow
}

/** The `--local-repository` values for the actions that a workflow uses. `own` has the folders of composite actions. */
function localActions({jobs}, own) {
  const nested = Object.values<any>(own).map(folder => parse(folder.read('action.yml')).runs)
  const used = [...Object.values<any>(jobs), ...nested].flatMap(({steps}) =>
    steps.flatMap(({uses}) => uses ?? []),
  )
  return used.flatMap(uses => {
    if (own[uses]) return `${uses}=${own[uses].dir}`
    const [, repository, path, ref] = /^([^/]+\/[^/]+)(.*)@(.*)$/.exec(uses) ?? []
    if (uses === EOLINT) return `${uses}=${published}`
    if (!STAND_INS[repository]) return []
    const folder = scratch()
    cpSync(STAND_INS[repository], folder + path, {recursive: true})
    return `${repository}@${ref}=${folder}`
  })
}

/**
 * `clone` is the folder that act starts in. What `event` lacks, act makes up as it does for its users. Without a
 * `hub` there is no server, and no token.
 */
export async function act(
  text,
  {
    event,
    hub,
    clone = new Folder(),
    repository = REPOSITORY,
    inputs = {},
    secrets = {},
    vars = {},
    env = {},
    actions = {},
  }: any,
) {
  const workflow = prepared(parse(text), inputs)
  const [given, kept] = [
    new Folder().write({'workflow.yml': Buffer.from(stringify(workflow)).toString('latin1')}),
    new Folder(),
  ]
  if (event.payload)
    given.write({'event.json': Buffer.from(JSON.stringify(event.payload)).toString('latin1')})
  const server = hub?.url ?? ENV.GITHUB_SERVER_URL
  const variables = {
    KEPT: kept.dir,
    GITHUB_SERVER_URL: server,
    GITHUB_API_URL: `${server}/api/v3`,
    GITHUB_GRAPHQL_URL: `${server}/api/graphql`,
    GITHUB_REPOSITORY: repository,
    GITHUB_REF: event.ref,
    SHA_REF: event.sha,
    ...env,
  }
  const each = (flag, values) =>
    Object.entries(values).flatMap(([name, value]) => (value === undefined ? [] : [flag, `${name}=${value}`]))
  const {status, stdout, stderr} = await runAsync(
    join(TOOLS, 'act/bin/act'),
    [
      ...(event.name ? [event.name] : []),
      ...(event.payload ? ['--eventpath', join(given.dir, 'event.json')] : []),
      ...['--workflows', join(given.dir, 'workflow.yml'), '--platform', 'ubuntu-latest=-self-hosted'],
      ...['--no-cache-server', '--container-daemon-socket', '-'],
      ...['--artifact-server-addr', '127.0.0.1', '--cache-server-addr', '127.0.0.1'],
      ...localActions(workflow, actions).flatMap(value => ['--local-repository', value]),
      ...each('--env', variables),
      ...each('--secret', {GITHUB_TOKEN: hub ? TOKEN : '', ...secrets}),
      ...each('--var', vars),
    ],
    // So that it looks for neither an update nor this machine's Docker.
    {
      cwd: clone.dir,
      env: {HOME: scratch(), ACT_DISABLE_VERSION_CHECK: '1', DOCKER_HOST: `unix://${given.dir}/none`},
    },
  )
  const file = name => (existsSync(kept.path(name)) ? readFileSync(kept.path(name), 'utf8') : undefined)
  const lines = file('outputs')?.trimEnd().split('\n') ?? []
  return {
    /** 1 for any failure. */
    status,
    log: stdout + stderr,
    outputs: Object.fromEntries(lines.map(line => line.split('='))),
    report: JSON.parse(file('report') ?? 'null'),
    patch: file('patch'),
    sarif: JSON.parse(file('sarif') ?? 'null'),
  }
}
