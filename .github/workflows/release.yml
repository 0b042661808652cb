name: Release
on:
  release:
    types: [released]
permissions:
  contents: write
jobs:
  major-tag:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - name: Move the major tag
        env:
          TAG: ${{ github.event.release.tag_name }}
        run: node scripts/release.mjs
