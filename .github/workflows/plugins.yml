# Builds all three jars. Unlike `npm test`, it needs Paper's and PlaceholderAPI's own repositories.
name: Plugins

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
    paths: ['plugins/**', '.github/workflows/plugins.yml']
  workflow_dispatch:

permissions:
  contents: read

jobs:
  jars:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 21
          cache: maven
      - run: mvn --batch-mode --no-transfer-progress --file plugins/pom.xml -P platforms verify
      - uses: actions/upload-artifact@v4
        with:
          name: tminus-plugins
          path: plugins/target/*.jar
          if-no-files-found: error
