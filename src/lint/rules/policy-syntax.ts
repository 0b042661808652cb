import type {Rule} from './rule'

export const policySyntax: Rule = {
  id: 'policy-syntax',
  level: 'warning',
  summary: 'A policy line should do what its author meant.',
  explanation: `Git, editors and Mercurial pass over what they do not understand: an unknown value, braces or \`!\` in a
\`.gitattributes\` pattern, a blank inside \`.editorconfig\` braces, a \`.gitattributes\` saved as UTF-16. The rule
reports each such line when its file is among those checked. Where the meaning is plain and eolint follows it, but
other tools may not, the finding is only a notice.`,
  fixes: 'None.',
  checkName({syntaxProblems}) {
    const worstFirst = syntaxProblems?.toSorted(
      (left, right) => Number(right.isTolerated !== true) - Number(left.isTolerated !== true),
    )
    if (!worstFirst) return undefined
    const onePerLine = new Map(worstFirst.reverse().map(problem => [problem.line, problem]))
    return Array.from(onePerLine.values(), ({line, message, remedy, isTolerated}) => ({
      line,
      message,
      remedy,
      level: isTolerated ? 'notice' : undefined,
    }))
  },
}
