#!/bin/sh
# Installs the programs that `npm run test:oracles` needs and Debian lacks. Needs micromamba.
set -eu
cd "$(dirname "$0")/.."
tools=$PWD/node_modules/.tools
if ! command -v micromamba >/dev/null; then
  echo 'micromamba was not found. Install it: it brings a new git, Node 24 and Node for Windows from conda-forge.' >&2
  exit 1
fi
micromamba create --quiet --yes --channel conda-forge --prefix "$tools/git" 'git>=2.54'
micromamba create --quiet --yes --channel conda-forge --prefix "$tools/node" nodejs=24
micromamba create --quiet --yes --channel conda-forge --prefix "$tools/windows" --platform win-64 --no-deps nodejs=22
for version in 10 12; do
  npm install --silent --no-audit --no-fund --prefix "$tools/npm-$version" "npm@$version"
done
