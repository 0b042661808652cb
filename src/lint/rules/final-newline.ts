import {commonest, endingCount} from '../../analyze/content/endings'
import {harmOfNoFinalNewline} from '../../analyze/file-types/file-type'
import {finalNewlineOrigin, waivesFinalNewline} from '../../config/path-policy'
import type {Rule} from './rule'

export const finalNewline: Rule = {
  id: 'final-newline',
  level: 'error',
  subject: 'content',
  reads: 'first-bytes',
  summary: 'A file should end with a newline, if your policy or its format needs one.',
  explanation: `Without one, adding a line also changes the line before it, and tools that read line by line can
miss the last line. Turn the rule on with \`final-newline: true\`, \`insert_final_newline = true\` in
\`.editorconfig\`, or \`fix-trailing-newline\` in \`.hgeol\`. It is always on for a crontab, \`haproxy.cfg\`,
\`MANIFEST.MF\`, \`DEBIAN/control\` and \`conffiles\`, and it skips files whose \`eol\` is \`ignore\`.`,
  fixes: `Safe: adds the line ending that the file uses. It is unsafe if the file ends in a stray CR. It is also
unsafe for a template that may be included in the middle of a line, unless your policy names that file.`,
  check(file) {
    const {endings, info, stored, policy, shebang, isShell} = file
    if (!endings.lacksFinalNewline || !stored) return undefined
    const origin = finalNewlineOrigin(policy)
    const isOnlyBom = info.hasUtf8Bom && info.size === 3
    const harm = waivesFinalNewline(policy)
      ? undefined
      : harmOfNoFinalNewline(file.path, file, info)
    if ((!origin && !harm) || isOnlyBom) return undefined
    const ending = commonest(info.endings) ?? (shebang ? 'lf' : stored)
    return {
      line: endingCount(info.endings) + 1,
      message: `has no final newline, so ${harm ?? 'the next added line will show as a change to this one'}`,
      policy: origin ?? 'its format needs a final newline',
      impact: harm ? 'breaks' : 'style',
      // `.editorconfig` and `.hgeol` only ask the tool that saves a file, which need not be the author's.
      isOnlyIfNew: !policy.settings['final-newline'] && !policy.settings.rules?.['final-newline'],
      fix: {
        kind: 'edit',
        safety: endings.trailingCrs > 0 && !isShell ? 'unsafe' : 'safe',
        append: ending,
      },
    }
  },
  settingsThatDescribe: () => [{'final-newline': false}],
}
