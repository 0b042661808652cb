import {availableParallelism} from 'node:os'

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
