kind: open
list:
  - rule: 1 is I
    tests: [1 is I]
  - rule: I is repeated for 2 and 3
    tests: [I is repeated]
  - rule: 5 is V
    tests: [5 is V]
  - rule: Letters add up, with the biggest first
    tests: [Letters add up]
  - rule: 10 is X, which can be repeated too
    tests: [10 is X]
