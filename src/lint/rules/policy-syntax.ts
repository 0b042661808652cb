import type {Rule} from './rule'

export const policySyntax: Rule = {
  id: 'policy-syntax',
  level: 'warning',
  subject: 'configuration',
  reads: 'name',
  summary: 'A line in `.gitattributes`, `.editorconfig` or `.hgeol` should be valid.',
  explanation: `Git, editors and Mercurial silently ignore what they do not understand. Examples are an unknown
value, braces or \`!\` in a \`.gitattributes\` pattern, a space inside braces in \`.editorconfig\`, and a
\`.gitattributes\` saved as UTF-16. The rule reports the first ten such lines in a file, and counts the rest. If
eolint understands the line but other tools may not, the finding is only a notice.`,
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
