kind: given
tests: [fake-exchange.ts, collect.ts]
