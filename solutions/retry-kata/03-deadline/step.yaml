kind: open
list:
  - rule: With time to spare, a deadline changes nothing
    tests: [time to spare]
  - rule: It gives up at once if a pause would end after the deadline
    tests: [would end after]
  - rule: A pause that would end exactly on the deadline is too long as well
    tests: [exactly on]
  - rule: Time spent in the task counts too
    tests: [in the task]
