// docs/callers.md states these.
export const CALLER_LIMITS = {
  /** Callers that are read in one check, and as many scripts that they run. */
  files: 200,
  bytes: 256 * 1024,
  /** The parser takes quadratic time over an instruction's flags. */
  dockerfileBytes: 128 * 1024,
  /** YAML's aliases and GitLab's `extends` repeat a script, so the sum is bounded too. */
  shellCharacters: 1024 * 1024,
  yamlAliases: 1000,
  pathLength: 1024,
} as const
