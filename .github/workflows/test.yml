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

  qdrant:
    name: The store contract on a Qdrant server
    runs-on: ubuntu-24.04
    timeout-minutes: 15
    env:
      WITHOUT_SHARED: "true"
      QDRANT_URL: http://127.0.0.1:6333
      QDRANT_API_KEY: key-for-this-job
    services:
      qdrant:
        image: qdrant/qdrant:v1.19.0
        ports: ["6333:6333"]
        env:
          QDRANT__SERVICE__API_KEY: key-for-this-job
          QDRANT__TELEMETRY_DISABLED: "true"
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      - run: npm ci --ignore-scripts --no-audit --no-fund
      - run: curl --fail --retry 30 --retry-delay 1 --retry-all-errors "$QDRANT_URL/readyz"
      - run: npx vitest run test/store/qdrant/qdrant-store.test.ts -t "the store contract"

  compose:
    name: The Compose file
    runs-on: ubuntu-24.04
    timeout-minutes: 20
    env:
      COMPOSE_FILE: docker-compose.yml:.github/compose-without-discord.yml
    steps:
      - uses: actions/checkout@v4
      - run: cp .env.example .env
      - run: docker compose up --detach --build --wait --wait-timeout 300
      - name: Ask a question through Redis and Qdrant
        run: >-
          curl --fail-with-body --max-time 300 --json '{"question": "Who is Zeus?"}' http://127.0.0.1:8080/api/ask
          | jq --exit-status '.sources | length > 0'
      - if: always()
        run: docker compose logs
