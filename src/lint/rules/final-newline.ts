import {commonestEnding, endingCount} from '../../analyze/content/endings'
import {harmOfNoFinalNewline} from '../../analyze/file-types/file-type'
import {finalNewlineOrigin, waivesFinalNewline} from '../../config/path-policy'
import {UTF8_BOM} from '../../util/content'
import type {Problem} from '../finding'
import type {Rule} from './rule'

const USUAL_HARM = 'the next added line will show as a change to this one'

export const finalNewline: Rule = {
  id: 'final-newline',
  level: 'error',
  subject: 'content',
  reads: 'first-bytes',
  summary: 'A file should end with a newline.',
  applies:
    'It is off for most files, until `final-newline`, `.editorconfig` or `.hgeol` asks for one. It is on for a crontab and a few other formats.',
  explanation: `Without one, adding a line also changes the line before it, and tools that read line by line can
miss the last line. Turn the rule on with \`final-newline: true\`, \`insert_final_newline = true\` in
\`.editorconfig\`, or \`fix-trailing-newline\` in \`.hgeol\`. It is always on for a crontab, \`haproxy.cfg\`,
\`MANIFEST.MF\`, \`DEBIAN/control\` and \`conffiles\`, and it skips files whose \`eol\` is \`ignore\`.`,
  fixes: `Safe: adds the line ending that the file uses. It is unsafe if the file ends in a stray CR. It is also
unsafe for a template that may be included in the middle of a line, unless your policy names that file.`,
  check(file): Problem | undefined {
    const {path, endings, info, targetInBlob, policy, shebang, isShell} = file
    if (!endings.lacksFinalNewline || !targetInBlob) return undefined
    if (info.hasUtf8Bom && info.size === UTF8_BOM.length) return undefined

    const origin = finalNewlineOrigin(policy)
    const harm = waivesFinalNewline(policy) ? undefined : harmOfNoFinalNewline(path, file, info)
    if (!origin && !harm) return undefined

    const {settings} = policy
    const isConfigured = settings['final-newline'] || settings.rules?.['final-newline']
    const endsInStrayCr = endings.trailingCrs > 0 && !isShell
    const firstEnding = shebang ? 'lf' : targetInBlob
    return {
      line: endingCount(info.endings) + 1,
      message: `has no final newline, so ${harm ?? USUAL_HARM}`,
      policy: origin ?? 'its format needs a final newline',
      impact: harm ? 'breaks' : 'style',
      // `.editorconfig` and `.hgeol` only ask the tool that saves a file, which need not be the author's.
      isOnlyIfNew: !isConfigured,
      fix: {
        kind: 'edit',
        safety: endsInStrayCr ? 'unsafe' : 'safe',
        append: commonestEnding(info.endings) ?? firstEnding,
      },
    }
  },
  settingsThatDescribe: () => [{'final-newline': false}],
}
