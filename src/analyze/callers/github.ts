// GitHub's workflows and composite actions.
import {folderOf} from '../../util/paths'
import {holds, isPlain, pathAt, placeOf, resolve, ROOT, UNKNOWN} from './places'
import {Shell} from './shell'
import {Snippet} from './snippet'
import type {Trace} from './trace'
import {isMapping, listOf, mappingOf, readYaml, snippetsIn, textOf, textsIn, type Mapping} from './yaml'

/** How many of a job's runners are known not to be Windows. */
type Share = 'all' | 'some' | 'none'

interface Job {
  steps: Mapping[]
  defaults: Mapping
  unix: Share
  /** The folder of the action that the steps belong to. */
  action?: string
  /** Whether the workspace is that of whoever uses the caller. */
  isForHire: boolean
}

const EXPRESSION = /\$\{\{((?:(?!\}\}|\$\{\{)[^])*)\}\}/g
const THIS_REPOSITORY = /^\$\{\{\s*github\.(repository|event\.pull_request\.head\.repo\.full_name)\s*\}\}$/
const THIS_REVISION =
  /^\$\{\{[^}]*github\.(head_ref|sha|ref|event\.pull_request\.head\.(sha|ref))\b[^}]*\}\}$/
const ASKS_FOR_UNIX = /^(\$\{\{)?\s*runner\.os\s*(==\s*'(linux|macos)'|!=\s*'windows')\s*(\}\})?$/i
const MAY_TELL_SYSTEM = /(?<![a-z])(os|win|uname)|platform|matrix\./i
// It marks a path as the action's own, and is gone once the path is resolved.
const OWN = '/./.'

export function traceWorkflow(text: string, trace: Trace): void {
  const workflow = readYaml(text)
  const events = isMapping(workflow.on) ? Object.keys(workflow.on) : textsIn(workflow.on)
  const isForHire = events.length > 0 && events.every(event => event === 'workflow_call')
  for (const job of Object.values(mappingOf(workflow.jobs)).map(mappingOf)) {
    if (isOff(job)) continue
    noteUse(job, true, trace)
    const defaults = {...runDefaults(workflow), ...runDefaults(job)}
    traceSteps({steps: listOf(job.steps).map(mappingOf), defaults, unix: unixShare(job), isForHire}, trace)
  }
}

export function traceAction(text: string, trace: Trace, path: string): void {
  const steps = listOf(mappingOf(readYaml(text).runs).steps).map(mappingOf)
  const isForHire = !path.startsWith('.github/')
  const needsWindows = steps.some(step => !step.if && /^(cmd|powershell)\b/.test(textOf(step.shell) ?? ''))
  traceSteps(
    {
      steps,
      defaults: {},
      unix: needsWindows ? 'none' : 'some',
      action: OWN + placeOf(folderOf(path)),
      isForHire,
    },
    trace,
  )
}

function runDefaults({defaults}: Mapping): Mapping {
  const run = mappingOf(mappingOf(defaults).run)
  return Object.fromEntries(
    ['shell', 'working-directory'].flatMap(key => (key in run ? [[key, run[key]]] : [])),
  )
}

function isOff(jobOrStep: Mapping): boolean {
  return /^(false|\$\{\{\s*false\s*\}\})$/.test(textOf(jobOrStep.if) ?? '')
}

function unixShare(job: Mapping): Share {
  // A container needs Linux, but an expression may come out empty.
  const image = textOf(mappingOf(job.container).image ?? job.container)
  if (image && !image.startsWith('$')) return 'all'
  const labels = textsIn(job['runs-on']).join(' ')
  const [key, ...inner] = /\$\{\{\s*matrix\.([\w.-]+)\s*\}\}/.exec(labels)?.[1]!.split('.') ?? []
  const isUnixLabel = (label: string): boolean =>
    /ubuntu|linux|macos/i.test(label.replace(EXPRESSION, '')) && !/windows/i.test(label)
  if (key === undefined || isUnixLabel(labels)) return isUnixLabel(labels) ? 'all' : 'none'

  const matrix = mappingOf(mappingOf(job.strategy).matrix)
  if (matrix.include instanceof Snippet) return 'none'
  const included = listOf(matrix.include).flatMap(row => mappingOf(row)[key] ?? [])
  const values = [...listOf(matrix[key]), ...included].map(value =>
    textsIn(inner.reduce((outer, name) => mappingOf(outer)[name], value)).join(' '),
  )
  const unix = values.filter(value => isUnixLabel(labels.replace(EXPRESSION, () => value)))
  if (unix.length === 0) return 'none'
  return unix.length === values.length ? 'all' : matrix.exclude ? 'none' : 'some'
}

