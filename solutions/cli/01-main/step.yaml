kind: given
tests: [run.ts]
