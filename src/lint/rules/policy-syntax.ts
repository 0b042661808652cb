import type {SyntaxProblem} from '../../config/policy-file'
import type {Problem} from '../finding'
import type {Rule} from './rule'

export const policySyntax: Rule = {
  id: 'policy-syntax',
  level: 'warning',
  subject: 'configuration',
  reads: 'name',
  summary: 'A line in `.gitattributes`, `.editorconfig` or `.hgeol` should be valid.',
  explanation: `Git, editors and Mercurial silently ignore what they do not understand. Examples are an unknown
value, a \`.gitattributes\` line with no pattern, braces or \`!\` in its patterns, a space inside braces in
\`.editorconfig\`, and a \`.gitattributes\` saved as UTF-16. The rule reports the first ten such lines in a
file, and counts the rest. If eolint understands the line but other tools may not, the finding is only a notice.

A \`.eolint.yml\` in a subfolder is not read, so it gets a notice too, unless it is test data or \`config\` or
\`shared-config\` names it.`,
  fixes: 'None.',
  check: ({syntaxProblems = []}) => syntaxProblems.map(asProblem),
}

function asProblem({line, key, message, remedy, isTolerated, count}: SyntaxProblem): Problem {
  return {line, message, remedy, count, key, level: isTolerated ? 'notice' : undefined}
}
