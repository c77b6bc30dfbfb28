kind: open
list:
  - rule: A month's statement ends with the balance brought forward
    tests: [ends with]
  - rule: It has that month's lines, newest first
    tests: [that month's lines]
  - rule: Earlier lines are brought forward, and count in each balance
    tests: [earlier lines]
  - rule: Later lines are left out altogether
    tests: [later lines]
