// Tells when an attributes file is not eolint's to edit.
import {ATTRIBUTES} from '../../config/policy-file'
import type {Entry} from '../../git/snapshots/source'
import {code} from '../../util/text'
import type {ExistingAttributes} from './existing'

// A comment on the file itself. "# Generated files" is about the lines below it.
const SAYS_GENERATED =
  /^#\W*(this file (is|was|has been) )?(auto(matically)?[- ]?)?(generated|managed)( (automatically|by|with|from|file)\b|\W*$|[.,;])|^#.*(do not edit|@generated)/im
const HEADING = /^(\s*#.*\n?)*/
const REUSE_FILE = /^(REUSE\.toml|\.reuse\/dep5|LICENSES\/[^/]+\.txt)$/

/** `entry` is the attributes file, if it exists. */
export function whyNotOurs(
  entry: Entry | undefined,
  existing: ExistingAttributes,
  paths: string[],
): string | undefined {
  if (!entry) return whyNotCreated(paths)
  if (entry.id === undefined) {
    return `git does not track ${code(entry.path)}, so it may be private to this clone`
  }
  return whyGenerated(entry.path, existing)
}

export function whyGenerated(file: string, existing: ExistingAttributes): string | undefined {
  const heading = HEADING.exec(existing.textOf(file))?.[0] ?? ''
  if (!SAYS_GENERATED.test(heading) && !existing.of(file).isGenerated) return undefined
  return `${code(file)} is generated, so the lines belong where it comes from`
}

function whyNotCreated(paths: string[]): string | undefined {
  const followsReuse = paths.some(path => REUSE_FILE.test(path))
  if (!followsReuse || paths.includes(`${ATTRIBUTES}.license`)) return undefined
  return `this project follows REUSE, so a new ${code(ATTRIBUTES)} needs a licence`
}
