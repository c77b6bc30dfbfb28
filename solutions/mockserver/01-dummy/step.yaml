kind: given
tests: [serve.ts, request-to.ts]
