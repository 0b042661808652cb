import {writeOnce, type Client} from './client'

export interface CheckRun {
  headSha: string
  conclusion: 'success' | 'failure'
  title: string
  summary: string
  annotations: {
    level: 'error' | 'warning' | 'notice'
    file: string
    line: number
    title: string
    message: string
  }[]
}

type Output = NonNullable<NonNullable<Parameters<Client['octokit']['rest']['checks']['create']>[0]>['output']>

const PER_REQUEST = 50

export async function postCheckRun({octokit, repo}: Client, run: CheckRun): Promise<void> {
  const {headSha, conclusion, title, summary} = run
  const outputFrom = (start: number): Output => ({
    title,
    summary,
    annotations: run.annotations.slice(start, start + PER_REQUEST).map(({level, file, line, ...words}) => ({
      path: file,
      start_line: line,
      end_line: line,
      annotation_level: level === 'error' ? ('failure' as const) : level,
      ...words,
    })),
  })
  // Completed from the start, so that a run that breaks off leaves no check pending for ever.
  const {data} = await octokit.rest.checks.create({
    ...repo,
    name: 'eolint',
    head_sha: headSha,
    status: 'completed',
    conclusion,
    output: outputFrom(0),
  })
  const target = {...repo, check_run_id: data.id}
  for (let start = PER_REQUEST; start < run.annotations.length; start += PER_REQUEST) {
    // An update appends, so one that is sent twice shows its annotations twice.
    await writeOnce(
      request => octokit.rest.checks.update({...target, output: outputFrom(start), request}),
      async () => (await octokit.rest.checks.get(target)).data.output.annotations_count > start,
    )
  }
}
