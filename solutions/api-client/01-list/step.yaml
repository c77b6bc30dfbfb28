kind: given
tests: [serve.ts, wire-repo.ts]
