const KIB = 1024
const MIB = 1024 * KIB

export const LIMITS = {
  policyFileBytes: MIB,
  /** Lower than the other policy files, because YAML is far slower to parse. */
  configurationBytes: MIB / 4,
  patternLength: 4096,
  patternNesting: 16,
  regularExpressionSteps: 20_000,
  yamlAliases: 100,
  yamlNesting: 16,
  /** How far back the commits of a change are read, to tell a deliberate conversion from an accident. */
  historyCommits: 500,
  /** How many added and deleted files git compares with each other, to find renames that also edit the file. */
  renames: 5000,
  /** The first run does not look at a larger repository, which would keep a pull request waiting for minutes. */
  firstRunFiles: 100_000,
  /** A commit or a patch is built in memory. GitHub takes no larger file either. */
  fixInMemoryBytes: 100 * MIB,
} as const

export function formatSize(bytes: number): string {
  if (bytes >= MIB) return `${Math.round(bytes / MIB)} MiB`
  return `${Math.round(bytes / KIB)} KiB`
}
