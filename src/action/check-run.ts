// Posts a check run, which holds more annotations than a step can.
import type {Annotation} from '../report/annotations'
import {writeOnce, type Client} from './api'
import type {Inputs} from './inputs'

interface CheckRun {
  headSha: string
  conclusion: 'success' | 'failure'
  title: string
  summary: string
  annotations: Annotation[]
}

type CreateParameters = NonNullable<Parameters<Client['octokit']['rest']['checks']['create']>[0]>
type Output = NonNullable<CreateParameters['output']>
type ApiAnnotation = NonNullable<Output['annotations']>[number]

// Required checks are matched by name, so this must differ from the job's, which is usually `eolint`.
const NAME = 'eolint findings'
const ANNOTATIONS_PER_REQUEST = 50

/** Only an App can post a check run, and the workflow's token is an App's. */
export function checkRunToken(inputs: Inputs): Pick<Inputs, 'token' | 'tokenKind'> {
  const {workflowToken} = inputs
  if (inputs.tokenKind !== 'personal' || !workflowToken) return inputs
  return {token: workflowToken, tokenKind: 'workflow'}
}

export async function postCheckRun({octokit, repo}: Client, run: CheckRun): Promise<void> {
  const {checks} = octokit.rest
  const created = await checks.create({
    ...repo,
    name: NAME,
    head_sha: run.headSha,
    // Created as completed, so that a crash cannot leave the check pending for ever.
    status: 'completed',
    conclusion: run.conclusion,
    output: outputFrom(run, 0),
  })

  const target = {...repo, check_run_id: created.data.id}
  const total = run.annotations.length
  for (let start = ANNOTATIONS_PER_REQUEST; start < total; start += ANNOTATIONS_PER_REQUEST) {
    const output = outputFrom(run, start)
    const hasLanded = async (): Promise<boolean> => {
      const {data} = await checks.get(target)
      return data.output.annotations_count > start
    }
    // An update appends, so one that is sent twice shows its annotations twice.
    await writeOnce(request => checks.update({...target, output, request}), hasLanded)
  }
}

function outputFrom({title, summary, annotations}: CheckRun, start: number): Output {
  const batch = annotations.slice(start, start + ANNOTATIONS_PER_REQUEST)
  return {title, summary, annotations: batch.map(toApiAnnotation)}
}

function toApiAnnotation({level, file, line, title, message}: Annotation): ApiAnnotation {
  return {
    path: file,
    start_line: line,
    end_line: line,
    annotation_level: level === 'error' ? 'failure' : level,
    title,
    message,
  }
}
