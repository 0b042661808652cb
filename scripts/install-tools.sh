#!/bin/sh
# Installs the programs that `npm run test:oracles` needs and Debian lacks. Needs micromamba.
set -eu
cd "$(dirname "$0")/.."
tools=$PWD/node_modules/.tools
if ! command -v micromamba >/dev/null; then
  echo 'micromamba was not found. Install it: it brings a new git, Node 24, act, Gitea and other tools from conda-forge.' >&2
  exit 1
fi
bring() {
  folder=$1
  shift
  micromamba create --quiet --yes --channel conda-forge --prefix "$tools/$folder" "$@"
}
bring git 'git>=2.54'
bring node nodejs=24
bring windows --platform win-64 --no-deps nodejs=22
bring act 'act>=0.2.87'
# The tests take a runner's place, through a protocol that only one release is sure to keep.
bring gitea gitea=1.25
bring powershell powershell=7
bring actionlint 'actionlint>=1.7.12' shellcheck
# The current pre-commit, and the oldest that the hooks support.
bring pre-commit 'pre-commit>=4'
bring pre-commit-3.2 pre-commit=3.2
for version in 10 12; do
  npm install --silent --no-audit --no-fund --prefix "$tools/npm-$version" "npm@$version"
done
# Without its scripts, since lefthook's would put hooks into this repository.
npm install --silent --no-audit --no-fund --ignore-scripts --prefix "$tools/hooks" husky@9 lefthook@2 lint-staged@15
