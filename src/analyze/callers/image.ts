// Which tracked file is at a place in an image.
import {unique} from '../../util/collections'
import {folderOf, foldersAbove, nameOf} from '../../util/paths'
import {Job, type Caller, type Located} from './job'
import {spend} from './limits'
import {
  BASE_FOLDER,
  contains,
  inCheckout,
  isLiteral,
  matches,
  resolve,
  withoutClosingSlash,
} from './places'

/** One source of a `COPY` or an `ADD`. */
interface Copy {
  /** A pattern within the build context, which is itself the empty string. Absent for what comes from elsewhere. */
  source?: string
  destination: string
  /** Whether the destination is certainly a folder. */
  isIntoFolder: boolean
}

interface RecordedCopy extends Copy {
  /** How many of the image's effects came before it. */
  since: number
  destinationFromRoot: string
}

/** A tracked file that a copy puts at `place`, if `context` is the build context. */
interface Candidate {
  context: string
  path: string
  place: string
}

const BUILDERS = /\b(docker|podman|buildah|kaniko|nerdctl|skaffold|gcloud|flyctl|acr)\b/
const DEFAULT_PATH = '/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin'

/** One stage of a Dockerfile. */
export class Image extends Job {
  /** What `ENV` has set. */
  readonly variables: Map<string, string>
  private readonly copies: RecordedCopy[]
  /** The folders that may be the build context. */
  private readonly contexts: string[]

  constructor(caller: Caller, base?: Image) {
    super(caller, {startedBy: BUILDERS, isIsolated: true})
    this.contexts = [...foldersAbove([caller.path])]
    this.variables = new Map(base?.variables)
    this.copies = base?.copies.slice() ?? []

    if (!base) {
      this.variables.set('PATH', DEFAULT_PATH)
      return
    }

    spend(10 * (base.effects.length + base.copies.length + base.variables.size))
    for (const effect of base.effects) {
      this.effects.push(effect)
    }
  }

  copy(copy: Copy, {setsMode}: {setsMode: boolean}): void {
    const destinationFromRoot = fromRoot(copy.destination)
    this.copies.push({...copy, since: this.effects.length, destinationFromRoot})

    const {source} = copy
    if (!setsMode || source === undefined) return

    const places = this.contexts.map(context => inCheckout(context + source))
    this.change('chmod', places)
  }

  /** A bare name is looked up on the `PATH`. */
  override locate(place: string): Located | undefined {
    if (place.includes('/')) return this.locateInCopies(place)
    if (!isLiteral(place)) return undefined

    const searchPath = this.variables.get('PATH') ?? DEFAULT_PATH
    for (const folder of searchPath.split(':')) {
      const file = this.locateInCopies(resolve(`/${folder}`, place))
      if (file) return file
    }

    return undefined
  }

  override placesOf(path: string): string[] {
    const contexts = this.contexts.filter(context => path.startsWith(context))

    return contexts.flatMap(context => {
      const pathInContext = path.slice(context.length)
      return this.copies.flatMap(copy => destinationsOf(copy, pathInContext))
    })
  }

  /** The last copy that may write the place decides. */
  private locateInCopies(placeInImage: string): Located | undefined {
    const place = fromRoot(placeInImage)

    for (const copy of this.copies.toReversed()) {
      spend(5)
      const {source, destination, destinationFromRoot, since} = copy
      if (!contains(destinationFromRoot, place)) continue
      if (source === undefined || !isLiteral(destination)) return undefined

      const [candidate, ...rivals] = this.candidatesFor(place, copy, source)
      if (candidate) {
        if (rivals.length > 0 || this.isAmbiguous(candidate)) return undefined
        return {path: candidate.path, place: candidate.place, since}
      }

      // A source that is not tracked may be built before the image.
      const sourcePlaces = destinationsOf(copy, source).map(fromRoot)
      if (sourcePlaces.includes(place)) return undefined
    }

    return undefined
  }

  private candidatesFor(place: string, copy: Copy, source: string): Candidate[] {
    const {tree} = this.caller
    const sameName = tree.named(nameOf(place))
    const candidates: Candidate[] = []

    for (const context of this.contexts) {
      // The source itself may be copied to another name.
      for (const path of unique([...sameName, context + source])) {
        if (!path.startsWith(context) || !tree.has(path)) continue

        for (const destination of destinationsOf(copy, path.slice(context.length))) {
          if (fromRoot(destination) === place) candidates.push({context, path, place: destination})
        }
      }
    }

    return candidates
  }

  /** Away from the Dockerfile, any folder could be the context, so no other may have such a file. */
  private isAmbiguous({context, path}: Candidate): boolean {
    if (context === folderOf(this.caller.path)) return false

    const suffix = `/${path.slice(context.length)}`
    const sameName = this.caller.tree.named(nameOf(path))
    return sameName.some(rival => rival !== path && rival.endsWith(suffix))
  }
}

/** Most base images leave the working folder at `/`. */
function fromRoot(place: string): string {
  return place.replace(BASE_FOLDER, '') || '/'
}

/** Where a file of the context may land. */
function destinationsOf({source, destination, isIntoFolder}: Copy, path: string): string[] {
  if (source === undefined) return []

  const parts = path.split('/')
  const sourceDepth = source === '' ? 0 : source.split('/').length
  if (!matches(source, parts.slice(0, sourceDepth).join('/'))) return []

  // Of a folder, Docker copies only the contents.
  const folder = withoutClosingSlash(destination)
  if (sourceDepth < parts.length) return [`${folder}/${parts.slice(sourceDepth).join('/')}`]

  // Without a closing slash, the destination may be a folder or the new name.
  const inFolder = `${folder}/${nameOf(path)}`
  if (sourceDepth === parts.length && !isIntoFolder) return [inFolder, destination]
  return [inFolder]
}
