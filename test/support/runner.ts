// Starts the built action as a runner does, and reads what it prints as a runner would.
import {readFileSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {parse} from 'yaml'
import {REPOSITORY, TOKEN} from './hub'
import {brief} from './repo'
import {PROJECT, runBundleAsync, scratch} from './shell'

export const ACTION = parse(readFileSync(join(PROJECT, 'action.yml'), 'utf8'))

export async function runAction(hub, event, inputs = {}, {workspace = scratch(), env = {}}: any = {}) {
  const [files, temporary] = [scratch(), scratch()]
  const file = (name, text = '') => {
    writeFileSync(join(files, name), text)
    return join(files, name)
  }
  const values = Object.entries<any>(ACTION.inputs).map(([name, input]) => [
    `INPUT_${name.toUpperCase()}`,
    String(inputs[name] ?? input.default ?? '').replace('${{ github.token }}', TOKEN),
  ])
  const variables = {
    ...Object.fromEntries(values),
    GITHUB_ACTIONS: 'true',
    GITHUB_ACTION_REPOSITORY: 'tools/eolint',
    GITHUB_ACTION_REF: 'v1',
    GITHUB_EVENT_NAME: event.name,
    GITHUB_EVENT_PATH: file('event.json', JSON.stringify(event.payload)),
    GITHUB_SHA: event.sha,
    GITHUB_REF: event.ref,
    GITHUB_REPOSITORY: REPOSITORY,
    GITHUB_SERVER_URL: hub.url,
    GITHUB_API_URL: `${hub.url}/api/v3`,
    GITHUB_WORKSPACE: workspace,
    GITHUB_OUTPUT: file('output'),
    GITHUB_STEP_SUMMARY: file('summary'),
    RUNNER_TEMP: temporary,
    ...env,
  }
  const {status, stdout, stderr} = await runBundleAsync(join(PROJECT, ACTION.runs.main), {
    cwd: workspace,
    env: variables,
  })
  const blocks = readFileSync(join(files, 'output'), 'utf8').matchAll(/^(.+)<<(.+)\n([^]*?)\n\2$/gm)
  const outputs = Object.fromEntries(Array.from(blocks, ([, name, , value]) => [name, value]))
  const report = outputs['report-file'] && JSON.parse(readFileSync(outputs['report-file'], 'utf8'))
  const commands = commandsIn(stdout + stderr)
  return {
    status,
    log: stdout + stderr,
    commands,
    /** Annotations on files, as `level path:line`. */
    annotated: commands.filter(({file}) => file).map(({name, file, line}) => `${name} ${file}:${line}`),
    /** Annotations about the run itself. */
    said: commands
      .filter(({file}) => !file)
      .map(({message}) => message)
      .join('\n'),
    summary: readFileSync(join(files, 'summary'), 'utf8'),
    found: report && brief(report.findings),
    outputs,
    report,
    temporary,
  }
}

/** A lone CR ends a line, `::` may follow blanks, and `##[` counts anywhere. */
export function commandsIn(log): any[] {
  const decode = text =>
    text.replace(/%(0D|0A|3A|2C|25)/g, (_, hex) => String.fromCharCode(parseInt(hex, 16)))
  return log.split(/\r\n|\r|\n/).flatMap(line => {
    const [, name, properties = '', message] = /^\s*::([\w-]+)(?: (.*?))?::([^]*)$/.exec(line) ?? []
    if (!name) return line.includes('##[') ? [{name: 'legacy', message: line}] : []
    const pairs = properties.split(',').map(pair => pair.split(/=([^]*)/))
    return [
      {
        ...Object.fromEntries(pairs.map(([key, value = '']) => [key, decode(value)])),
        name,
        message: decode(message),
      },
    ]
  })
}

export const blocksIn = (summary, language = 'sh'): string[] =>
  Array.from(summary.matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)\n\`\`\`$`, 'gm')), ([, text]) => text)

/** A summary's two ways to make the fixes. */
export const gitBlock = summary => blocksIn(summary).find(text => /git commit -m 'Fix/.test(text))
export const eolintBlock = summary => blocksIn(summary).find(text => /^(eolint|npx .*) fix\b/m.test(text))
