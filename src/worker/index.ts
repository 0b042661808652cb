// A worker thread. It is a bundle of its own, so that it loads only the work that threads share.
import {parentPort, workerData} from 'node:worker_threads'
import {convertWork} from '../fix/convert'
import {quickScanWork, scanWork} from '../git/snapshots/disk-scans'
import {runBatches, type Assignment, type FileWork} from '../util/threads'

const KINDS: FileWork<never, unknown>[] = [quickScanWork, scanWork, convertWork]

void serve(workerData)

/** Sends each finished batch to the main thread, and an empty message at the end. */
async function serve(assignment: Assignment<never>): Promise<void> {
  const work = KINDS.find(({name}) => name === assignment.workName)
  const port = parentPort
  if (!work || !port) throw new Error(`a worker cannot run ${assignment.workName}`)

  await runBatches(work, assignment, batch => port.postMessage(batch))
  port.postMessage(undefined)
}
