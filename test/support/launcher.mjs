// Starts programs for one test file, and runs the built command line and action without starting Node again.
// A fork of jest's large process costs more than a git command, and Node's start-up is most of a short check.
import childProcess from 'node:child_process'
import {ftruncateSync, openSync, readFileSync, readSync, writeFileSync, writeSync} from 'node:fs'
import {createRequire} from 'node:module'
import {dirname, resolve} from 'node:path'
import {deserialize, serialize} from 'node:v8'
import {compileFunction} from 'node:vm'

// Requests and results travel in the file `message`. One byte on a FIFO says that the file is ready.
const folder = process.argv[2]
const requests = openSync(`${folder}/requests`, 'r')
const replies = openSync(`${folder}/replies`, 'w')

const requireBuiltIn = createRequire(import.meta.url)
const compiled = new Map()
const children = []
const {spawn} = childProcess
childProcess.spawn = (...args) => children[children.push(spawn(...args)) - 1]

/** Like `require`, but only the compiled code is reused, so no state passes from one run to the next. */
function load(file, modules) {
  if (modules.has(file)) return modules.get(file).exports
  if (!compiled.has(file)) {
    const parameters = ['exports', 'require', 'module', '__filename', '__dirname']
    compiled.set(file, compileFunction(readFileSync(file, 'utf8'), parameters, {filename: file}))
  }
  const module = {exports: {}}
  modules.set(file, module)
  const require = name =>
    name.startsWith('.') ? load(resolve(dirname(file), name), modules) : requireBuiltIn(name)
  compiled.get(file).call(module.exports, module.exports, require, module, file, dirname(file))
  return module.exports
}

/** Ends when Node would have exited. Our own stdout and stderr are the files that collect its output. */
async function runBundle({bundle, args, cwd, env}) {
  for (const descriptor of [1, 2]) ftruncateSync(descriptor)
  process.chdir(cwd)
  for (const name of Object.keys(process.env)) delete process.env[name]
  for (const [name, value] of Object.entries(env)) if (value !== undefined) process.env[name] = value
  process.argv = [process.execPath, bundle, ...args]
  process.exitCode = 0
  const timer = setTimeout(() => process.exit(1), 100_000).unref()
  await new Promise(done => {
    process.once('beforeExit', done)
    setImmediate(() => load(bundle, new Map()))
  })
  clearTimeout(timer)
  // An idle `git cat-file` waits for the end of its input, which the exit would have brought.
  for (const child of children.splice(0)) for (const pipe of child.stdio) pipe?.destroy()
  const [stdout, stderr] = ['stdout', 'stderr'].map(name => readFileSync(`${folder}/${name}`))
  return {status: process.exitCode, stdout, stderr}
}

function runProgram({command, args, options}) {
  const {status, stdout, stderr, error} = childProcess.spawnSync(command, args, options)
  return {status, stdout, stderr, error: error?.message}
}

while (readSync(requests, Buffer.alloc(1)) > 0) {
  const request = deserialize(readFileSync(`${folder}/message`))
  writeFileSync(
    `${folder}/message`,
    serialize(request.bundle ? await runBundle(request) : runProgram(request)),
  )
  writeSync(replies, '.')
}
