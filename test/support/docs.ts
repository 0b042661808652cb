// The manual's pages, with the examples and links in them.
import {existsSync, readdirSync, readFileSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {PROJECT} from './shell'

export const read = (path, root = PROJECT) => readFileSync(join(root, path), 'utf8')
export const within = folder => readdirSync(join(PROJECT, folder)).map(name => `${folder}/${name}`)

export const PAGES = [
  'README.md',
  'SECURITY.md',
  'CONTRIBUTING.md',
  ...['docs', 'docs/guides', 'docs/reference'].flatMap(within).filter(name => name.endsWith('.md')),
]
const blocksIn = text => Array.from(text.matchAll(/^```\w+\n([^]*?)^```/gm), ([, code]) => code)
export const BLOCKS = PAGES.flatMap(page => blocksIn(read(page)))
export const block = marker => BLOCKS.find(text => text.includes(marker))

/** The first workflow under a heading, or under the README's title. */
export function workflowUnder(heading) {
  const sections = PAGES.flatMap(page => read(page).split(/^(?=## )/m))
  const section = sections.filter(text => text.split('\n')[0].replace(/^#+ /, '') === heading)
  const workflow = section.flatMap(blocksIn).find(text => /^jobs:/m.test(text))
  if (!workflow) throw new Error(`The docs have no workflow under "${heading}"`)
  return workflow
}

/** In a copy of the project at `root`. */
export function brokenLinks(root) {
  const anchorsOf = path =>
    Array.from(read(path, root).matchAll(/^#+ (.*)/gm), ([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    )
  const broken = PAGES.flatMap(page =>
    Array.from(read(page, root).matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)).filter(
      ([, target, anchor]) => {
        const path = target ? join(dirname(page), target) : page
        return !existsSync(join(root, path)) || (anchor && !anchorsOf(path).includes(anchor))
      },
    ),
  )
  return broken.map(([link]) => link)
}
