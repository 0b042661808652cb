// Shares synchronous file work between this thread and workers. Written here because pool libraries
// send a message per task and leave the calling thread idle, which costs more than reading a small file.
import {availableParallelism} from 'node:os'
import {parentPort, Worker, workerData} from 'node:worker_threads'
import {Failure, messageOf} from './errors'

export interface Job<Context, Result> {
  name: string
  /** Below this many paths, starting a worker costs more than it saves. */
  threadsFrom: number
  run(path: string, context: Context): Result
}

export type Progress = (done: number, total: number) => void

interface Order<Context> {
  name: string
  context: Context
  paths: string[]
  cursor: Int32Array
}

interface Outcome<Result> {
  batches: [start: number, results: Result[]][]
  error?: {problem: string; remedy?: string}
}

const BATCH = 32
const MOST_THREADS = 4

/** How many threads or git processes should share `count` files. */
export function laneCount(count: number, threshold: number): number {
  const asked = Number(process.env.EOLINT_THREADS)
  if (asked >= 1) return Math.max(1, Math.min(Math.floor(asked), count, 64))
  return count < threshold ? 1 : Math.min(availableParallelism(), MOST_THREADS)
}

export async function runJob<Context, Result>(
  job: Job<Context, Result>,
  context: Context,
  paths: string[],
  progress?: Progress,
): Promise<Result[]> {
  const lanes = laneCount(paths.length, job.threadsFrom)
  // Each worker starts on a batch of its own, so that EOLINT_THREADS exercises threads on small jobs too.
  const cursor = new Int32Array(new SharedArrayBuffer(4)).fill(lanes * BATCH)
  const order: Order<Context> = {name: job.name, context, paths, cursor}
  const workers = Array.from({length: lanes - 1}, (_, index) => startWorker<Result>(order, index + 1))
  const outcomes = [work(job, order, 0, progress), ...(await Promise.all(workers))]

  const results = new Array<Result>(paths.length)
  for (const {batches, error} of outcomes) {
    if (error) throw error.remedy ? new Failure(error.problem, error.remedy) : new Error(error.problem)
    for (const [start, batch] of batches) batch.forEach((result, index) => (results[start + index] = result))
  }
  return results
}

/** The worker's side. A worker runs the same bundle as the main thread. */
export function serveJobs(jobs: Job<never, unknown>[]): void {
  const {order, lane} = workerData as {order: Order<never>; lane: number}
  const job = jobs.find(({name}) => name === order.name)
  if (!job) throw new Error(`no job is named ${order.name}`)
  parentPort?.postMessage(work(job, order, lane))
}

function startWorker<Result>(order: Order<unknown>, lane: number): Promise<Outcome<Result>> {
  return new Promise((resolve, reject) => {
    new Worker(process.argv[1]!, {workerData: {order, lane}, trackUnmanagedFds: false})
      .once('message', resolve)
      .once('error', reject)
  })
}

function work<Context, Result>(
  job: Job<Context, Result>,
  {context, paths, cursor}: Order<Context>,
  lane: number,
  progress?: Progress,
): Outcome<Result> {
  const batches: Outcome<Result>['batches'] = []
  try {
    for (let start = lane * BATCH; start < paths.length; start = Atomics.add(cursor, 0, BATCH)) {
      batches.push([start, paths.slice(start, start + BATCH).map(path => job.run(path, context))])
      progress?.(start, paths.length)
    }
    return {batches}
  } catch (error) {
    Atomics.store(cursor, 0, paths.length)
    const {problem = messageOf(error), remedy} = error instanceof Failure ? error : {}
    return {batches, error: {problem, remedy}}
  }
}
