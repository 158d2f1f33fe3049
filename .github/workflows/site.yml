name: Test and publish

on:
  pull_request:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
      - uses: Swatinem/rust-cache@v2
        with:
          cache-directories: |
            ~/.cache/one-in-two
            ~/.cache/trunk
      # The runner has Chrome, Firefox and Node. Only root may install the rest.
      - name: Install the system packages that the tests need
        run: |
          sudo apt-get update
          cargo xtask packages | xargs sudo apt-get install -y --no-install-recommends
      - run: cargo xtask test
      # What is published is the build that the tests have just run against.
      - if: github.event_name != 'pull_request'
        uses: actions/upload-pages-artifact@v5
        with:
          path: dist

  publish:
    if: github.event_name != 'pull_request'
    needs: test
    runs-on: ubuntu-latest
    concurrency: pages
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5
