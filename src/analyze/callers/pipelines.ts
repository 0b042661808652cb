// GitLab's and Travis's scripts. Both run a job's lines in one shell, so a `cd` holds for those that follow.
import {ROOT, UNKNOWN} from './places'
import {Shell} from './shell'
import type {Snippet} from './snippet'
import type {Trace} from './trace'
import {isMapping, listOf, mappingOf, readYaml, snippetsIn, textOf, textsIn, type Mapping} from './yaml'

const GITLAB_SETTINGS = /^(\..*|default|include|stages|variables|workflow|spec|image|services|cache)$/
// GitLab's own limit.
const DEEPEST_EXTENDS = 11
const TRAVIS_PHASES = ['before_install', 'install', 'before_script', 'script']
const TRAVIS_ENDINGS = ['after_success', 'after_failure', 'before_deploy', 'after_deploy', 'after_script']

export function traceGitLab(text: string, trace: Trace, path: string): void {
  const file = readYaml(text)
  const variables = {CI_PROJECT_DIR: ROOT}
  // An included file may serve other projects, and takes its defaults from the one that includes it.
  const isMain = path === '.gitlab-ci.yml'
  const mayInheritSetup = listOf(file.include).some(part => !mappingOf(part).template)
  const followed = new Set<Snippet>()

  const defaults = {
    before_script: file.before_script,
    after_script: file.after_script,
    ...mappingOf(file.default),
  }
  for (const name of Object.keys(file).filter(key => !GITLAB_SETTINGS.test(key))) {
    const own = extended(file, name, 0, trace)
    if (!own?.script) continue
    trace.spend(Object.keys(defaults).length)
    const job: Mapping = {...(mappingOf(own.inherit).default ? {} : defaults), ...own}
    const strategy = textOf(mappingOf(job.variables).GIT_STRATEGY ?? mappingOf(file.variables).GIT_STRATEGY)
    const mayBeWindows = textsIn([job.tags, job.image]).some(label => /\bwin|powershell|pwsh/i.test(label))
    const hasOpenTag = textsIn(job.tags).some(tag => tag.includes('$'))
    const isWhole = isMain && (!mayInheritSetup || job.before_script !== undefined)
    const isSure = isWhole && !mayBeWindows && !hasOpenTag && strategy !== 'none' && strategy !== 'empty'
    for (const lines of [[job.before_script, job.script], job.after_script]) {
      const shell = new Shell(trace, {folder: ROOT, variables, isSure})
      for (const snippet of snippetsIn(lines)) {
        shell.run(snippet)
        if (isMain) followed.add(snippet)
      }
    }
  }
  // A job in another file may take these in.
  for (const snippet of snippetsIn(file).filter(one => one.text.includes('chmod') && !followed.has(one)))
    new Shell(trace, {folder: UNKNOWN, variables, isSure: false}).run(snippet)
}

/** Nothing if a part of the job is in another file. */
function extended(file: Mapping, name: string, depth: number, trace: Trace): Mapping | undefined {
  trace.spend(10)
  const job = file[name]
  if (!isMapping(job) || depth > DEEPEST_EXTENDS) return undefined
  const parts = [...textsIn(job.extends).map(parent => extended(file, parent, depth + 1, trace)), job]
  if (!parts.every(isMapping)) return undefined
  const variables = Object.assign({}, ...parts.map(part => mappingOf(part.variables))) as Mapping
  const whole = Object.assign({}, ...parts, {variables}) as Mapping
  trace.spend(10 * (Object.keys(whole).length + Object.keys(variables).length))
  return whole
}

export function traceTravis(text: string, trace: Trace): void {
  const file = readYaml(text)
  const matrix = file.jobs ?? file.matrix
  const rows = listOf(Array.isArray(matrix) ? matrix : mappingOf(matrix).include).map(mappingOf)
  trace.spend(rows.length * Object.keys(file).length)
  // Beside `include`, the top level may be no job of its own, but only their defaults.
  for (const job of rows.length > 0 ? rows.map(row => ({...file, ...row})) : [file]) {
    const isCloned = textOf(mappingOf(job.git).clone) !== 'false'
    // An imported file may add phases that come first.
    const isSure = isCloned && !textsIn(job.os).includes('windows') && !file.import
    const shell = new Shell(trace, {folder: ROOT, variables: {TRAVIS_BUILD_DIR: ROOT}, isSure})
    const deploys = listOf(job.deploy).map(deploy => mappingOf(deploy).script)
    const phases = [...TRAVIS_PHASES, ...TRAVIS_ENDINGS].map(phase => job[phase])
    for (const snippet of snippetsIn([phases, deploys])) shell.run(snippet)
  }
}
