import {groupBy} from '../../util/collections'
import type {Rule} from './rule'

export const policySyntax: Rule = {
  id: 'policy-syntax',
  level: 'warning',
  subject: 'configuration',
  reads: 'name',
  summary: 'A policy line should do what its author meant.',
  explanation: `Git, editors and Mercurial pass over what they do not understand: an unknown value, braces or \`!\` in a
\`.gitattributes\` pattern, a blank inside \`.editorconfig\` braces, a \`.gitattributes\` saved as UTF-16. The rule
reports each such line when its file is among those checked. Where the meaning is plain and eolint follows it, but
other tools may not, the finding is only a notice.`,
  fixes: 'None.',
  check({syntaxProblems}) {
    if (!syntaxProblems) return []
    const byLine = groupBy(syntaxProblems, ({line}) => line)
    return Array.from(byLine.values(), problems => {
      const {line, message, remedy, isTolerated} =
        problems.find(({isTolerated}) => !isTolerated) ?? problems[0]!
      return {line, message, key: message, remedy, level: isTolerated ? 'notice' : undefined}
    })
  },
}
