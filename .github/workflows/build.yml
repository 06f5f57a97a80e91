name: Build

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  checks:
    name: Lint, types and tests
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
      # The oldest that we support, so that the tarball's test covers the hand-over to a newer one.
      - uses: actions/setup-node@v5
        with:
          node-version: 20
      - run: sudo apt-get update && sudo apt-get install -y poppler-utils
      - run: npm run lint
      - run: npm run typecheck
      - run: npm test

  desktop:
    name: Electron on ${{ matrix.os }}
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    defaults:
      run:
        shell: bash
    env:
      RERADIA_HOST: electron
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      - run: npm run build
      - run: node node_modules/electron/install.js

      - name: Run the specs under Electron
        if: runner.os != 'Linux'
        run: npm test -- test/app
      # From inside the asar. Playwright attaches through the inspector, so this build alone has that fuse on.
      - name: Run the specs under the packaged app
        if: runner.os == 'Linux'
        run: |
          npm run dist -- --dir -c.directories.output=out/inspectable -c.electronFuses.enableNodeCliInspectArguments=true
          xvfb-run --auto-servernum --server-args='-screen 0 1920x1080x24' npm test -- test/app
        env:
          RERADIA_PACKAGED_APP: ${{ github.workspace }}/out/inspectable/linux-unpacked/reradia-app

      - run: npm run dist
      - uses: actions/upload-artifact@v5
        with:
          name: reradia-${{ runner.os }}
          if-no-files-found: error
          path: |
            out/*.exe
            out/*.dmg
            out/*.AppImage
            out/*.deb
