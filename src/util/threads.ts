// Shares synchronous file work between this thread and workers. Written here because pool libraries
// send a message per task and leave the calling thread idle, which costs more than reading a small file.
import {on} from 'node:events'
import {availableParallelism} from 'node:os'
import {setImmediate as yieldToEventLoop} from 'node:timers/promises'
import {isMainThread, parentPort, Worker, workerData} from 'node:worker_threads'
import {chunks} from './collections'
import {orFailure, type FailureInfo} from './errors'

export type Progress = (done: number, total: number) => void

export interface Job<Context, Result> {
  name: string
  /** Below this many files, starting a worker costs more than it saves. */
  threadsFrom: number
  run(path: string, context: Context): Result
}

/** What each thread is given. */
interface Task<Context> {
  name: string
  context: Context
  /** The paths of each batch, NUL-separated. */
  batches: string[]
  /** The next batch that nobody has taken, in shared memory. */
  cursor: Int32Array
  /** Each thread starts on a batch of its own, so that EOLINT_THREADS exercises threads on small jobs too. */
  first: number
}

type Deliver<Result> = (batch: [number: number, results: Result[]]) => void

const MOST_THREADS = 4
const LARGEST_BATCH = 256

let entryFile: string

/** A worker starts from the bundle's own entry file, and serves one of `jobs` in place of running `main`. */
export function runEntryPoint(
  file: string,
  main: () => Promise<void>,
  jobs: Job<never, unknown>[],
): void {
  entryFile = file
  if (isMainThread) return void main()
  const [task, port] = [workerData as Task<never>, parentPort!]
  const job = jobs.find(({name}) => name === task.name)!
  void runBatches(job, task, batch => port.postMessage(batch)).then(() =>
    port.postMessage(undefined),
  )
}

/** How many threads or git processes should share `count` files. */
export function threadCount(threadsFrom: number, count: number): number {
  const asked = Number(process.env.EOLINT_THREADS)
  if (asked >= 1) return Math.max(1, Math.min(Math.floor(asked), count, 64))
  return count < threadsFrom ? 1 : Math.min(availableParallelism(), MOST_THREADS)
}

/** Calls `take` with each result as it arrives, in any order. If the job throws on a file, `take` gets that failure. */
export async function runJob<Context, Result>(
  job: Job<Context, Result>,
  context: Context,
  paths: string[],
  take: (result: Result | FailureInfo, index: number) => void,
  progress?: Progress,
): Promise<void> {
  const threads = threadCount(job.threadsFrom, paths.length)
  const size = Math.min(LARGEST_BATCH, Math.ceil(paths.length / threads / 16))
  const batches = chunks(paths, size).map(batch => batch.join('\0'))
  const cursor = new Int32Array(new SharedArrayBuffer(4)).fill(threads)
  const task = {name: job.name, context, batches, cursor, first: 0}
  let done = 0
  const accept: Deliver<Result | FailureInfo> = ([batch, results]) => {
    results.forEach((result, at) => take(result, batch * size + at))
    progress?.((done += results.length), paths.length)
  }
  const workers = Array.from({length: threads - 1}, (_, at) =>
    runWorker({...task, first: at + 1}, accept),
  )
  // After an error, the other threads take no more batches.
  await Promise.all([...workers, runBatches(job, task, accept)]).finally(() =>
    cursor.fill(batches.length),
  )
}

async function runWorker<Result>(task: Task<unknown>, deliver: Deliver<Result>): Promise<void> {
  const limits = {trackUnmanagedFds: false, resourceLimits: {maxYoungGenerationSizeMb: 6}}
  for await (const [batch] of on(new Worker(entryFile, {workerData: task, ...limits}), 'message')) {
    if (!batch) return
    deliver(batch)
  }
}

async function runBatches<Context, Result>(
  job: Job<Context, Result>,
  {context, batches, cursor, first}: Task<Context>,
  deliver: Deliver<Result | FailureInfo>,
): Promise<void> {
  for (let batch = first; batch < batches.length; batch = Atomics.add(cursor, 0, 1)) {
    deliver([
      batch,
      batches[batch]!.split('\0').map(path => orFailure(() => job.run(path, context))),
    ])
    // Lets the event loop take the workers' results, and finish the job's asynchronous closes.
    await yieldToEventLoop()
  }
}
