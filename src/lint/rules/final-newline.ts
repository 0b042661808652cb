import {commonest, endingCount} from '../../analyze/content/endings'
import {harmOfNoFinalNewline} from '../../analyze/file-types/file-type'
import {finalNewlineOrigin, waivesFinalNewline} from '../../config/path-policy'
import type {Rule} from './rule'

export const finalNewline: Rule = {
  id: 'final-newline',
  level: 'error',
  subject: 'content',
  reads: 'first-bytes',
  summary: 'The last line should have an ending, where the policy or the format asks for one.',
  explanation: `Without it, the next added line shows as a change to two, and tools that read by line can drop
the last one. It is asked for by \`final-newline: true\`, by \`insert_final_newline = true\` in
\`.editorconfig\`, or by \`fix-trailing-newline\` in \`.hgeol\`. A crontab, \`haproxy.cfg\`,
\`MANIFEST.MF\`, \`DEBIAN/control\` and \`conffiles\` always need it. Files that want \`ignore\` are exempt.`,
  fixes:
    "Safe: adds the file's own ending. Unsafe after a stray CR, which would become part of that ending, and under a catch-all for a template that may be put inside a line.",
  check(file) {
    const {endings, info, stored, policy, shebang, isShell} = file
    if (!endings.lacksFinalNewline || !stored) return undefined
    const origin = finalNewlineOrigin(policy)
    const isOnlyBom = info.hasUtf8Bom && info.size === 3
    const harm = waivesFinalNewline(policy) ? undefined : harmOfNoFinalNewline(file.path, file, info)
    if ((!origin && !harm) || isOnlyBom) return undefined
    const ending = commonest(info.endings) ?? (shebang ? 'lf' : stored)
    return {
      line: endingCount(info.endings) + 1,
      message: `has no ending on its last line, so ${harm ?? 'the next added line will show as a change to this one'}`,
      policy: origin ?? 'its format needs a final newline',
      impact: harm ? 'breaks' : 'style',
      // `.editorconfig` and `.hgeol` only ask the tool that saves a file, which need not be the author's.
      isOnlyIfNew: !policy.settings['final-newline'] && !policy.settings.rules?.['final-newline'],
      fix: {safety: endings.trailingCrs > 0 && !isShell ? 'unsafe' : 'safe', append: ending},
    }
  },
}
