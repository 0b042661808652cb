name: Release
on:
  workflow_dispatch:
    inputs:
      version:
        description: The version to release, as in package.json
        required: true
        type: string
permissions:
  contents: read
concurrency: release
env:
  VERSION: ${{ inputs.version }}
jobs:
  # Only this job runs code from dependencies, and its token cannot write.
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 20
          package-manager-cache: false
      - name: Check the owner and the version
        run: node scripts/release.mjs check
      - name: Rebuild dist/ and the generated files
        run: |
          npm ci --no-audit --no-fund
          npm run generate
          npm run bundle
      - name: Check that the commit holds the same
        run: node scripts/release.mjs check-build

  release:
    needs: check
    runs-on: ubuntu-latest
    permissions:
      contents: write
    outputs:
      npm-tag: ${{ steps.create.outputs.npm-tag }}
    steps:
      - uses: actions/checkout@v5
      - name: Make the tag and the release
        id: create
        env:
          GITHUB_TOKEN: ${{ github.token }}
        run: node scripts/release.mjs create

  major-tag:
    needs: release
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v5
      - name: Move the major tag
        run: node scripts/release.mjs move-major-tag

  # Off until the repository has this variable. CONTRIBUTING.md has the steps.
  npm:
    needs: release
    if: vars.PUBLISH_TO_NPM == 'true'
    runs-on: ubuntu-latest
    permissions:
      contents: read
      id-token: write
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 24 # trusted publishing needs its npm
          package-manager-cache: false
      - name: Publish to npm
        env:
          NPM_TAG: ${{ needs.release.outputs.npm-tag }}
        run: npm publish --tag "$NPM_TAG"
