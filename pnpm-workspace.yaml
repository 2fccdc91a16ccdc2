packages:
  - packages/*
  - apps/*
  - bench
  - test/client

# Their binaries come as optional dependencies, so no install script has to run.
ignoredBuiltDependencies:
  - esbuild
  - msgpackr-extract
updateNotifier: false
confirmModulesPurge: false
