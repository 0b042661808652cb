// GitHub's workflows and composite actions.
import {folderOf} from '../../util/paths'
import {words} from '../../util/text'
import {mayHoldCommand, noteText} from './free-text'
import {EXPRESSION, isEnabled, runsOnUnix, unixRunnersOf, type UnixRunners} from './github-runners'
import {Job, type Caller, type JobOptions} from './job'
import {ACTION_CHECKOUT, CHECKOUT, isLiteral, resolve, rootOf, UNKNOWN} from './places'
import {Shell} from './shell'
import {
  hasOnlyKeys,
  listOf,
  mappingOf,
  readYaml,
  snippetsIn,
  textOf,
  textsIn,
  valueAt,
  type Mapping,
} from './yaml'

interface StepSettings {
  runners: UnixRunners
  /** `defaults.run` of the workflow and the job. */
  defaults: Mapping
  /** The place of `github.action_path`. */
  actionPath: string
}

const JOB_KEYS =
  words(`name needs if runs-on permissions environment concurrency outputs env defaults steps strategy
  timeout-minutes continue-on-error container services uses with secrets`)
const STEP_KEYS =
  words(`id name if uses with env run shell working-directory continue-on-error timeout-minutes
  background wait wait-all cancel`)
const THIS_REPOSITORY =
  /^$|^\$\{\{\s*github\.(repository|event\.pull_request\.head\.repo\.full_name)\s*\}\}$/
const THIS_COMMIT =
  /^$|^\$\{\{[^}]*github\.(head_ref|sha|ref|event\.pull_request\.head\.(sha|ref))\b[^}]*\}\}$/
const PLAIN_SHELL = /^(\S*\/)?(ba)?sh( +[\w-]+)*( +\{0\})?$/
const LOCAL_ACTION = /^\.(\/|$)/
/** The command that a job records when it uses an action or a workflow. */
const USES = /^uses$/

export function workflow(caller: Caller): Job[] {
  const file = readYaml(caller.text)
  const options: JobOptions = isOnlyCalled(file) ? {startedBy: USES, reusable: 'public'} : {}
  const definitions = Object.values(mappingOf(file.jobs)).map(mappingOf)

  return definitions.filter(isEnabled).map(fields => {
    const job = new Job(caller, options)
    readWorkflowJob(job, file, fields)
    return job
  })
}

export function action(caller: Caller): Job[] {
  const reusable = caller.path.startsWith('.github/') ? 'private' : 'public'
  const job = new Job(caller, {startedBy: USES, reusable})
  const runs = mappingOf(readYaml(caller.text).runs)

  // A JavaScript or Docker action may do anything.
  if (!runs.steps) return [job.doubt()]

  const steps = listOf(runs.steps).map(mappingOf)
  const reader = new StepReader(job, {
    runners: steps.some(needsWindows) ? 'none' : 'some',
    defaults: {},
    actionPath: resolve(ACTION_CHECKOUT, folderOf(caller.path)),
  })
  reader.readSteps(steps)

  return [job]
}

/** Whether only other workflows start this one. */
function isOnlyCalled(file: Mapping): boolean {
  const asKeys = Object.keys(mappingOf(file.on))
  const asList = listOf(file.on).map(textOf)
  const events = [...asKeys, ...asList].filter(event => event !== '')
  return events.join() === 'workflow_call'
}

function readWorkflowJob(job: Job, file: Mapping, fields: Mapping): void {
  if (!hasOnlyKeys(fields, JOB_KEYS)) job.doubt()
  noteValues(job, [file.env, fields.env, fields.strategy])

  if (fields.uses) {
    const calledWorkflow = resolve(CHECKOUT, textOf(fields.uses))
    job.start('uses', [calledWorkflow], {isCertain: true})
  }

  const reader = new StepReader(job, {
    runners: unixRunnersOf(fields),
    defaults: {...runDefaultsOf(file), ...runDefaultsOf(fields)},
    actionPath: UNKNOWN,
  })
  reader.readSteps(listOf(fields.steps).map(mappingOf))
}

function runDefaultsOf(workflowOrJob: Mapping): Mapping {
  return mappingOf(valueAt(workflowOrJob, ['defaults', 'run']))
}

/** An input or a variable may hold a command. */
function noteValues(job: Job, values: unknown): void {
  for (const text of textsIn(values)) {
    const withoutExpressions = text.replace(EXPRESSION, '')
    if (mayHoldCommand(withoutExpressions)) noteText(job, text)
  }
}

