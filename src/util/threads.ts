// Shares synchronous file work between this thread and workers. Written here because pool libraries
// send a message per task and leave the calling thread idle, which costs more than reading a small file.
import {once} from 'node:events'
import {availableParallelism} from 'node:os'
import {setImmediate as yieldToEventLoop} from 'node:timers/promises'
import {isMainThread, MessageChannel, parentPort, receiveMessageOnPort, Worker} from 'node:worker_threads'
import type {MessagePort} from 'node:worker_threads'
import {Failure, messageOf, type FailureInfo} from './errors'
import {decodeBytes, encodeBytes} from './paths'

export interface Job<Context, Result> {
  name: string
  /** Below this many files, starting a worker costs more than it saves. */
  threadsFrom: number
  run(path: string, context: Context): Result
}

type Named = {path: string}

/** What a thread is sent. */
interface Task<Context> {
  name: string
  context: Context
  /** The paths, NUL-separated, in shared memory. */
  bytes: Uint8Array
  /** The offset in `bytes` of each batch, and of the end. */
  bounds: number[]
  /** The next batch that nobody has taken. */
  cursor: Int32Array
  /** Each thread starts on a batch of its own, so that EOLINT_THREADS exercises threads on small jobs too. */
  first: number
}

type BatchResults<Result> = [batch: number, results: Result[]]

const LARGEST_BATCH = 256

let entryFile: string

/** A worker starts from the bundle's own entry file, and serves one of `jobs` in place of running `main`. */
export function runEntryPoint(file: string, main: () => Promise<void>, jobs: Job<never, unknown>[]): void {
  entryFile = file
  if (isMainThread) void main()
  else serveJobs(jobs)
}

/** The results in the order of the files. */
export async function runJob<Context, Result>(
  job: Job<Context, Result>,
  context: Context,
  files: Named[],
  progress?: Progress,
): Promise<Result[]> {
  const results = new Array<Result>(files.length)
  await streamJob(job, context, files, (result, index) => (results[index] = result), progress)
  return results
}

/** Calls `take` with each result as it arrives, in any order, while the workers go on. */
export async function streamJob<Context, Result>(
  job: Job<Context, Result>,
  context: Context,
  files: Named[],
  take: (result: Result, index: number) => void,
  progress?: Progress,
): Promise<void> {
  const threads = threadCount(job.threadsFrom, files.length)
  const size = Math.min(LARGEST_BATCH, Math.ceil(files.length / threads / 16))
  const cursor = new Int32Array(new SharedArrayBuffer(4)).fill(threads)
  const task = {name: job.name, context, ...inBatches(files, size), cursor, first: 0}
  const workers = Array.from({length: threads - 1}, (_, index) => startWorker({...task, first: index + 1}))

  let done = 0
  const accept = ([batch, results]: BatchResults<Result>): void => {
    for (let at = 0; at < results.length; at++) take(results[at]!, batch * size + at)
    progress?.((done += results.length), files.length)
  }
  const acceptFromWorkers = (): void => {
    for (const {inbox} of workers)
      for (let received; (received = receiveMessageOnPort(inbox));)
        accept(received.message as BatchResults<Result>)
  }
  const own = await runBatches(job, task, results => {
    accept(results)
    acceptFromWorkers()
  })
  const failure = [own, ...(await Promise.all(workers.map(({ended}) => ended)))].find(Boolean)
  if (failure)
    throw failure.remedy ? new Failure(failure.problem, failure.remedy) : new Error(failure.problem)
  acceptFromWorkers()
}

function inBatches(files: Named[], size: number): Pick<Task<never>, 'bytes' | 'bounds'> {
  // Room for the widest encoding costs nothing: pages that are never written take no memory.
  const bytes = Buffer.from(
    new SharedArrayBuffer(files.reduce((total, {path}) => total + 3 * path.length + 1, 0)),
  )
  const bounds = [0]
  for (let start = 0; start < files.length; start += size) {
    const batch = encodeBytes(
      files
        .slice(start, start + size)
        .map(({path}) => path)
        .join('\0'),
    )
    bounds.push(bounds.at(-1)! + batch.copy(bytes, bounds.at(-1)))
  }
  return {bytes, bounds}
}

/** The worker's side. It runs one task and ends. */
function serveJobs(jobs: Job<never, unknown>[]): void {
  parentPort?.once('message', ({task, outbox}: {task: Task<never>; outbox: MessagePort}) => {
    const job = jobs.find(({name}) => name === task.name)
    if (!job) throw new Error(`no job is named ${task.name}`)
    void runBatches(job, task, results => outbox.postMessage(results)).then(failure =>
      parentPort?.postMessage(failure),
    )
  })
}

function startWorker(task: Task<unknown>): {inbox: MessagePort; ended: Promise<FailureInfo | undefined>} {
  const worker = new Worker(entryFile, {
    trackUnmanagedFds: false,
    resourceLimits: {maxYoungGenerationSizeMb: 6},
  })
  const {port1: inbox, port2: outbox} = new MessageChannel()
  worker.postMessage({task, outbox}, [outbox])
  return {inbox, ended: once(worker, 'message').then(([failure]) => failure as FailureInfo | undefined)}
}

async function runBatches<Context, Result>(
  job: Job<Context, Result>,
  {context, bytes, bounds, cursor, first}: Task<Context>,
  deliver: (results: BatchResults<Result>) => void,
): Promise<FailureInfo | undefined> {
  const [all, count] = [Buffer.from(bytes.buffer), bounds.length - 1]
  try {
    for (let batch = first; batch < count; batch = Atomics.add(cursor, 0, 1)) {
      const paths = decodeBytes(all.subarray(bounds[batch], bounds[batch + 1])).split('\0')
      deliver([batch, paths.map(path => job.run(path, context))])
      // Lets the event loop finish the job's asynchronous closes, which hold memory until then.
      if (batch % 16 === 15) await yieldToEventLoop()
    }
    return undefined
  } catch (error) {
    Atomics.store(cursor, 0, count)
    const {problem = messageOf(error), remedy = ''} = error instanceof Failure ? error : {}
    return {problem, remedy}
  }
}

export type Progress = (done: number, total: number) => void

const MOST_THREADS = 4

/** How many threads or git processes should share `count` files. */
export function threadCount(threadsFrom: number, count: number): number {
  const asked = Number(process.env.EOLINT_THREADS)
  if (asked >= 1) return Math.max(1, Math.min(Math.floor(asked), count, 64))
  return count < threadsFrom ? 1 : Math.min(availableParallelism(), MOST_THREADS)
}
