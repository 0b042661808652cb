import {code, pathArgument} from '../base/text'
import {languageOfExtension} from '../kinds/languages'
import {isNeverRun, RUN_WITHOUT_SHEBANG} from '../kinds/names'
import type {Draft, Rule} from './rule'
import {insertShebang, interpreterFor, isExemptFromBit} from './shared'

export const executableNotScript: Rule = {
  id: 'executable-not-script',
  level: 'warning',
  summary: 'An executable file should have a shebang.',
  explanation: `Either the bit came by accident, as it does with files copied from a Windows drive, or the script lacks
its shebang and fails with "exec format error" outside a shell. Native programs, \`.jar\`, \`.exe\`, \`.dll\`, \`.so\`,
batch files, \`.ps1\`, templates, husky hooks, crontabs, Jenkinsfiles and Ansible modules are exempt.`,
  fixes: `Safe for types that are never run, such as \`.md\`, \`.json\`, \`.c\` and images: clears the bit. Unsafe for a
script's extension: inserts a shebang. Otherwise none.`,
  check(file): Draft | undefined {
    const {path, mode, facts, extension, isTemplate, kind, policy} = file
    if (mode !== 'executable' || (facts.shebangLine && kind !== 'binary') || file.shebang || isTemplate)
      return undefined
    if (facts.signature === 'program' || RUN_WITHOUT_SHEBANG.has(extension) || /\.so(\.\d+)+$/.test(path))
      return undefined
    if (isExemptFromBit(file)) return undefined

    if (isNeverRun(path, extension)) {
      const message = 'has the executable bit, though files of its type are never run'
      return {line: 1, message, fix: {safety: 'safe', mode: 'plain'}}
    }
    const message = 'is executable but has no shebang, so Linux cannot run it'
    if (policy.settings.shebang === 'forbidden')
      return {line: 1, message, fix: {safety: 'unsafe', mode: 'plain'}}
    const isSource = (kind === 'script' || kind === 'text') && languageOfExtension(extension)
    const interpreter = isSource ? interpreterFor(file) : undefined
    const clear = `clear the bit with ${code(`chmod -x ${pathArgument(path)}`)}`
    return {
      line: 1,
      message,
      remedy: kind === 'binary' ? clear : `add a shebang, or ${clear}`,
      fix: interpreter ? {safety: 'unsafe', ...insertShebang(file, interpreter)} : undefined,
    }
  },
}
