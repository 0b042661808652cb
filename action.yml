name: eolint
description: Checks line endings, shebangs and executable bits in a pull request, and can commit the fixes.
author: The eolint authors
branding:
  icon: corner-down-left
  color: green

inputs:
  token:
    description: The token that fetches the repository, pushes the fix commit and calls the API.
    default: ${{ github.token }}
  fallback-token:
    description: Do not set this. It is used when `token` is empty, as a secret is in a pull request from a fork, and for the check run when `token` is a personal one.
    default: ${{ github.token }}
  config:
    description: A configuration file to use in place of `.eolint.yml`. A relative path is a file in the repository, and an absolute path is one on the runner.
  shared-config:
    description: A configuration file on the runner that many repositories share. The repository's own configuration is layered on top of it.
  eol:
    description: 'The default line ending: `lf`, `crlf`, `keep` or `ignore`. A pattern such as `*.md` in `.gitattributes` or `.editorconfig` wins over it, and so does a file type that needs one ending.'
  include:
    description: Check only the files that match these globs, separated by commas or line breaks.
  exclude:
    description: Skip the files that match these globs, separated by commas or line breaks.
  extensions:
    description: Check only the files with these extensions, separated by commas or line breaks. `''` stands for no extension.
  allowed-interpreters:
    description: The only interpreters that a shebang may name, separated by commas or line breaks.
  shebang-style:
    description: '`env` requires shebangs like `#!/usr/bin/env bash`, `absolute` requires ones like `#!/bin/bash`, and `any` accepts both.'
  shebang-required:
    description: The files that must have a shebang, as globs separated by commas or line breaks.
  scope:
    description: '`changed` checks the files that the pull request or push changed, and `all` checks every file.'
    default: changed
  base:
    description: A branch, tag or full commit id to compare with. By default it is the pull request's base, or the commit before the push.
  only-new:
    description: What to do with problems that a changed file already had. `auto` reports CRLF in a script, a broken shebang and what goes against a configured policy, `true` reports none, and `false` reports all.
    default: auto
  each-commit:
    description: Check each commit of the pull request or push, and not only the final result.
    default: 'false'
  fail-on:
    description: '`error` fails the step on errors, `warning` on warnings too, and `never` only reports.'
    default: error
  policy-ref:
    description: Read `.eolint.yml`, `.gitattributes` and `.editorconfig` from this ref, so that a pull request cannot loosen its own rules. `base` means the base branch.
  fix:
    description: '`commit` pushes the fixes to the branch. `pull-request` does the same on a pull request, and in any other run opens a pull request with them. `workspace` fixes the checked-out files for a later step, and `none` only reports. `true` means `commit`, and `false` means `none`.'
    default: none
  unsafe-fixes:
    description: Also apply the fixes that eolint is not sure of, such as those in test data or vendored code.
    default: 'false'
  sign-commits:
    description: Create the fix commit through the API, so that GitHub signs it.
    default: 'false'
  signoff:
    description: Add a `Signed-off-by` line to the fix commit.
    default: 'false'
  fix-bot-prs:
    description: Also commit to pull requests and branches of bots such as Dependabot, which may then stop updating them.
    default: 'false'
  fix-forks:
    description: Also commit to a pull request from a fork, if it allows edits by maintainers. Works under `workflow_run` and `pull_request_target`.
    default: 'false'
  commit-message:
    description: The message of the fix commit. By default it lists the fixes.
  commit-author:
    description: The author of the fix commit, as `Name <email>`. By default it is the Actions bot. A signed commit names this person as co-author.
  annotations:
    description: '`commands` annotates up to ten findings of each level, `checks` puts all of them in a check run, and `none` turns annotations off.'
    default: commands
  comment:
    description: Post the summary as a comment on the pull request, and keep it up to date.
    default: 'false'
  sarif-file:
    description: Write a SARIF report to this path, for a later step to upload. Outside a pull request it covers every file.

outputs:
  errors:
    description: The number of errors that are left after any fixes.
  warnings:
    description: The number of warnings that are left after any fixes.
  files-checked:
    description: The number of files checked. Skipped files, such as binaries, do not count.
  files-fixed:
    description: The number of files fixed.
  commit-sha:
    description: The id of the fix commit, or empty if none was made.
  pull-request-url:
    description: The URL of the open pull request in which `fix` proposes the fixes. Empty if there is none, or if the run had nothing to fix.
  report-file:
    description: The path of the JSON report.
  patch-file:
    description: The path of a patch with the fixes, for `git apply --index`. Empty if there are none.

runs:
  using: node24
  main: dist/action/index.js
