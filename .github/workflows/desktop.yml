name: Desktop

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          - system: ubuntu-latest
            app: release/linux-unpacked/tortuga-studio
          - system: windows-latest
            app: release/win-unpacked/Tortuga Studio.exe
          - system: macos-latest
            app: release/mac-arm64/Tortuga Studio.app/Contents/MacOS/Tortuga Studio
    runs-on: ${{ matrix.system }}
    timeout-minutes: 90
    defaults:
      run:
        shell: bash
    steps:
      - name: Keep the line endings that golden files have
        run: git config --global core.autocrlf false
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm

      - run: npm run setup
      - run: npm test

      - run: npx install-electron
      - name: Install a virtual display
        if: runner.os == 'Linux'
        run: sudo apt-get update && sudo apt-get install -y xvfb openbox xdotool weston
      - name: Let Chromium's sandbox start
        if: runner.os == 'Linux'
        run: sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0

      - name: Launch the checkout, and a game exported from it
        run: npm run test:electron

      - run: npm run dist
        env:
          # With no certificate this allows the ad hoc signature, without which the app cannot start.
          CSC_FOR_PULL_REQUEST: "true"
      - name: Launch the packaged studio
        run: npm run test:electron
        env:
          TORTUGA_APP: ${{ matrix.app }}

      - uses: actions/upload-artifact@v4
        with:
          name: tortuga-studio-${{ runner.os }}
          if-no-files-found: error
          path: |
            release/*.AppImage
            release/*.exe
            release/*.dmg