function needsWindows(step: Mapping): boolean {
  return !step.if && /^(cmd|powershell)\b/.test(textOf(step.shell))
}

/** `if: false || a` may be true. */
function mayRun(step: Mapping): boolean {
  return isEnabled(step) || textOf(step.if).includes('||')
}

function isCheckout(step: Mapping): boolean {
  return /\/checkout(@|$)/.test(textOf(step.uses))
}

function fillsWorkspace(step: Mapping): boolean {
  return isCheckout(step) || textOf(step.uses).includes('download-artifact')
}

function inputOf(step: Mapping, name: string): string {
  return textOf(valueAt(step, ['with', name]))
}

class StepReader {
  /** The folders that GitHub offers, by the names of their variables. */
  private readonly folders: Map<string, string>

  constructor(
    private readonly job: Job,
    private readonly settings: StepSettings,
  ) {
    this.folders = new Map([
      ['GITHUB_WORKSPACE', CHECKOUT],
      ['GITHUB_ACTION_PATH', settings.actionPath],
      ['RUNNER_TEMP', '/tmp'],
    ])
  }

  readSteps(allSteps: Mapping[]): void {
    const steps = allSteps.filter(mayRun)

    const hasThisTree = steps.some(step => this.checksOutThisTree(step))
    if (!hasThisTree && steps.some(fillsWorkspace)) this.job.change('replace', [CHECKOUT])

    for (const step of steps) {
      this.readStep(step)
    }
  }

  private readStep(step: Mapping): void {
    const {job} = this
    const isCertain = isEnabled(step) && runsOnUnix(step, this.settings.runners)

    if (!hasOnlyKeys(step, STEP_KEYS)) job.doubt()

    if (isCheckout(step) && !this.checksOutThisTree(step)) {
      job.change('replace', [this.placeOf(inputOf(step, 'path'))])
    }

    noteValues(job, [step.with, step.env])
    this.readUses(textOf(step.uses), {isCertain})
    this.readRun(step, {isCertain})
  }

  private readUses(uses: string, {isCertain}: {isCertain: boolean}): void {
    const {job} = this

    if (LOCAL_ACTION.test(uses)) {
      const isInThisRepository = job.options.reusable !== 'public'
      job.start('uses', [resolve(CHECKOUT, uses)], {isCertain: isCertain && isInThisRepository})
    } else if (uses && !uses.includes('setup')) {
      // An action's name may tell what it runs, but `setup-bun` only installs.
      noteText(job, uses)
    }
  }

  private readRun(step: Mapping, {isCertain}: {isCertain: boolean}): void {
    const [script] = snippetsIn(step.run)
    if (!script) return

    const fields = {...this.settings.defaults, ...step}
    if (fields.shell && !PLAIN_SHELL.test(textOf(fields.shell))) {
      noteText(this.job, script.text)
      return
    }

    const variables = this.variablesOf(step)
    const folder = this.placeOf(textOf(fields['working-directory']))
    const shell = new Shell(this.job, folder, {isCertain, variables})
    shell.run({...script, text: this.expand(script.text)})
  }

  /** A step often hands the action's or the workspace's path to its shell in a variable. */
  private variablesOf(step: Mapping): Map<string, string> {
    const variables = new Map(this.folders)

    for (const [name, value] of Object.entries(mappingOf(step.env))) {
      const place = this.expand(textOf(value))
      const isKnownPlace = rootOf(place) !== '' && isLiteral(place)
      variables.set(name, isKnownPlace ? place : UNKNOWN)
    }

    return variables
  }

  private checksOutThisTree(step: Mapping): boolean {
    return (
      isCheckout(step) &&
      this.placeOf(inputOf(step, 'path')) === CHECKOUT &&
      THIS_REPOSITORY.test(inputOf(step, 'repository')) &&
      THIS_COMMIT.test(inputOf(step, 'ref'))
    )
  }

  private placeOf(path: string): string {
    return resolve(CHECKOUT, this.expand(path))
  }

  /** `github.workspace` and `env.GITHUB_WORKSPACE` both stand for the variable `GITHUB_WORKSPACE`. */
  private expand(text: string): string {
    return text.replace(EXPRESSION, (_, expression: string) => {
      const upperCase = expression.trim().toUpperCase()
      const name = upperCase.replace('ENV.', '').replace('.', '_')
      return this.folders.get(name) ?? UNKNOWN
    })
  }
}
