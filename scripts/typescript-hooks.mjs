// Lets Node 20 import TypeScript. ncc cannot bundle these scripts, since it takes the files that they read for assets.
import {existsSync, readFileSync} from 'node:fs'
import typescript from 'typescript'

export function resolve(specifier, context, next) {
  const candidates = specifier.startsWith('.') ? [`${specifier}.ts`, `${specifier}/index.ts`] : []
  return next(candidates.find(name => existsSync(new URL(name, context.parentURL))) ?? specifier, context)
}

export function load(url, context, next) {
  if (!url.endsWith('.ts')) return next(url, context)
  const source = typescript.transpile(readFileSync(new URL(url), 'utf8'), {
    module: 'esnext',
    target: 'es2022',
  })
  return {format: 'module', source, shortCircuit: true}
}