/** Where runners differ, a step that asks about the system may be for Windows alone. */
function runsOnUnix(step: Mapping, {unix}: Job): boolean {
  const [condition, script] = [textOf(step.if) ?? '', textOf(step.run) ?? '']
  if (unix === 'none') return false
  if (unix === 'all') return !/runner\.os\s*==\s*'windows'/i.test(condition)
  if (ASKS_FOR_UNIX.test(condition)) return true
  const branches = /\b(if|case|test)\s|\[\s/.test(script)
  return !MAY_TELL_SYSTEM.test(condition) && !(branches && MAY_TELL_SYSTEM.test(script))
}

function traceSteps(job: Job, trace: Trace): void {
  const steps = job.steps.filter(step => !isOff(step))
  const foreign = foreignFolders(steps)
  let isWorkspace = !foreign.includes(ROOT)
  const variables = {GITHUB_WORKSPACE: ROOT, GITHUB_ACTION_PATH: job.action ?? UNKNOWN}
  const filled = (text: string): string => withExpressions(text, job.action)
  const first = trace.runs.length

  for (const step of steps) {
    const isUnix = runsOnUnix(step, job)
    noteUse(step, isUnix && isWorkspace && !job.isForHire, trace)
    // Many actions take a command as an input.
    for (const input of snippetsIn(step.with).filter(({text}) => text.includes('chmod')))
      new Shell(trace, {folder: UNKNOWN, isSure: false}).run(input.withText(filled(input.text)))
    if (!(step.run instanceof Snippet)) continue
    const {shell, 'working-directory': directory} = {...job.defaults, ...step}
    const start = filled(textOf(directory) ?? '.')
    const isSure = isWorkspace && /^(\S*\/)?(ba)?sh( |$)/.test(textOf(shell) ?? 'bash')
    const entersOwn = start.startsWith(OWN) || /^\s*cd\s+"?\$[{\s]*github[._]action_path/i.test(step.run.text)
    const isForHire = (word: string): boolean =>
      job.isForHire && !word.startsWith(OWN) && !(entersOwn && !word.startsWith('/'))
    const known = {...variables, ...placesIn(mappingOf(step.env), filled)}
    const own = new Shell(trace, {folder: resolve(ROOT, start), variables: known, isSure, isForHire})
    const before = trace.runs.length
    own.run(step.run.withText(filled(step.run.text)))
    if (!isUnix) trace.runs.length = before
    if (isSure && !own.isSure) isWorkspace = false
  }
  const runs = trace.runs.splice(first)
  trace.runs.push(...runs.filter(({place}) => !foreign.some(folder => holds(folder, place))))
}

/** A step often hands the action's or the workspace's path to its shell in a variable. */
function placesIn(env: Mapping, filled: (text: string) => string): Record<string, string> {
  const values = Object.entries(env).map(([name, value]) => [name, filled(textOf(value) ?? '')] as const)
  return Object.fromEntries(values.filter(([, value]) => value.includes(ROOT)))
}

function withExpressions(text: string, action: string | undefined): string {
  return text.replace(EXPRESSION, (_, expression: string) => {
    const name = expression.trim().toLowerCase()
    if (/^(github\.|env\.github_)workspace$/.test(name)) return ROOT
    return (/^(github\.|env\.github_)action_path$/.test(name) && action) || UNKNOWN
  })
}

/** The places in the workspace that may hold something other than this tree. */
function foreignFolders(steps: Mapping[]): string[] {
  const inputsOf = (action: RegExp): Mapping[] =>
    steps.filter(({uses}) => action.test(textOf(uses) ?? '')).map(step => mappingOf(step.with))
  const folderFor = ({path}: Mapping): string => {
    const place = resolve(ROOT, withExpressions(textOf(path) || '.', undefined))
    return isPlain(place) ? place : ROOT
  }
  const isThisTree = (inputs: Mapping): boolean =>
    folderFor(inputs) === ROOT &&
    !textOf(inputs.path)?.replace(/^\.\/?$|^\$\{\{\s*github\.workspace\s*\}\}$/, '') &&
    (!inputs.repository || THIS_REPOSITORY.test(textOf(inputs.repository) ?? '')) &&
    (!inputs.ref || THIS_REVISION.test(textOf(inputs.ref) ?? ''))

  const checkouts = inputsOf(/\/checkout(@|$)/)
  const isFilledOtherwise = checkouts.length > 0 || inputsOf(/download-artifact/).length > 0
  if (isFilledOtherwise && !checkouts.some(isThisTree)) return [ROOT]
  return checkouts.filter(inputs => !isThisTree(inputs)).map(folderFor)
}

function noteUse({uses}: Mapping, isSure: boolean, trace: Trace): void {
  const used = textOf(uses)
  if (used === '.' || used?.startsWith('./'))
    trace.uses.push({path: pathAt(resolve(ROOT, used)) ?? '', isSure})
}
