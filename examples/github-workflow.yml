# Copy to .github/workflows/docs.yml. Replace OWNER/galley@main with your copy of Galley, pinned to a commit.
name: Docs

on:
  pull_request:
  push:
    branches: [main]

permissions:
  contents: read

jobs:
  review:
    if: >-
      github.event_name == 'pull_request' &&
      contains(fromJSON('["OWNER", "MEMBER", "COLLABORATOR"]'), github.event.pull_request.author_association)
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
        with:
          ref: ${{ github.sha }} # the pull request merged into its base
          fetch-depth: 0
          persist-credentials: false
      - uses: OWNER/galley@main
        with:
          since: HEAD^1

  repair:
    # Only someone who may write to main can cause a push to it.
    if: github.event_name == 'push'
    runs-on: ubuntu-latest
    concurrency: galley-drift-${{ github.ref }}
    permissions:
      contents: write
      pull-requests: write
    steps:
      - uses: actions/checkout@v5
        with:
          ref: ${{ github.sha }} # the commit that the merge made
          fetch-depth: 0
      - uses: OWNER/galley@main
        with:
          pull-request: true
