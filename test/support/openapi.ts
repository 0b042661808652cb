// Holds the REST stand-in, and eolint's requests to it, to GitHub's published description.
import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import Ajv from 'ajv'
import addFormats from 'ajv-formats'
import {PROJECT} from './shell'

let loaded
function load() {
  if (loaded) return loaded
  const text = readFileSync(
    join(PROJECT, 'node_modules/@octokit/openapi/generated/api.github.com.json'),
    'utf8',
  )
  const description = JSON.parse(text)
  const ajv = new Ajv({strict: false, validateSchema: false, logger: false})
  addFormats(ajv)
  return (loaded = {description, ajv, validators: new Map()})
}

function follow(node) {
  return node?.$ref
    ? node.$ref
        .split('/')
        .slice(1)
        .reduce((at, key) => at[key], load().description)
    : node
}

/** Plain JSON Schema, with references written out and OpenAPI's `nullable` as an alternative. */
function plain(node) {
  if (Array.isArray(node)) return node.map(plain)
  if (typeof node !== 'object' || node === null) return node
  const entries = Object.entries(follow(node)).filter(
    ([key]) => !['nullable', 'discriminator', 'example'].includes(key),
  )
  const schema = Object.fromEntries(entries.map(([key, value]) => [key, plain(value)]))
  return follow(node).nullable === true ? {anyOf: [{type: 'null'}, schema]} : schema
}

function contentOf(route, status?) {
  const [method, path] = route.split(' ')
  const operation = load().description.paths[path][method.toLowerCase()]
  return follow(status ? operation.responses[status] : operation.requestBody)?.content?.['application/json']
}

/** How `value` breaks the schema of the route's request, or of its answer with that status. */
export function breaches(route, value, status?) {
  const {ajv, validators} = load()
  const key = `${route} ${status ?? 'request'}`
  if (!validators.has(key)) validators.set(key, ajv.compile(plain(contentOf(route, status)?.schema ?? {})))
  const validate = validators.get(key)
  return validate(value) ? [] : [`${key}: ${ajv.errorsText(validate.errors)}`]
}

/** The published example of an answer, to be overlaid with the real state. */
export function exampleOf(route, status) {
  return structuredClone(follow(Object.values(contentOf(route, status).examples)[0]).value)
}

/** The query's parameters that the route does not take, or not with that value. */
export function queryBreaches(route, query) {
  const [method, path] = route.split(' ')
  const known = (load().description.paths[path][method.toLowerCase()].parameters ?? []).map(follow)
  const fits = ([key, value]) =>
    known.some(({name, schema}) => name === key && (schema.enum?.includes(value) ?? true))
  return [...query].filter(pair => !fits(pair)).map(pair => `${route}: ${pair.join('=')}`)
}
