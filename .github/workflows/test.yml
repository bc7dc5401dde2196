name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, ubuntu-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x

      # The runners' own PowerShell has a native launcher, which Start-Job needs on Arm.
      - run: ./build.ps1 Lint
        shell: pwsh
      - run: ./build.ps1 Test
        shell: pwsh
