kind: open
list:
  - rule: It stops short of a rock in its way
    tests: [stops short]
  - rule: Once stopped, it drops the rest of its commands
    tests: [drops the rest]
  - rule: Rocks that are not in its way change nothing
    tests: [not in its way]
  - rule: Rocks stop it going backwards, sideways and diagonally too
    tests: [whichever way]
  - rule: It can pass one rock at a corner, but cannot squeeze between two
    tests: [at a corner]
rewrites:
  - says: is an object that rotates a vector, and knows only two moves
    file: rover.ts
    with: rewrites/vector.ts
