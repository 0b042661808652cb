// Travis's pipelines. All phases of a job run in one shell, so a `cd` holds for the lines after it.
import {words} from '../../util/text'
import {noteChmodsIn, noteText} from './free-text'
import {Job, type Caller} from './job'
import {spend} from './limits'
import {CHECKOUT} from './places'
import {Shell, type Snippet} from './shell'
import {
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

/** In the order in which they run. */
const PHASES = words(`before_install install before_script script after_success after_failure
  before_deploy deploy after_deploy after_script`)
const LOOKS_LIKE_PHASE = /^(before|after)_/
/** These hold other jobs, or anchors for them. */
const FOR_OTHER_JOBS = /^(jobs|matrix)$|^[._]/
const KNOWN_VARIABLES = new Map([['TRAVIS_BUILD_DIR', CHECKOUT]])

export function travis(caller: Caller): Job[] {
  const file = readYaml(caller.text)
  const matrix = file.jobs ?? file.matrix
  const included = Array.isArray(matrix) ? matrix : mappingOf(matrix).include
  const rows = listOf(included).map(mappingOf)
  if (rows.length === 0) return [readJob(caller, file, {})]

  // Beside `include`, the top level may hold only the defaults, and be no job itself.
  return rows.map(row => readJob(caller, file, row))
}

function readJob(caller: Caller, file: Mapping, row: Mapping): Job {
  const job = new Job(caller)
  const fields = mergeMappings([file, row])
  spend(20 * Object.keys(fields).length)

  const skipsClone = textOf(valueAt(fields, ['git', 'clone'])) === 'false'
  if (file.import || skipsClone) job.doubt()

  for (const text of textsIn([file.env, row.env])) {
    noteText(job, text)
  }

  const isCertain = textsIn(fields.os).every(os => /^(linux|osx|freebsd)/.test(os))
  const shell = new Shell(job, CHECKOUT, {isCertain, variables: KNOWN_VARIABLES})

  readOtherKeys(job, shell, fields)

  for (const phase of PHASES) {
    for (const snippet of commandsOf(fields, phase)) {
      shell.run(snippet)
    }
  }

  return job
}

/** It is not known when these run, or whether they do, so their effects come before every call. */
function readOtherKeys(job: Job, shell: Shell, fields: Mapping): void {
  for (const [key, value] of Object.entries(fields)) {
    if (PHASES.has(key) || FOR_OTHER_JOBS.test(key)) continue

    if (!LOOKS_LIKE_PHASE.test(key)) {
      noteChmodsIn(job, textsIn(value))
      continue
    }

    for (const snippet of snippetsIn(value)) {
      shell.runAtUnknownTime(snippet)
    }
  }

  // Of a deployment, only `script` is read as a phase.
  for (const provider of providersOf(fields)) {
    noteChmodsIn(job, textsIn({...provider, script: undefined}))
  }
}

function providersOf(fields: Mapping): Mapping[] {
  return listOf(fields.deploy).map(mappingOf)
}

function commandsOf(fields: Mapping, phase: string): Snippet[] {
  if (phase !== 'deploy') return snippetsIn(fields[phase])

  const scripts = providersOf(fields).map(provider => provider.script)
  return snippetsIn(scripts)
}
