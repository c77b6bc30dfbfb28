kind: open
list:
  - rule: An empty note comes to 0
    tests: [An empty note]
  - rule: A single count is its own total
    tests: [A single count]
  - rule: Two counts with a comma between them are added
    tests: [Two counts]
  - rule: A note can have any number of counts
    tests: [any number of counts]
  - rule: Spaces around a count are ignored
    tests: [Spaces around]
