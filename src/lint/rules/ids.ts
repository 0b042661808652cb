/** In alphabetical order. */
export const RULE_IDS = [
  'bom',
  'checkout-ending',
  'converted-in-base',
  'executable-not-script',
  'filename-cr',
  'final-newline',
  'hidden-edit',
  'line-ending',
  'policy-conflict',
  'policy-syntax',
  'script-cr',
  'script-not-executable',
  'script-unpinned',
  'shebang-forbidden',
  'shebang-interpreter',
  'shebang-malformed',
  'shebang-mismatch',
  'shebang-required',
  'shebang-unportable',
  'shebang-unrunnable',
  'stray-cr',
] as const

export type RuleId = (typeof RULE_IDS)[number]
