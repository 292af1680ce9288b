packages:
  - packages/*
  - tooling
  - docs

# pnpm would abort when it has no terminal to ask on.
confirmModulesPurge: false
ignoredBuiltDependencies:
  - esbuild
  - koffi
linkWorkspacePackages: true

# Development tools are listed in tooling/, because an install from a git URL fetches the root's.
# Hoisting lets every package's build and tests reach them.
shamefullyHoist: true
