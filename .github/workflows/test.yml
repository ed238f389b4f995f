name: Test

on:
  pull_request:
  merge_group:
  push:
    branches: [main]

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
        node: ['20.20', '24']
    runs-on: ${{ matrix.os }}
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v6
        with:
          node-version: ${{ matrix.node }}
          cache: npm
      - run: npm ci
      - run: npm test

  package:
    name: lint, dist and installation
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v6
        with:
          node-version: '24'
          cache: npm
      - run: npm ci
      - run: npm run lint
      - run: npm run bundle -- --check
      - run: .ci/installation

  editors:
    name: real editors, cwltool and a registry
    runs-on: ubuntu-latest
    # The tests install these from Debian 12.
    container: node:24-bookworm
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
      - run: npm ci
      - run: npm run extension
      - run: npm run lint:extension
      - run: npm run test:editors
      - run: npm run test:differential
      - run: .ci/registry
