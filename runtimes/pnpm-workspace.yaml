# A workspace of its own, so that only those who run these tests download three runtimes.

# These two put in place a binary that came as an optional dependency.
onlyBuiltDependencies:
  - bun
  - deno

ignoredBuiltDependencies:
  - esbuild
  - sharp
  - workerd
