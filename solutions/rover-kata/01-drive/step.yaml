kind: open
list:
  - rule: With no commands, the rover stays as it is
    tests: [no commands]
  - rule: R turns it a quarter turn right, on the spot
    tests: [R turns right]
  - rule: L turns it a quarter turn left, on the spot
    tests: [L turns left]
  - rule: F moves it one square, the way that it faces
    tests: [F moves forwards]
  - rule: It obeys a string of commands in order
    tests: [a string of commands]
  - rule: The starting pose is left as it was
    tests: [the starting pose]
