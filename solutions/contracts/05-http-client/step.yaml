kind: given
tests: [serve.ts, customer-service.ts]
