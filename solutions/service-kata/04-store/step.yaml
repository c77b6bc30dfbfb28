kind: open
list:
  - rule: A new service on the same store has the same items
    tests: [still there after a restart]
  - rule: After a restart, the order is kept and what has gone stays gone
    tests: [carries on after a restart]
  - rule: A change that cannot be saved gets 503, and has not happened
    tests: [cannot be saved]
  - rule: A store that cannot be read gets 503, until it is back
    tests: [cannot be read]
rewrites:
  - says: numbers its items, keeps a key for each, and caches them
    file: service.ts
    with: rewrites/key-for-each.ts
