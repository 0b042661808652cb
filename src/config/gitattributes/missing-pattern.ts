// Finds lines such as `text eol=crlf`, whose first attribute git takes for the name of a file.
import {foldersAbove, nameOf} from '../../util/paths'
import {shown, words} from '../../util/text'
import type {SyntaxProblem} from '../policy-file'
import {parseAssignment, type AttributeLine} from './line'
import {setsEndings} from './mistakes'

const KNOWN_ATTRIBUTES = words(`
  text eol crlf binary filter diff merge whitespace ident working-tree-encoding export-ignore export-subst
  linguist-generated linguist-vendored linguist-language`)

export interface NumberedLine extends AttributeLine {
  line: number
}

/** Whether the line is about line endings, and has an attribute where its pattern belongs. */
export function startsWithAttribute({firstWord, assignments}: AttributeLine): boolean {
  const hasAttributeForm = /^[\w-]+(=[\w-]+)?$/.test(firstWord)
  if (!hasAttributeForm) return false

  const first = parseAssignment(firstWord)
  const [firstName] = first
  if (!KNOWN_ATTRIBUTES.has(firstName)) return false

  // Nobody sets an attribute twice, so `binary binary` is about a file of that name.
  if (assignments.some(([name]) => name === firstWord)) return false
  return setsEndings([first, ...assignments])
}

interface Names {
  files: Set<string>
  folders: Set<string>
}

/** `paths` are the files below the .gitattributes, relative to its folder. */
export function missingPatternProblems(lines: NumberedLine[], paths: string[]): SyntaxProblem[] {
  const names: Names = {files: new Set(paths.map(nameOf)), folders: new Set()}
  for (const folder of foldersAbove(paths)) names.folders.add(nameOf(folder.slice(0, -1)))

  const problems: SyntaxProblem[] = []
  for (const line of lines) {
    const problem = problemOf(line, names)
    if (problem) problems.push(problem)
  }
  return problems
}

function problemOf(attributeLine: NumberedLine, names: Names): SyntaxProblem | undefined {
  const {line, firstWord, attributeWords, assignments} = attributeLine
  const allWords = [firstWord, ...attributeWords]
  // Only `text=auto` is safe for every file: `* text` and `* eol=lf` have git convert binaries too.
  const examplePattern = allWords.includes('text=auto') ? '*' : '*.ext'
  const example = shown([examplePattern, ...allWords].join(' '))

  const noPattern: SyntaxProblem = {
    line,
    key: `no pattern ${firstWord}`,
    message: `has a line with no pattern, so git takes ${shown(firstWord)} for a file name and the line does nothing`,
    remedy: `start the line with the files that it is for, as in ${example}`,
  }
  if (attributeWords.length === 0) return noPattern
  if (names.files.has(firstWord)) return undefined
  if (!names.folders.has(firstWord)) return noPattern

  // Attributes such as `export-ignore` do work on a folder.
  if (!setsEndings(assignments)) return undefined
  return {
    line,
    key: `folder ${firstWord}`,
    message: `has the pattern ${shown(firstWord)}, which matches a folder and none of the files in it`,
    remedy: `write ${shown(`**/${firstWord}/**`)} for those files, or add the missing pattern, as in ${example}`,
  }
}
