# The stages have their old names, which every version of pre-commit and prek knows.
- id: eolint
  name: eolint
  description: Checks line endings, shebangs and executable bits.
  entry: eolint check
  args: ['--']
  language: node
  require_serial: true
  stages: [commit, merge-commit, push, manual]

- id: eolint-fix
  name: eolint fix
  description: Fixes line endings, shebangs and executable bits.
  entry: eolint fix
  args: ['--']
  language: node
  require_serial: true
  stages: [commit, merge-commit, push, manual]
