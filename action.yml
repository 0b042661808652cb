name: eolint
description: Checks line endings, shebangs and executable bits in a pull request, and can commit the fixes.
author: The eolint authors
branding:
  icon: corner-down-left
  color: green

inputs:
  token:
    description: Fetches the repository, pushes the fix commit and calls the API.
    default: ${{ github.token }}
  fallback-token:
    description: Used when `token` is empty, as a secret is in a pull request from a fork. Leave it as it is.
    default: ${{ github.token }}
  config:
    description: The path of a configuration, in place of `.eolint.yml`. It is read from the revision that holds the policy.
  eol:
    description: '`lf`, `crlf`, `keep` or `ignore`, for files that no named pattern and no kind decides.'
  include:
    description: Globs of the files to check, by line or comma.
  exclude:
    description: Globs of the files to leave out, by line or comma.
  extensions:
    description: Check only these extensions, by line or comma. `''` is a name with none.
  allowed-interpreters:
    description: The only interpreters that a shebang may name, by line or comma.
  shebang-style:
    description: '`any`, `env` or `absolute`.'
  shebang-required:
    description: Globs of the files that must have a shebang, by line or comma.
  scope:
    description: '`changed` for what the event changed, or `all` for the whole tree.'
    default: changed
  base:
    description: A branch, tag or full commit id to compare with, in place of the event's own base.
  only-new:
    description: '`auto` lets old faults be unless a policy states otherwise, `true` drops those too, and `false` judges each changed file as a whole tree would.'
    default: auto
  each-commit:
    description: Check every commit in the range, each under its own policy.
    default: 'false'
  fail-on:
    description: The least level that fails the step, `error` or `warning`; or `never`.
    default: error
  policy-ref:
    description: Read the policy from this ref, or from `base`, so that a pull request cannot loosen its own rules.
  fix:
    description: '`commit` pushes the fixes to the branch, `workspace` mends the checkout for a later step, `none` only reports. `true` is `commit` and `false` is `none`.'
    default: none
  unsafe-fixes:
    description: Apply the unsafe fixes too.
    default: 'false'
  sign-commits:
    description: Make the fix commit through the API, which GitHub signs.
    default: 'false'
  signoff:
    description: Add a `Signed-off-by` line for the commit's author.
    default: 'false'
  fix-bot-prs:
    description: Commit to a bot's pull requests and branches too.
    default: 'false'
  fix-forks:
    description: Under `workflow_run` or `pull_request_target`, commit to a fork's branch too, if its pull request allows edits by maintainers.
    default: 'false'
  commit-message:
    description: In place of the message that lists the fixes.
  commit-author:
    description: As `Name <email>`, in place of the Actions bot. A signed commit names it as co-author.
  annotations:
    description: '`commands` shows ten for each level, `checks` puts every finding in a check run, `none` shows none.'
    default: commands
  comment:
    description: Keep one comment on the pull request up to date.
    default: 'false'
  sarif-file:
    description: Write a SARIF report to this path, for a later step to upload. For a branch it covers the whole tree.

outputs:
  errors:
    description: How many errors are left.
  warnings:
    description: How many warnings are left.
  files-checked:
    description: How many files were checked, without those skipped.
  files-fixed:
    description: How many files were mended.
  commit-sha:
    description: The fix commit, or empty.
  report-file:
    description: The path of the JSON report.
  patch-file:
    description: The path of a patch that `git apply --index` takes, or empty if nothing can be fixed.

runs:
  using: node24
  main: dist/action/index.js
