# A pull request is tested with one fixed seed, so that it never fails by chance. This tries new seeds every week.
name: Fresh seeds

on:
  schedule: [{ cron: '41 4 * * 2' }]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  properties:
    runs-on: ubuntu-latest
    # The differential test drives Debian 12's cwltool.
    container: node:24-bookworm
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v7
      - run: npm ci
      - run: apt-get update && apt-get install --yes --no-install-recommends cwltool
      - run: npm run test:properties -- $((GITHUB_RUN_NUMBER * 100)) 10
      - if: ${{ !cancelled() }}
        run: SEED=$((GITHUB_RUN_NUMBER * 100)) RUNS=500 npm run test:differential
