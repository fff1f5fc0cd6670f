packages:
  - packages/*
  - bench
  - conformance
  - docs
  - examples
  - examples/*
