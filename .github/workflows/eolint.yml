name: eolint
on: [push, pull_request]
permissions:
  contents: read
jobs:
  eolint:
    runs-on: ubuntu-latest
    steps:
      # Only `uses: ./` needs the checkout.
      - uses: actions/checkout@v5
      - uses: ./
        with:
          scope: all
          fail-on: warning
