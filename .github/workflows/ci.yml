name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-24.04
    # Debian 12 has git 2.39, and the Elixir 1.14 that the recorded results come from. .ci/run adds a current git.
    container:
      image: node:20-bookworm
      options: --init
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: mamba-org/setup-micromamba@v2
        with:
          init-shell: none
          micromamba-binary-path: /usr/local/bin/micromamba
      - name: Trust the workspace, which another user owns
        run: git config --global safe.directory '*'
      - run: bash .ci/run

  macos:
    runs-on: macos-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      - run: npm ci
      - run: npm test

  windows:
    runs-on: windows-latest
    timeout-minutes: 30
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      - run: npm ci
      # Most other tests make links, executable files or names that Windows lacks, or run a POSIX shell.
      - run: npx vitest run test/git test/action/right-base.test.ts test/cli/uncommitted.test.ts test/reconcile/lifecycle.test.ts
      - run: bash examples/demo.sh
