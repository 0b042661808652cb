// Whether a job or a step of GitHub Actions runs at all, and on Linux or macOS.
import {spend} from './limits'
import {listOf, mappingOf, textOf, textsIn, valueAt, type Mapping} from './yaml'

/** How many of a job's runners are known to be Linux or macOS. */
export type UnixRunners = 'all' | 'some' | 'none'

export const EXPRESSION = /\$\{\{((?:(?!\}\}|\$\{\{)[^])*)\}\}/g

const MATRIX_VALUE = /\$\{\{\s*matrix\.([\w.-]+)\s*\}\}/
const STARTS_WITH_FALSE = /^\s*(\$\{\{)?[\s(]*false\b/i
const ASKS_FOR_UNIX = /^(\$\{\{)?\s*runner\.os\s*(==\s*'(linux|macos)'|!=\s*'windows')\s*(\}\})?$/i
const ASKS_FOR_WINDOWS = /==\s*'windows/i
const MAY_ASK_FOR_SYSTEM = /(?<![a-z])(os|win|uname)|windows|platform|matrix[.[]/i
const SHELL_CONDITION = /\b(if|case|test)\s|\[\s/

export function isEnabled(jobOrStep: Mapping): boolean {
  return !STARTS_WITH_FALSE.test(textOf(jobOrStep.if))
}

export function unixRunnersOf(job: Mapping): UnixRunners {
  // A container needs Linux, but an expression may come out empty.
  const image = textOf(mappingOf(job.container).image ?? job.container)
  if (image !== '' && !image.startsWith('$')) return 'all'

  const labels = textsIn(job['runs-on']).join(' ')
  if (isUnixLabel(labels.replace(EXPRESSION, ''))) return 'all'

  const matrix = mappingOf(valueAt(job, ['strategy', 'matrix']))
  const runners = expandLabels(labels, matrix)
  const includesExpression = textOf(matrix.include) !== ''
  if (includesExpression || !runners.some(isUnixLabel)) return 'none'
  if (runners.every(isUnixLabel)) return 'all'

  // `exclude` may leave only the other runners.
  return matrix.exclude ? 'none' : 'some'
}

function isUnixLabel(label: string): boolean {
  return /ubuntu|linux|macos/i.test(label) && !/windows|\$/i.test(label)
}

/** The labels for each value of the first matrix variable in them. */
function expandLabels(labels: string, matrix: Mapping): string[] {
  const variable = MATRIX_VALUE.exec(labels)?.[1] ?? ''
  const [key = '', ...innerKeys] = variable.split('.')
  const rows = [matrix, ...listOf(matrix.include)]
  const values = rows.flatMap(row => listOf(mappingOf(row)[key]))

  return values.map(value => {
    const text = textsIn(valueAt(value, innerKeys)).join(' ')
    spend(labels.length)

    return labels.replace(EXPRESSION, () => {
      spend(text.length)
      return text
    })
  })
}

export function runsOnUnix(step: Mapping, runners: UnixRunners): boolean {
  const condition = textOf(step.if)
  if (runners === 'none') return false
  if (runners === 'all') return !ASKS_FOR_WINDOWS.test(condition)

  // Where runners differ, a step that may ask about the system may be for Windows alone.
  if (ASKS_FOR_UNIX.test(condition)) return true
  if (MAY_ASK_FOR_SYSTEM.test(condition)) return false

  const script = textOf(step.run)
  return !SHELL_CONDITION.test(script) || !MAY_ASK_FOR_SYSTEM.test(script)
}
