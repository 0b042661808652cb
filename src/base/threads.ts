// Shares synchronous file work between this thread and workers. Written here because pool libraries
// send a message per task and leave the calling thread idle, which costs more than reading a small file.
import {once} from 'node:events'
import {availableParallelism} from 'node:os'
import {MessageChannel, parentPort, receiveMessageOnPort, Worker, type MessagePort} from 'node:worker_threads'
import {Failure, messageOf, type Trouble} from './errors'

interface Workload {
  /** Below this many paths, starting a worker costs more than it saves. */
  threadsFrom: number
  /** A job that writes leaves cores idle while the disk works, so it gains from more threads than cores. */
  waitsOnDisk?: boolean
}

export interface Job<Context, Result> extends Workload {
  name: string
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

type Delivery<Result> = [batch: number, results: Result[]]

const LARGEST_BATCH = 256
const MOST_THREADS = 4

const idleWorkers: Worker[] = []

/** How many threads or git processes should share `count` files. */
export function laneCount({threadsFrom, waitsOnDisk}: Workload, count: number): number {
  const asked = Number(process.env.EOLINT_THREADS)
  if (asked >= 1) return Math.max(1, Math.min(Math.floor(asked), count, 64))
  return count < threadsFrom ? 1 : Math.min(availableParallelism() * (waitsOnDisk ? 2 : 1), MOST_THREADS)
}

/** Lets the workers for a job that is coming start up while this thread prepares it. */
export function expectJob(job: Workload, count: number): void {
  while (idleWorkers.length < laneCount(job, count) - 1) idleWorkers.push(startWorker())
}

/** The results in the order of the paths. */
export async function runJob<Context, Result>(
  job: Job<Context, Result>,
  context: Context,
  paths: string[],
  progress?: Progress,
): Promise<Result[]> {
  const results = new Array<Result>(paths.length)
  await streamJob(job, context, paths, (result, index) => (results[index] = result), progress)
  return results
}

/** Hands over each result in no set order, while the workers go on: what `take` does keeps no core waiting. */
export async function streamJob<Context, Result>(
  job: Job<Context, Result>,
  context: Context,
  paths: string[],
  take: (result: Result, index: number) => void,
  progress?: Progress,
): Promise<void> {
  const lanes = laneCount(job, paths.length)
  const size = Math.min(LARGEST_BATCH, Math.ceil(paths.length / lanes / 16))
  const batches: string[] = []
  for (let start = 0; start < paths.length; start += size)
    batches.push(paths.slice(start, start + size).join('\0'))
  const cursor = new Int32Array(new SharedArrayBuffer(4)).fill(lanes)
  const order = {name: job.name, context, batches, cursor, first: 0}
  const helpers = Array.from({length: lanes - 1}, (_, index) => delegate({...order, first: index + 1}))

  let done = 0
  const accept = ([batch, results]: Delivery<Result>): void => {
    for (let at = 0; at < results.length; at++) take(results[at]!, batch * size + at)
    progress?.((done += results.length), paths.length)
  }
  const acceptFromHelpers = (): void => {
    for (const {inbox} of helpers)
      for (let mail; (mail = receiveMessageOnPort(inbox));) accept(mail.message as Delivery<Result>)
  }
  const own = work(job, order, delivery => {
    accept(delivery)
    acceptFromHelpers()
  })
  const trouble = [own, ...(await Promise.all(helpers.map(({ended}) => ended)))].find(Boolean)
  if (trouble)
    throw trouble.remedy ? new Failure(trouble.problem, trouble.remedy) : new Error(trouble.problem)
  acceptFromHelpers()
}

/** The worker's side. A worker runs the same bundle as the main thread, and serves one order. */
export function serveJobs(jobs: Job<never, unknown>[]): void {
  parentPort?.once('message', ({order, outbox}: {order: Order<never>; outbox: MessagePort}) => {
    const job = jobs.find(({name}) => name === order.name)
    if (!job) throw new Error(`no job is named ${order.name}`)
    parentPort?.postMessage(work(job, order, delivery => outbox.postMessage(delivery)))
  })
}

function startWorker(): Worker {
  const worker = new Worker(process.argv[1]!, {trackUnmanagedFds: false})
  worker.unref()
  return worker
}

function delegate(order: Order<unknown>): {inbox: MessagePort; ended: Promise<Trouble | undefined>} {
  const worker = idleWorkers.pop() ?? startWorker()
  const {port1: inbox, port2: outbox} = new MessageChannel()
  worker.ref()
  worker.postMessage({order, outbox}, [outbox])
  return {inbox, ended: once(worker, 'message').then(([trouble]) => trouble as Trouble | undefined)}
}

function work<Context, Result>(
  job: Job<Context, Result>,
  {context, batches, cursor, first}: Order<Context>,
  deliver: (delivery: Delivery<Result>) => void,
): Trouble | undefined {
  try {
    for (let batch = first; batch < batches.length; batch = Atomics.add(cursor, 0, 1))
      deliver([batch, batches[batch]!.split('\0').map(path => job.run(path, context))])
    return undefined
  } catch (error) {
    Atomics.store(cursor, 0, batches.length)
    const {problem = messageOf(error), remedy = ''} = error instanceof Failure ? error : {}
    return {problem, remedy}
  }
}
