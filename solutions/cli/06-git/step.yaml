kind: given
tests: [sandbox.ts]
