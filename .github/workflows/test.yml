# Everything that needs no ../shared folder. CONTRIBUTING.md says what that leaves unchecked.
name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    env:
      WITHOUT_SHARED: "true"
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      - uses: actions/cache@v4
        with:
          path: ~/.cache/promptheon
          key: models-${{ hashFiles('src/models/**/*files*.ts', 'test/support/qdrant-python.ts') }}
      # The runner has Chrome already.
      - run: sudo apt-get update && sudo apt-get install -y redis-server python3-venv
      - run: bash .ci/run
