// Shares synchronous file work between this thread and workers. Written here because pool libraries
// send a message per task and leave the calling thread idle, which costs more than reading a small file.
import {on} from 'node:events'
import {availableParallelism} from 'node:os'
import {join} from 'node:path'
import {setImmediate as yieldToEventLoop} from 'node:timers/promises'
import {chunks} from './collections'
import {orFailure, type FailureInfo} from './errors'

export type Progress = (done: number, total: number) => void

/** The work to do on each of many files. */
export interface FileWork<Context, Result> {
  name: string
  /** Below this many files, starting a worker costs more than it saves. */
  threadsFrom: number
  run(path: string, context: Context): Result
}

/** What each thread is given. */
export interface Assignment<Context> {
  workName: string
  context: Context
  /** The paths of each batch, NUL-separated. */
  batches: string[]
  /** The next batch that no thread has taken, in shared memory. */
  cursor: Int32Array
  /** Each thread starts on a different batch, so that EOLINT_THREADS exercises threads on a few files too. */
  firstBatch: number
}

interface FinishedBatch<Result> {
  batchIndex: number
  results: (Result | FailureInfo)[]
}

type Deliver<Result> = (batch: FinishedBatch<Result>) => void

const MOST_THREADS = 4
const MOST_REQUESTED_THREADS = 64
const BATCHES_PER_THREAD = 16
const LARGEST_BATCH = 256

/** How many threads or git processes should share `count` files. */
export function threadCount(threadsFrom: number, count: number, perCore: number = 1): number {
  const requested = Math.floor(Number(process.env.EOLINT_THREADS))
  if (requested >= 1) {
    const useful = Math.min(requested, count, MOST_REQUESTED_THREADS)
    return Math.max(1, useful)
  }

  if (count < threadsFrom) return 1
  return Math.min(availableParallelism() * perCore, MOST_THREADS)
}

/** Calls `take` with each result as it arrives, in any order. If the work fails on a file, `take` gets that failure. */
export async function runOnFiles<Context, Result, Item extends {path: string} | string>(
  work: FileWork<Context, Result>,
  context: Context,
  files: Item[],
  take: (result: Result | FailureInfo, file: Item, index: number) => void,
  progress?: Progress,
): Promise<void> {
  const threads = threadCount(work.threadsFrom, files.length)
  const evenSize = Math.ceil(files.length / threads / BATCHES_PER_THREAD)
  const batchSize = Math.min(LARGEST_BATCH, evenSize)
  const batches = chunks(files, batchSize).map(joinPaths)
  const cursor = new Int32Array(new SharedArrayBuffer(4)).fill(threads)
  const assignment = {workName: work.name, context, batches, cursor, firstBatch: 0}

  let done = 0
  const deliver: Deliver<Result> = ({batchIndex, results}) => {
    let index = batchIndex * batchSize
    for (const result of results) {
      const file = files[index]
      if (file === undefined) throw new Error(`${work.name} gave more results than there are files`)
      take(result, file, index)
      index++
    }
    done += results.length
    progress?.(done, files.length)
  }

  const running: Promise<void>[] = []
  for (let firstBatch = 1; firstBatch < threads; firstBatch++) {
    running.push(runWorker({...assignment, firstBatch}, deliver))
  }
  running.push(runBatches(work, assignment, deliver))
  try {
    await Promise.all(running)
  } finally {
    // After an error, the other threads take no more batches.
    cursor.fill(batches.length)
  }
}

function joinPaths(files: ({path: string} | string)[]): string {
  const paths = files.map(file => (typeof file === 'string' ? file : file.path))
  return paths.join('\0')
}

async function runWorker<Result>(
  assignment: Assignment<unknown>,
  deliver: Deliver<Result>,
): Promise<void> {
  const {Worker} = await import('node:worker_threads')
  const worker = new Worker(join(__dirname, 'worker.js'), {
    workerData: assignment,
    trackUnmanagedFds: false,
    resourceLimits: {maxYoungGenerationSizeMb: 6},
  })
  for await (const [batch] of on(worker, 'message')) {
    if (!batch) return
    deliver(batch)
  }
}

/** Takes one batch after another, until none is left. */
export async function runBatches<Context, Result>(
  work: FileWork<Context, Result>,
  {context, batches, cursor, firstBatch}: Assignment<Context>,
  deliver: Deliver<Result>,
): Promise<void> {
  for (let batchIndex = firstBatch; ; batchIndex = Atomics.add(cursor, 0, 1)) {
    const paths = batches[batchIndex]?.split('\0')
    if (!paths) return

    const results = paths.map(path => orFailure(() => work.run(path, context)))
    deliver({batchIndex, results})
    // Lets the event loop take the workers' results, and finish the asynchronous closing of files.
    await yieldToEventLoop()
  }
}
