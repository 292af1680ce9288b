name: Release

# Once CI passes on main, this keeps a pull request of the pending version bumps open. When that one is merged, it publishes
# the packages whose versions are new. It holds no token: npm trusts this file by its name, for each package.
# It never makes a package's first release. CONTRIBUTING.md says how to do that.
on:
  workflow_run:
    workflows: [CI]
    types: [completed]
    branches: [main]

permissions: {}

concurrency: release

jobs:
  release:
    # Only the commit that CI passed, and only if it is still the tip of main.
    if: >-
      github.event.workflow_run.conclusion == 'success' &&
      github.event.workflow_run.event == 'push' &&
      github.event.workflow_run.head_sha == github.sha
    runs-on: ubuntu-latest
    permissions:
      contents: write
      pull-requests: write
      id-token: write
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
      # Trusted publishing needs npm 11.5.1 or later, which comes with this Node.
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          check-latest: true
          package-manager-cache: false
      # Zig compiles the addon for every system.
      - uses: mamba-org/setup-micromamba@v2
        with:
          environment-name: zig
          create-args: -c conda-forge zig=0.15.2
          init-shell: none
      - run: echo "ZIG=$MAMBA_ROOT_PREFIX/envs/zig/bin/zig" >> "$GITHUB_ENV"
      - run: npm run build
      # Its version 2 needs version 3 of the changesets command, which does not run on Node 20.
      - uses: changesets/action@v1.9.0
        with:
          version: npm run release:version
          publish: npm run release:publish
          title: Release the pending changes
          commit: Release the pending changes
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
          NPM_CONFIG_PROVENANCE: "true"
