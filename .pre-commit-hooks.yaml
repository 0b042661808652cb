# Without `stages` a hook would also check commit messages. pre-commit knows these names from 3.2 on.
- id: eolint
  name: eolint
  description: Checks line endings, shebangs and executable bits.
  entry: eolint check
  args: ['--']
  language: node
  require_serial: true
  minimum_pre_commit_version: 3.2.0
  stages: [pre-commit, pre-merge-commit, pre-push, manual]

- id: eolint-fix
  name: eolint fix
  description: Fixes line endings, shebangs and executable bits.
  entry: eolint fix
  args: ['--']
  language: node
  require_serial: true
  minimum_pre_commit_version: 3.2.0
  stages: [pre-commit, pre-merge-commit, pre-push, manual]
