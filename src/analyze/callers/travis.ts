// Travis's pipelines.
import {words} from '../../util/text'
import {CHECKOUT} from './places'
import {Job, type Reader} from './job'
import {noteText} from './commands'
import {Shell} from './shell'
import {listOf, mappingOf, readYaml, snippetsIn, textOf, textsIn} from './yaml'
import {merged} from './gitlab'

const TRAVIS_PHASES = words(`before_install install before_script script after_success after_failure
  before_deploy deploy after_deploy after_script`)

export const travis: Reader = caller => {
  const file = readYaml(caller.text)
  const matrix = file.jobs ?? file.matrix
  const rows = listOf(Array.isArray(matrix) ? matrix : mappingOf(matrix).include).map(mappingOf)
  // Beside `include`, the top level may hold only the defaults, and be no job itself.
  return (rows.length > 0 ? rows : [{}]).map(row => {
    const [job, fields] = [new Job(caller), merged([file, row])]
    if (file.import || textOf(mappingOf(fields.git).clone) === 'false') job.doubt()
    for (const text of textsIn([file.env, row.env])) noteText(job, text)
    const isUnix = textsIn(fields.os).every(os => /^(linux|osx|freebsd)/.test(os))
    const shell = new Shell(job, CHECKOUT, isUnix, new Map([['TRAVIS_BUILD_DIR', CHECKOUT]]))
    fields.deploy = listOf(fields.deploy).map(deploy => mappingOf(deploy).script)
    for (const snippet of snippetsIn([...TRAVIS_PHASES].map(phase => fields[phase]))) {
      shell.run(snippet)
    }
    return job
  })
}
