import {unique} from '../../util/collections'
import {folderOf, foldersAbove, nameOf} from '../../util/paths'
import {BASE_FOLDER, contains, inCheckout, isLiteral, matches, resolve} from './places'
import {Job, type Caller, type Located} from './job'
import {spend} from './limits'

// Which tracked file is at a place in an image.

/** One source of a `COPY` or an `ADD`. */
interface Copy {
  /** A pattern within the build context, which is itself the empty string. Absent for what comes from elsewhere. */
  source?: string
  destination: string
  /** Whether the destination is certainly a folder. */
  isInto: boolean
}

const BUILDERS = /\b(docker|podman|buildah|kaniko|nerdctl|skaffold|gcloud|flyctl|acr)\b/

/** One stage of a Dockerfile. */
export class Image extends Job {
  readonly variables = new Map([
    ['PATH', '/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin'],
  ])
  private readonly copies: (Copy & {since: number})[] = []
  /** The folders that may be the build context. */
  private readonly contexts = [...foldersAbove([this.caller.path])]

  constructor(caller: Caller, base?: Image) {
    super(caller, {startedBy: BUILDERS, isIsolated: true})
    if (!base) return
    spend(10 * (base.effects.length + base.copies.length + base.variables.size))
    for (const effect of base.effects) this.effects.push(effect)
    this.copies = [...base.copies]
    this.variables = new Map(base.variables)
  }

  copy(copy: Copy, setsMode: boolean): void {
    this.copies.push({...copy, since: this.effects.length})
    for (const context of setsMode && copy.source !== undefined ? this.contexts : []) {
      this.change('chmod', [inCheckout(context + copy.source)])
    }
  }

  override locate(wanted: string): Located | undefined {
    if (!wanted.includes('/')) {
      const folders = this.variables.get('PATH')!.split(':')
      return folders.map(folder => this.locate(resolve(`/${folder}`, wanted))).find(Boolean)
    }
    const {tree} = this.caller
    const place = fromRoot(wanted)
    for (const copy of this.copies.toReversed()) {
      spend(5)
      if (!contains(fromRoot(copy.destination), place)) continue
      if (copy.source === undefined || !isLiteral(copy.destination)) return undefined
      const found = this.contexts.flatMap(context =>
        unique([...tree.named(nameOf(place)), context + copy.source])
          .filter(path => path.startsWith(context) && tree.has(path))
          .flatMap(path =>
            placesIn(copy, path.slice(context.length)).map(at => ({context, path, at})),
          )
          .filter(({at}) => fromRoot(at) === place),
      )
      // A source that is not tracked may be built before the image.
      if (found.length === 0 && !placesIn(copy, copy.source).map(fromRoot).includes(place)) continue
      if (found.length !== 1) return undefined
      const {context, path, at} = found[0]!
      // Away from the Dockerfile, any folder could be the context, so no other may have such a file.
      const rivals = context === folderOf(this.caller.path) ? [] : tree.named(nameOf(path))
      const isOnly = !rivals.some(
        other => other !== path && other.endsWith(`/${path.slice(context.length)}`),
      )
      return isOnly ? {path, place: at, since: copy.since} : undefined
    }
    return undefined
  }

  override placesOf(path: string): string[] {
    return this.contexts
      .filter(context => path.startsWith(context))
      .flatMap(context => this.copies.flatMap(copy => placesIn(copy, path.slice(context.length))))
  }
}

/** Most base images leave the working folder at `/`. */
function fromRoot(place: string): string {
  return place.replace(BASE_FOLDER, '') || '/'
}

/** Where a file of the context lands. Without a closing slash, a destination may be a folder or the new name. */
function placesIn({source, destination, isInto}: Copy, path: string): string[] {
  if (source === undefined) return []
  const parts = path.split('/')
  const depth = source === '' ? 0 : source.split('/').length
  if (!matches(source, parts.slice(0, depth).join('/'))) return []
  const inside = `${destination.replace(/\/$/, '')}/${parts.slice(Math.min(depth, parts.length - 1)).join('/')}`
  return depth === parts.length && !isInto ? [inside, destination] : [inside]
}
