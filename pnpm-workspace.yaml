packages:
  - packages/*
  - apps/*
  # The root, so that changesets versions the umbrella with the rest. In braces, because turbo
  # takes a bare `.` for a package and runs the root's scripts, which run turbo.
  - '{.,umbrella}'

engineStrict: true

allowBuilds:
  esbuild: false
