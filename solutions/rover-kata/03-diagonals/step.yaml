kind: open
list:
  - rule: r turns it an eighth of a turn right, on the spot
    tests: [r bears right]
  - rule: l turns it an eighth of a turn left, on the spot
    tests: [l bears left]
  - rule: On a diagonal, F moves it one square corner to corner
    tests: [F crosses a corner]
  - rule: R, L and U turn as far from a diagonal as from any other heading
    tests: [from a diagonal]
  - rule: B, `>` and `<` work on a diagonal too
    tests: [on a diagonal]
