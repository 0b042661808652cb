// Shares synchronous file work between this thread and workers. Written here because pool libraries
// send a message per task and leave the calling thread idle, which costs more than reading a small file.
import {once} from 'node:events'
import {availableParallelism} from 'node:os'
import {parentPort, Worker} from 'node:worker_threads'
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
  /** Each holds its paths NUL-separated: a few long strings are quicker to send than many short ones. */
  batches: string[]
  /** The next batch that nobody has taken. */
  cursor: Int32Array
  /** Each thread starts on a batch of its own, so that EOLINT_THREADS exercises threads on small jobs too. */
  first: number
}

interface Outcome<Result> {
  done: [batch: number, results: Result[]][]
  error?: {problem: string; remedy?: string}
}

const LARGEST_BATCH = 256
const MOST_THREADS = 4

const idleWorkers: Worker[] = []

/** How many threads or git processes should share `count` files. */
export function laneCount(count: number, threshold: number, perCore: number = 1): number {
  const asked = Number(process.env.EOLINT_THREADS)
  if (asked >= 1) return Math.max(1, Math.min(Math.floor(asked), count, 64))
  return count < threshold ? 1 : Math.min(availableParallelism() * perCore, MOST_THREADS)
}

/** Lets the workers for a job that is coming start up while this thread prepares it. */
export function expectJob({threadsFrom}: Pick<Job<never, unknown>, 'threadsFrom'>, count: number): void {
  while (idleWorkers.length < laneCount(count, threadsFrom) - 1) idleWorkers.push(startWorker())
}

export async function runJob<Context, Result>(
  job: Job<Context, Result>,
  context: Context,
  paths: string[],
  progress?: Progress,
): Promise<Result[]> {
  const lanes = laneCount(paths.length, job.threadsFrom)
  const size = Math.min(LARGEST_BATCH, Math.ceil(paths.length / lanes / 16))
  const batches: string[] = []
  for (let start = 0; start < paths.length; start += size)
    batches.push(paths.slice(start, start + size).join('\0'))
  const order = {
    name: job.name,
    context,
    batches,
    cursor: new Int32Array(new SharedArrayBuffer(4)).fill(lanes),
    first: 0,
  }
  const workers = Array.from({length: lanes - 1}, (_, index) =>
    delegate<Result>({...order, first: index + 1}),
  )
  const own = work(job, order, batch => progress?.(batch * size, paths.length))

  const parts = new Array<Result[]>(batches.length)
  for (const {done, error} of [own, ...(await Promise.all(workers))]) {
    if (error) throw error.remedy ? new Failure(error.problem, error.remedy) : new Error(error.problem)
    for (const [batch, results] of done) parts[batch] = results
  }
  const results: Result[] = []
  for (const part of parts) results.push(...part)
  return results
}

/** The worker's side. A worker runs the same bundle as the main thread, and serves one order. */
export function serveJobs(jobs: Job<never, unknown>[]): void {
  parentPort?.once('message', (order: Order<never>) => {
    const job = jobs.find(({name}) => name === order.name)
    if (!job) throw new Error(`no job is named ${order.name}`)
    parentPort?.postMessage(work(job, order))
  })
}

function startWorker(): Worker {
  const worker = new Worker(process.argv[1]!, {trackUnmanagedFds: false})
  worker.unref()
  return worker
}

async function delegate<Result>(order: Order<unknown>): Promise<Outcome<Result>> {
  const worker = idleWorkers.pop() ?? startWorker()
  worker.ref()
  worker.postMessage(order)
  return (await once(worker, 'message'))[0] as Outcome<Result>
}

function work<Context, Result>(
  job: Job<Context, Result>,
  {context, batches, cursor, first}: Order<Context>,
  reached?: (batch: number) => void,
): Outcome<Result> {
  const done: Outcome<Result>['done'] = []
  try {
    for (let batch = first; batch < batches.length; batch = Atomics.add(cursor, 0, 1)) {
      done.push([batch, batches[batch]!.split('\0').map(path => job.run(path, context))])
      reached?.(batch)
    }
    return {done}
  } catch (error) {
    Atomics.store(cursor, 0, batches.length)
    const {problem = messageOf(error), remedy} = error instanceof Failure ? error : {}
    return {done, error: {problem, remedy}}
  }
}
