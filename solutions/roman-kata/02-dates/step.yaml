kind: open
list:
  - rule: 50 is L
    tests: [50 is L]
  - rule: 100 is C
    tests: [100 is C]
  - rule: 500 is D
    tests: [500 is D]
  - rule: 1000 is M
    tests: [1000 is M]
