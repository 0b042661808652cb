// The lines that keep the user's plain `text` from corrupting a file. They go at the end, to override it.
import {groupBy} from '../../util/collections'
import {folderOf, pathsOf, suffixKey} from '../../util/paths'
import type {ExistingAttributes} from './existing'
import type {LineGroup} from './lines'
import {Tree, type TreeFile} from './tree'

export function planRescue(files: TreeFile[], existing: ExistingAttributes): LineGroup[] {
  const endangered = files.filter(({rescue}) => rescue === 'needed')
  const byFile = groupBy(endangered, ({path}) => existing.userLinesFor(path).file)

  const groups: LineGroup[] = []
  for (const file of byFile.keys()) {
    const folder = folderOf(file)
    const tree = new Tree(seenFrom(folder, files))
    const isTarget = ({path, rescue}: TreeFile): boolean =>
      rescue === 'needed' && existing.userLinesFor(folder + path).file === file

    const matches = tree.cover(tree.files.filter(isTarget), {mayReach, keepsSuffix: true})
    for (const {pattern, targets} of matches) {
      const text = `${pattern} ${attributeFor(targets, existing.textOf(file))}`
      groups.push({
        purpose: 'rescue',
        file,
        place: 'end',
        lines: [{text, section: 'binary', fileCount: targets.length}],
        paths: pathsOf(targets).map(path => folder + path),
      })
    }
  }
  return groups
}

/** The files beneath a folder, with paths that start there. A line that overrides the user's gets no whole folder. */
function seenFrom(folder: string, files: TreeFile[]): TreeFile[] {
  const beneath = files.filter(({path}) => path.startsWith(folder))
  return beneath.map(file => ({...file, path: file.path.slice(folder.length), scope: undefined}))
}

/** Text may have CRLF in some clone, which the next `git add` would then store. */
function mayReach({need, rescue, isTypical}: TreeFile): boolean {
  if (rescue) return rescue === 'needed'
  return need === 'binary' || need === 'nothing' || (need === 'excluded' && isTypical === true)
}

/** `binary` also unsets `diff` and `merge`, which the user may have set for these files. */
function attributeFor(targets: TreeFile[], attributesText: string): string {
  if (targets.some(({need}) => need !== 'binary')) return '-text'

  const suffixes = targets.map(({path}) => suffixKey(path))
  const driverLines = attributesText.toLowerCase().match(/^[^#\n].*\s(diff|merge)\b/gm) ?? []
  const hasDriver = driverLines.some(line => suffixes.some(suffix => line.includes(suffix)))
  return hasDriver ? '-text' : 'binary'
}
