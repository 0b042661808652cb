// Shares synchronous file work between this thread and workers. Written here because pool libraries
// send a message per task and leave the calling thread idle, which costs more than reading a small file.
import {once} from 'node:events'
import {availableParallelism} from 'node:os'
import {setImmediate as nextTurn} from 'node:timers/promises'
import {
  isMainThread,
  MessageChannel,
  parentPort,
  receiveMessageOnPort,
  Worker,
  type MessagePort,
} from 'node:worker_threads'
import {Failure, messageOf, type FailureInfo} from './errors'
import {decodeBytes, encodeBytes} from './paths'

export interface Job<Context, Result> extends Workload {
  name: string
  run(path: string, context: Context): Result
}

type Named = {path: string}

interface Order<Context> {
  name: string
  context: Context
  /** The paths, NUL-separated, in memory that the threads share, and where each batch starts and the last ends. */
  bytes: Uint8Array
  bounds: number[]
  /** The next batch that nobody has taken. */
  cursor: Int32Array
  /** Each thread starts on a batch of its own, so that EOLINT_THREADS exercises threads on small jobs too. */
  first: number
}

type Delivery<Result> = [batch: number, results: Result[]]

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

/** Hands over each result in no set order, while the workers go on: what `take` does keeps no core waiting. */
export async function streamJob<Context, Result>(
  job: Job<Context, Result>,
  context: Context,
  files: Named[],
  take: (result: Result, index: number) => void,
  progress?: Progress,
): Promise<void> {
  const lanes = threadCount(job, files.length)
  const size = Math.min(LARGEST_BATCH, Math.ceil(files.length / lanes / 16))
  const cursor = new Int32Array(new SharedArrayBuffer(4)).fill(lanes)
  const order = {name: job.name, context, ...inBatches(files, size), cursor, first: 0}
  const helpers = Array.from({length: lanes - 1}, (_, index) => delegate({...order, first: index + 1}))

  let done = 0
  const accept = ([batch, results]: Delivery<Result>): void => {
    for (let at = 0; at < results.length; at++) take(results[at]!, batch * size + at)
    progress?.((done += results.length), files.length)
  }
  const acceptFromHelpers = (): void => {
    for (const {inbox} of helpers)
      for (let mail; (mail = receiveMessageOnPort(inbox));) accept(mail.message as Delivery<Result>)
  }
  const own = await work(job, order, delivery => {
    accept(delivery)
    acceptFromHelpers()
  })
  const trouble = [own, ...(await Promise.all(helpers.map(({ended}) => ended)))].find(Boolean)
  if (trouble)
    throw trouble.remedy ? new Failure(trouble.problem, trouble.remedy) : new Error(trouble.problem)
  acceptFromHelpers()
}

function inBatches(files: Named[], size: number): Pick<Order<never>, 'bytes' | 'bounds'> {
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

/** The worker's side. It serves one order. */
function serveJobs(jobs: Job<never, unknown>[]): void {
  parentPort?.once('message', ({order, outbox}: {order: Order<never>; outbox: MessagePort}) => {
    const job = jobs.find(({name}) => name === order.name)
    if (!job) throw new Error(`no job is named ${order.name}`)
    void work(job, order, delivery => outbox.postMessage(delivery)).then(trouble =>
      parentPort?.postMessage(trouble),
    )
  })
}

function delegate(order: Order<unknown>): {inbox: MessagePort; ended: Promise<FailureInfo | undefined>} {
  const worker = new Worker(entryFile, {
    trackUnmanagedFds: false,
    resourceLimits: {maxYoungGenerationSizeMb: 6},
  })
  const {port1: inbox, port2: outbox} = new MessageChannel()
  worker.postMessage({order, outbox}, [outbox])
  return {inbox, ended: once(worker, 'message').then(([trouble]) => trouble as FailureInfo | undefined)}
}

async function work<Context, Result>(
  job: Job<Context, Result>,
  {context, bytes, bounds, cursor, first}: Order<Context>,
  deliver: (delivery: Delivery<Result>) => void,
): Promise<FailureInfo | undefined> {
  const [all, count] = [Buffer.from(bytes.buffer), bounds.length - 1]
  try {
    for (let batch = first; batch < count; batch = Atomics.add(cursor, 0, 1)) {
      const paths = decodeBytes(all.subarray(bounds[batch], bounds[batch + 1])).split('\0')
      deliver([batch, paths.map(path => job.run(path, context))])
      // What the job left to Node's own threads is let go only between turns.
      if (batch % 16 === 15) await nextTurn()
    }
    return undefined
  } catch (error) {
    Atomics.store(cursor, 0, count)
    const {problem = messageOf(error), remedy = ''} = error instanceof Failure ? error : {}
    return {problem, remedy}
  }
}

export interface Workload {
  /** Below this many paths, starting a worker costs more than it saves. */
  threadsFrom: number
}

export type Progress = (done: number, total: number) => void

const MOST_THREADS = 4

/** How many threads or git processes should share `count` files. */
export function threadCount({threadsFrom}: Workload, count: number): number {
  const asked = Number(process.env.EOLINT_THREADS)
  if (asked >= 1) return Math.max(1, Math.min(Math.floor(asked), count, 64))
  return count < threadsFrom ? 1 : Math.min(availableParallelism(), MOST_THREADS)
}
