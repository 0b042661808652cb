// GitLab's and Travis's pipelines. Both run a job's lines in one shell, so a `cd` holds for the lines after it.
import {words} from '../../util/text'
import {CHECKOUT, isLiteral, resolve, UNKNOWN} from './places'
import {Job, type Reader} from './job'
import {spend} from './limits'
import {mayBeWindows, noteText} from './commands'
import {Shell} from './shell'
import {listOf, mappingOf, readYaml, snippetsIn, textOf, textsIn, type Mapping} from './yaml'

const GITLAB_SETTINGS =
  /^(default|include|(before|after)_script|stages|variables|workflow|image|services|cache)$/
const GITLAB_KEYS =
  words(`script before_script after_script extends stage image services tags variables rules
  only except when start_in needs dependencies artifacts cache allow_failure retry timeout interruptible parallel
  environment coverage release resource_group id_tokens secrets pages`)

export const gitlab: Reader = caller => {
  const file = readYaml(caller.text)
  const {image, cache, variables, before_script, after_script} = file
  const defaults = {
    image,
    cache,
    variables,
    before_script,
    after_script,
    ...mappingOf(file.default),
  }
  const names = Object.keys(file).filter(key => !GITLAB_SETTINGS.test(key))
  const all = names.map(name => merged([defaults, extended(file, name)]))
  // Artifacts and caches bring files from other jobs, with the modes that they got there.
  const stores = (caller.text.includes('chmod') ? all : []).flatMap(job => [
    job.artifacts,
    ...listOf(job.cache),
  ])
  const brought = new Set(textsIn(stores.map(store => mappingOf(store).paths)))

  return all.map((fields, at) => {
    const job = new Job(caller)
    const rules = listOf(fields.rules).map(mappingOf)
    const parts = [fields, ...rules, ...listOf(mappingOf(file.workflow).rules)]
    const settings = parts.map(part => mappingOf(mappingOf(part).variables))
    const checkout = textsIn(
      settings.map(({GIT_STRATEGY, GIT_CHECKOUT}) => [GIT_STRATEGY, GIT_CHECKOUT]),
    )
    const isKnown =
      Object.keys(fields).every(key => GITLAB_KEYS.has(key)) && textsIn(fields).every(isLiteral)
    if (file.include || !isKnown || !checkout.every(value => /^(clone|fetch|true)$/.test(value))) {
      job.doubt()
    }
    for (const path of brought) {
      job.change('replace', [resolve(CHECKOUT, `./${path.replace(/\*+/g, UNKNOWN)}`)])
    }
    for (const text of textsIn([settings, fields.parallel])) {
      if (/\s|chmod/.test(text)) noteText(job, text)
    }

    const isCertain =
      // A template or an included file may serve other projects, with other defaults.
      !names[at]!.startsWith('.') &&
      caller.path === '.gitlab-ci.yml' &&
      (rules.length > 0 ? rules : [fields]).some(({when}) => textOf(when) !== 'never') &&
      !textsIn(fields.tags).some(tag => /(?<![a-z])win|powershell|pwsh|\$/i.test(tag)) &&
      !mayBeWindows(textOf(mappingOf(fields.image).name ?? fields.image), caller.text)
    for (const lines of [[fields.before_script, fields.script], fields.after_script]) {
      const shell = new Shell(job, CHECKOUT, isCertain, new Map([['CI_PROJECT_DIR', CHECKOUT]]))
      for (const snippet of snippetsIn(lines)) shell.run(snippet)
    }
    return job
  })
}

/** A parent that is in another file gives the job a key that is not known. */
function extended(file: Mapping, name: string): Mapping {
  if (!Object.hasOwn(file, name)) return {elsewhere: name}
  const job = mappingOf(file[name])
  return merged([...textsIn(job.extends).map(parent => extended(file, parent)), job])
}

export function merged(parts: Mapping[]): Mapping {
  const variables = Object.assign({}, ...parts.map(part => mappingOf(part.variables))) as Mapping
  const whole = Object.assign({}, ...parts, {variables}) as Mapping
  spend(20 * (Object.keys(whole).length + Object.keys(variables).length))
  return whole
}
