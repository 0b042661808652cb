// GitHub's workflows and composite actions.
import {folderOf} from '../../util/paths'
import {words} from '../../util/text'
import {ACTION_CHECKOUT, CHECKOUT, isLiteral, resolve, rootOf, UNKNOWN} from './places'
import {Job, type Reader} from './job'
import {noteText} from './commands'
import {Shell} from './shell'
import {listOf, mappingOf, readYaml, snippetsIn, textOf, textsIn, type Mapping} from './yaml'

/** How many of a job's runners are known to be Linux or macOS. */
type Unix = 'all' | 'some' | 'none'

const JOB_KEYS =
  words(`name needs if runs-on permissions environment concurrency outputs env defaults steps strategy
  timeout-minutes continue-on-error container services uses with secrets`)
const STEP_KEYS =
  words(`id name if uses with env run shell working-directory continue-on-error timeout-minutes
  background wait wait-all cancel`)
const EXPRESSION = /\$\{\{((?:(?!\}\}|\$\{\{)[^])*)\}\}/g
const THIS_REPOSITORY =
  /^$|^\$\{\{\s*github\.(repository|event\.pull_request\.head\.repo\.full_name)\s*\}\}$/
const THIS_COMMIT =
  /^$|^\$\{\{[^}]*github\.(head_ref|sha|ref|event\.pull_request\.head\.(sha|ref))\b[^}]*\}\}$/
