name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    # The script installs Debian's packages, and the tests name their jars.
    container: node:20-bookworm
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      # Debian 12 has no JDK 25. The default JDK must stay Debian's 17, so this one goes in a folder of its own.
      - uses: actions/setup-java@v4
        id: jdk25
        with:
          distribution: temurin
          java-version: 25
      - name: Run every check
        env:
          JDK25: ${{ steps.jdk25.outputs.path }}
          LANG: C.UTF-8
        run: PATH="${PATH//$JDK25\/bin:/}" env -u JAVA_HOME .ci/run
        shell: bash
