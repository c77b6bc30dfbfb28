kind: open
list:
  - rule: Nights that run on into July are at the summer rate
    tests: [into July]
  - rule: Nights that run on into September are at the usual rate
    tests: [into September]
  - rule: A hut's unused second night is priced by its own date
    tests: [unused second night]
  - rule: Everything else is worked out as before
    tests: [as before]
rewrites:
  - says: keeps a ledger, and posts each night to it in turn
    file: pricing.ts
    with: rewrites/ledger.ts
