// The least that Node and git can do for each job: move the bytes, and name the files that hold a CR.
// CommonJS, like the bundles, so that it starts as soon as they do.
const {execFileSync, spawn} = require('node:child_process')
const fs = require('node:fs')
const {availableParallelism} = require('node:os')
const {isMainThread, Worker, workerData} = require('node:worker_threads')

const THREADS = Math.min(availableParallelism(), 4)

const git = (args, input) => execFileSync('git', args, {input, maxBuffer: 1 << 30, encoding: 'latin1'})
const shareOf = (items, thread) => items.filter((_, index) => Math.floor(index / 256) % THREADS === thread)

const buffer = Buffer.allocUnsafeSlow(1 << 18)
const PER_FILE = {
  disk(path) {
    const file = fs.openSync(path)
    for (let length; (length = fs.readSync(file, buffer)) > 0;) {
      const chunk = buffer.subarray(0, length)
      if (!chunk.includes(0) && chunk.includes(13)) fs.writeSync(1, `${path}\n`)
    }
    fs.closeSync(file)
  },
  convert(path) {
    const bytes = fs.readFileSync(path)
    let length = 0
    for (let from = 0, cr; from < bytes.length; from = cr + 1) {
      cr = bytes.indexOf(13, from)
      if (cr < 0) cr = bytes.length
      bytes.copyWithin(length, from, cr)
      length += cr - from
    }
    fs.writeFileSync(`${path}.new`, bytes.subarray(0, length))
    fs.renameSync(`${path}.new`, path)
  },
}

function work({job, paths}) {
  for (const path of paths) {
    try {
      PER_FILE[job](path)
    } catch (error) {
      // The tree has symlinks to folders.
      if (error.code !== 'EISDIR') throw error
    }
  }
}

function inThreads(job, paths) {
  for (let thread = 1; thread < THREADS; thread++)
    new Worker(__filename, {workerData: {job, paths: shareOf(paths, thread)}})
  work({job, paths: shareOf(paths, 0)})
}

function changedBlobs(base, head) {
  return git(['diff-tree', '-r', base, head])
    .match(/\w{40}(?= \w\t)/g)
    .join('\n')
}

const countCrs = ids => console.log(git(['cat-file', '--batch'], ids).split('\r').length - 1)

const FLOORS = {
  disk: () => inThreads('disk', git(['ls-files', '-z']).split('\0').slice(0, -1)),
  convert: () =>
    inThreads(
      'convert',
      fs.readdirSync('.', {recursive: true}).filter(path => path.endsWith('.c')),
    ),
  range: (base, head) => countCrs(changedBlobs(git(['merge-base', base, head]).trim(), head)),
  commit(revision) {
    const ids = git(['ls-tree', '-r', revision]).match(/\w{40}(?=\t)/g)
    for (let thread = 0; thread < THREADS; thread++) {
      const child = spawn('git', ['cat-file', '--batch', '--buffer'])
      child.stdout.on('data', chunk => !chunk.includes(0) && chunk.includes(13) && console.log('CR'))
      child.stdin.end(shareOf(ids, thread).join('\n'))
    }
  },
  action(url, base, head) {
    const fetch = ['-c', `remote.origin.url=${url}`, '-c', 'fetch.negotiationAlgorithm=noop', 'fetch', '-q']
    git(['init', '-q', '--bare'])
    git([...fetch, '--filter=blob:none', '--depth=1', 'origin', base, head])
    const ids = changedBlobs(base, head)
    git([...fetch, '--filter=blob:none', '--stdin', 'origin'], ids)
    countCrs(ids)
  },
}

if (isMainThread) FLOORS[process.argv[2]](...process.argv.slice(3))
else work(workerData)
