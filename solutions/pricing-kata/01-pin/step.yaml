kind: open
list:
  - rule: Each pitch costs what it does today, in every month
    tests: [the pitch]
  - rule: Guests cost what they do today
    tests: [the guests]
  - rule: Dogs cost what they do today
    tests: [the dogs]
  - rule: Short stays and long stays cost what they do today
    tests: [the length]
  - rule: Members pay what they do today
    tests: [a member]
