// GitLab's pipelines.
import {words} from '../../util/text'
import {mayHoldCommand, noteChmodsIn, noteText} from './free-text'
import {Job, type Caller} from './job'
import {descend, spend} from './limits'
import {CHECKOUT, isLiteral, resolve, UNKNOWN} from './places'
import {Shell} from './shell'
import {mayBeWindowsImage} from './windows'
import {
  hasOnlyKeys,
  listOf,
  mappingOf,
  mergeMappings,
  readYaml,
  snippetsIn,
  textOf,
  textsIn,
  valueAt,
  type Mapping,
} from './yaml'

interface Pipeline {
  caller: Caller
  file: Mapping
  /** The paths that any job may get from another. */
  sharedPaths: Set<string>
}

/** The top-level keys that are no jobs. */
const SETTINGS = words(
  'default include before_script after_script stages variables workflow image services cache',
)
const JOB_KEYS =
  words(`script before_script after_script extends stage image services tags variables rules
  only except when start_in needs dependencies artifacts cache allow_failure retry timeout interruptible parallel
  environment coverage release resource_group id_tokens secrets pages`)
const MAY_BE_WINDOWS_TAG = /(?<![a-z])win|powershell|pwsh|\$/i
const KNOWN_VARIABLES = new Map([['CI_PROJECT_DIR', CHECKOUT]])

export function gitlab(caller: Caller): Job[] {
  const file = readYaml(caller.text)
  const defaults = defaultsOf(file)

  const definitions = new Map<string, Mapping>()
  for (const name of Object.keys(file)) {
    if (SETTINGS.has(name)) continue
    definitions.set(name, mergeJobs([defaults, withParents(file, name)]))
  }

  const sharedPaths = sharedPathsOf(caller, [...definitions.values()])
  const pipeline = {caller, file, sharedPaths}
  return Array.from(definitions, ([name, fields]) => readJob(pipeline, name, fields))
}

function defaultsOf(file: Mapping): Mapping {
  const {image, cache, variables, before_script, after_script} = file
  return {image, cache, variables, before_script, after_script, ...mappingOf(file.default)}
}

/** A job with all that it `extends`. */
function withParents(file: Mapping, name: string): Mapping {
  // A parent in another file gives the job an unknown key, which puts it in doubt.
  if (!Object.hasOwn(file, name)) return {elsewhere: name}

  const fields = mappingOf(file[name])
  const parentNames = textsIn(fields.extends)
  const parents = parentNames.map(parent => descend(() => withParents(file, parent)))
  return mergeJobs([...parents, fields])
}

/** A later key replaces an earlier one, but variables add up. */
function mergeJobs(parts: Mapping[]): Mapping {
  const variables = mergeMappings(parts.map(part => mappingOf(part.variables)))
  const fields = mergeMappings([...parts, {variables}])

  const keyCount = Object.keys(fields).length + Object.keys(variables).length
  spend(20 * keyCount)
  return fields
}

/** Artifacts and caches bring files from other jobs, with the modes that they got there. */
function sharedPathsOf(caller: Caller, jobs: Mapping[]): Set<string> {
  if (!caller.text.includes('chmod')) return new Set()

  const stores = jobs.flatMap(fields => [fields.artifacts, ...listOf(fields.cache)])
  const paths = stores.map(store => mappingOf(store).paths)
  return new Set(textsIn(paths))
}

function readJob({caller, file, sharedPaths}: Pipeline, name: string, fields: Mapping): Job {
  const job = new Job(caller)
  const variableSets = variableSetsOf(file, fields)

  const isUnderstood = hasOnlyKeys(fields, JOB_KEYS) && textsIn(fields).every(isLiteral)
  if (file.include || !isUnderstood || !variableSets.every(keepsCheckout)) job.doubt()

  for (const path of sharedPaths) {
    const pattern = path.replace(/\*+/g, UNKNOWN)
    job.change('replace', [resolve(CHECKOUT, `./${pattern}`)])
  }

  for (const text of textsIn([variableSets, fields.parallel])) {
    if (mayHoldCommand(text)) noteText(job, text)
  }

  // The entry point of an image or a service runs before the scripts, and sees the checkout.
  noteChmodsIn(job, textsIn([fields.image, fields.services ?? file.services]))

  // A template or an included file may serve other projects, with other defaults.
  const isTemplate = name.startsWith('.') || caller.path !== '.gitlab-ci.yml'
  const isCertain = !isTemplate && mayRun(fields) && !mayRunOnWindows(caller, fields)

  // `before_script` and `script` share a shell, so a `cd` holds for the lines after it.
  for (const lines of [[fields.before_script, fields.script], fields.after_script]) {
    const shell = new Shell(job, CHECKOUT, {isCertain, variables: KNOWN_VARIABLES})
    for (const snippet of snippetsIn(lines)) {
      shell.run(snippet)
    }
  }

  return job
}

/** Variables come from the job, from its rules and from the workflow's rules. */
function variableSetsOf(file: Mapping, fields: Mapping): Mapping[] {
  const workflowRules = listOf(valueAt(file, ['workflow', 'rules']))
  const sources = [fields, ...listOf(fields.rules), ...workflowRules]
  return sources.map(source => mappingOf(mappingOf(source).variables))
}

function keepsCheckout(variables: Mapping): boolean {
  const values = textsIn([variables.GIT_STRATEGY, variables.GIT_CHECKOUT])
  return values.every(value => /^(clone|fetch|true)$/.test(value))
}

function mayRun(fields: Mapping): boolean {
  const rules = listOf(fields.rules).map(mappingOf)
  const conditions = rules.length > 0 ? rules : [fields]
  return conditions.some(({when}) => textOf(when) !== 'never')
}

function mayRunOnWindows(caller: Caller, fields: Mapping): boolean {
  const tags = textsIn(fields.tags)
  if (tags.some(tag => MAY_BE_WINDOWS_TAG.test(tag))) return true

  const image = mappingOf(fields.image).name ?? fields.image
  return mayBeWindowsImage(textOf(image), caller.text)
}
