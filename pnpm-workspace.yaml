packages:
  - packages/*
  - bench
  - conformance
  - docs
  - examples
  - examples/blog
  - release

# After a plain `npm install`, the set-up replaces node_modules without asking.
confirmModulesPurge: false
