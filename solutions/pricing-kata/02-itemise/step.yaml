kind: open
list:
  - rule: A plain stay has one line, for the pitch
    tests: [the pitch line]
  - rule: What the people cost goes on a line for guests
    tests: [the guests line]
  - rule: What the dogs cost goes on a line for dogs
    tests: [the dogs line]
  - rule: The weekly offer is a negative line, for the free night
    tests: [the free night line]
  - rule: The members' discount is a negative line, and comes last
    tests: [the member line]