const ASKS_FOR_UNIX = /^(\$\{\{)?\s*runner\.os\s*(==\s*'(linux|macos)'|!=\s*'windows')\s*(\}\})?$/i
const MAY_TELL_SYSTEM = /(?<![a-z])(os|win|uname)|windows|platform|matrix[.[]/i
const USES = /^uses$/

export const workflow: Reader = caller => {
  const file = readYaml(caller.text)
  const events = [...Object.keys(mappingOf(file.on)), ...listOf(file.on).map(textOf)].filter(
    Boolean,
  )
  const options =
    String(events) === 'workflow_call' ? ({startedBy: USES, reusable: 'public'} as const) : {}
  const runOf = ({defaults}: Mapping): Mapping => mappingOf(mappingOf(defaults).run)
  const jobs = Object.values(mappingOf(file.jobs)).map(mappingOf)
  return jobs.filter(isOn).map(fields => {
    const job = new Job(caller, options)
    if (Object.keys(fields).some(key => !JOB_KEYS.has(key))) job.doubt()
    noteValues(job, [file.env, fields.env, fields.strategy])
    if (fields.uses) job.start('uses', [resolve(CHECKOUT, textOf(fields.uses))], [], true)
    const steps = listOf(fields.steps).map(mappingOf)
    readSteps(job, steps, unixRunners(fields), {...runOf(file), ...runOf(fields)}, UNKNOWN)
    return job
  })
}

export const action: Reader = caller => {
  const reusable = caller.path.startsWith('.github/') ? 'private' : 'public'
  const job = new Job(caller, {startedBy: USES, reusable})
  const runs = mappingOf(readYaml(caller.text).runs)
  const folder = resolve(ACTION_CHECKOUT, folderOf(caller.path))
  const steps = listOf(runs.steps).map(mappingOf)
  const needsWindows = steps.some(
    step => !step.if && /^(cmd|powershell)\b/.test(textOf(step.shell)),
  )
  readSteps(job, steps, needsWindows ? 'none' : 'some', {}, folder)
  return [runs.steps ? job : job.doubt()]
}

function isOn(jobOrStep: Mapping): boolean {
  return !/^\s*(\$\{\{)?[\s(]*false\b/i.test(textOf(jobOrStep.if))
}

/** An input or a variable may hold a command. */
function noteValues(job: Job, values: unknown): void {
  for (const text of textsIn(values)) {
    if (/\s|chmod/.test(text.replace(EXPRESSION, ''))) noteText(job, text)
  }
}

function unixRunners(job: Mapping): Unix {
  const isUnix = (label: string): boolean =>
    /ubuntu|linux|macos/i.test(label) && !/windows|\$/i.test(label)
  // A container needs Linux, but an expression may come out empty.
  if (/^[^$]/.test(textOf(mappingOf(job.container).image ?? job.container))) return 'all'
  const labels = textsIn(job['runs-on']).join(' ')
  if (isUnix(labels.replace(EXPRESSION, ''))) return 'all'

  const [key = '', ...inner] =
    /\$\{\{\s*matrix\.([\w.-]+)\s*\}\}/.exec(labels)?.[1]!.split('.') ?? []
  const matrix = mappingOf(mappingOf(job.strategy).matrix)
  const areUnix = [matrix, ...listOf(matrix.include)]
    .flatMap(row => listOf(mappingOf(row)[key]))
    .map(value => textsIn(inner.reduce((outer, name) => mappingOf(outer)[name], value)).join(' '))
    .map(value => isUnix(labels.replace(EXPRESSION, () => value)))
  if (!areUnix.includes(true) || textOf(matrix.include)) return 'none'
  return !areUnix.includes(false) ? 'all' : matrix.exclude ? 'none' : 'some'
}

/** Where runners differ, a step that may ask about the system may be for Windows alone. */
function runsOnUnix(step: Mapping, unix: Unix): boolean {
  const [condition, script] = [textOf(step.if), textOf(step.run)]
  if (unix !== 'some') return unix === 'all' && !/==\s*'windows/i.test(condition)
  const asked = /\b(if|case|test)\s|\[\s/.test(script) ? `${condition} ${script}` : condition
  return ASKS_FOR_UNIX.test(condition) || !MAY_TELL_SYSTEM.test(asked)
}

function readSteps(
  job: Job,
  all: Mapping[],
  unix: Unix,
  defaults: Mapping,
  actionPath: string,
): void {
  const folders = {GITHUB_WORKSPACE: CHECKOUT, GITHUB_ACTION_PATH: actionPath, RUNNER_TEMP: '/tmp'}
  const known = new Map(Object.entries(folders))
  const nameIn = (text: string): string =>
    text.trim().toUpperCase().replace('ENV.', '').replace('.', '_')
  const filled = (text: string): string =>
    text.replace(EXPRESSION, (_, it) => known.get(nameIn(it)) ?? UNKNOWN)
  const folderOfCheckout = (step: Mapping): string =>
    resolve(CHECKOUT, filled(textOf(mappingOf(step.with).path)))
  const isCheckout = ({uses}: Mapping): boolean => /\/checkout(@|$)/.test(textOf(uses))
  const isThisTree = (step: Mapping): boolean =>
    folderOfCheckout(step) === CHECKOUT &&
    THIS_REPOSITORY.test(textOf(mappingOf(step.with).repository)) &&
    THIS_COMMIT.test(textOf(mappingOf(step.with).ref))

  const steps = all.filter(step => isOn(step) || textOf(step.if).includes('||'))
  const isFilled = steps.some(
    step => isCheckout(step) || textOf(step.uses).includes('download-artifact'),
  )
  if (isFilled && !steps.filter(isCheckout).some(isThisTree)) job.change('replace', [CHECKOUT])

  for (const step of steps) {
    const [uses, isCertain] = [textOf(step.uses), isOn(step) && runsOnUnix(step, unix)]
    if (Object.keys(step).some(key => !STEP_KEYS.has(key))) job.doubt()
    if (isCheckout(step) && !isThisTree(step)) job.change('replace', [folderOfCheckout(step)])
    noteValues(job, [step.with, step.env])
    if (/^\.(\/|$)/.test(uses)) {
      job.start(
        'uses',
        [resolve(CHECKOUT, uses)],
        [],
        isCertain && job.options.reusable !== 'public',
      )
    } else if (uses && !uses.includes('setup')) noteText(job, uses)

    const [run] = snippetsIn(step.run)
    if (!run) continue
    const {shell, 'working-directory': directory} = {...defaults, ...step}
    if (shell && !/^(\S*\/)?(ba)?sh( +[\w-]+)*( +\{0\})?$/.test(textOf(shell))) {
      noteText(job, run.text)
      continue
    }
    // A step often hands the action's or the workspace's path to its shell in a variable.
    const variables = new Map(known)
    for (const [name, value] of Object.entries(mappingOf(step.env))) {
      const place = filled(textOf(value))
      variables.set(name, rootOf(place) && isLiteral(place) ? place : UNKNOWN)
    }
    const folder = resolve(CHECKOUT, filled(textOf(directory)))
    new Shell(job, folder, isCertain, variables).run({...run, text: filled(run.text)})
  }
}
