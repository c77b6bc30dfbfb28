kind: open
list:
  - rule: A hook-up is 425 pence a night, on a line for electricity
    tests: [a hook-up is charged]
  - rule: A hut never pays for a hook-up
    tests: [a hut]
  - rule: The free night includes that night's electricity
    tests: [the free night]
  - rule: Members get their discount on electricity too
    tests: [a member]
