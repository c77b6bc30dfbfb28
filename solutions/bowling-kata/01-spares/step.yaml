kind: open
list:
  - rule: A game of misses scores 0
    tests: [A game of misses]
  - rule: Each pin knocked down scores a point
    tests: [Each pin]
  - rule: A spare earns the next roll as a bonus
    tests: [earns the next roll]
  - rule: Ten pins across two frames are not a spare
    tests: [across two frames]
  - rule: Every spare earns its own bonus
    tests: [Every spare]
