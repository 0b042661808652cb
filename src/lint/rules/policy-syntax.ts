import type {Rule} from './rule'

export const policySyntax: Rule = {
  id: 'policy-syntax',
  level: 'warning',
  subject: 'configuration',
  reads: 'name',
  summary: 'A policy line should do what its author meant.',
  explanation: `Git, editors and Mercurial pass over what they do not understand: an unknown value, braces or \`!\` in a
\`.gitattributes\` pattern, a blank inside \`.editorconfig\` braces, a \`.gitattributes\` saved as UTF-16. The rule
reports the first ten such lines of a checked file, and counts the rest. Where the meaning is plain and eolint follows it, but
other tools may not, the finding is only a notice.`,
  fixes: 'None.',
  check({syntaxProblems = []}) {
    return syntaxProblems.map(({line, message, remedy, isTolerated, count}) => ({
      line,
      message,
      key: count ? 'more lines' : message,
      count,
      remedy,
      level: isTolerated ? 'notice' : undefined,
    }))
  },
}
