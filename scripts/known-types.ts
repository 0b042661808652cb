// Derives src/analyze/file-types/known-types.ts from linguist's list of languages.
import * as linguist from 'linguist-languages'

interface Language {
  name: string
  type: string
  aceMode: string
  group?: string
  extensions?: readonly string[]
  filenames?: readonly string[]
}

const names = (text: string): Set<string> => new Set(text.split(/,\s+/))

// Linguist files configuration under data, beside formats that hold offsets. These two tell it apart.
const PLAIN_SYNTAXES = names(`apache_conf, clojure, coffee, dot, gitignore, graphqlschema, haskell_cabal, ini,
  javascript, json, json5, nginx, prisma, properties, protobuf, python, ruby, rust, scheme, sh, sparql, sql, svg,
  toml, xml, yaml`)
const PLAIN_DATA = names(`Adblock Filter List, Avro IDL, Browserslist, Caddyfile, FlatBuffers, Gemfile.lock,
  Git Revision List, Go Checksums, Go Module, Go Workspace, Godot Resource, Gradle, Gradle Kotlin DSL, HAProxy, HOCON,
  KDL, NEON, Ninja, OpenStep Property List, Pip Requirements, PlantUML, Proguard, Protocol Buffer Text Format,
  RPM Spec, Redirect Rules, Robots Exclusion Rules, Soong`)
// Their readers want CRLF, count bytes or are machines, whatever linguist calls them.
const PARTICULAR = names(`Altium Designer, Batchfile, G-code, Jest Snapshot, PostScript, PowerBuilder,
  Rich Text Format, Simple File Verification, VBA, Visual Basic 6.0, Win32 Message File, Windows Registry Entries,
  iCalendar, vCard`)

// Configuration in no one language, which linguist therefore leaves out.
const GENERIC = ['conf', 'config', 'lock']

const LANGUAGES = Object.values<Language>(linguist)
const WIDTH = 110

function isPlain({name, type, aceMode, group}: Language): boolean {
  if (PARTICULAR.has(name)) return false
  return type !== 'data' || group === 'INI' || PLAIN_SYNTAXES.has(aceMode) || PLAIN_DATA.has(name)
}

/** Those that only plain languages claim. */
function plainAmong(claimsOf: (language: Language) => readonly string[] | undefined): string[] {
  const claimed = (languages: Language[]): Set<string> =>
    new Set(languages.flatMap(language => claimsOf(language) ?? []).map(word => word.toLowerCase()))
  const doubtful = claimed(LANGUAGES.filter(language => !isPlain(language)))
  return [...claimed(LANGUAGES)].filter(word => !doubtful.has(word) && !/\s/.test(word)).sort()
}

function wrapped(words: string[]): string {
  return words.join(' ').replace(new RegExp(`(.{1,${WIDTH}})(?: |$)`, 'g'), '$1\n')
}

export function knownTypes(): string {
  const unknown = [...PLAIN_DATA, ...PARTICULAR].filter(name => !LANGUAGES.some(other => other.name === name))
  if (unknown.length > 0) throw new Error(`linguist no longer has ${unknown.join(', ')}`)
  // A number ends a manual page, but also a rotated log or one part of a split file.
  const extensions = plainAmong(({extensions}) => extensions?.map(text => text.slice(1))).filter(
    extension => !/^\d+$/.test(extension),
  )
  return `// The types whose endings carry no meaning, in lower case. \`npm run generate\` derives them from GitHub's linguist
// (MIT licence) by scripts/known-types.ts. Import this only dynamically: a clean run has no need of it.

export const EXTENSIONS: string = \`
${wrapped([...extensions, ...GENERIC].sort())}\`

export const NAMES: string = \`
${wrapped(plainAmong(({filenames}) => filenames))}\`
`
}
