kind: open
list:
  - rule: B moves it one square back, without turning
    tests: [B moves back]
  - rule: "`>` moves it one square to its right, without turning"
    tests: [steps to its right]
  - rule: "`<` moves it one square to its left, without turning"
    tests: [steps to its left]
  - rule: U turns it to face the opposite way, on the spot
    tests: [U turns about]
  - rule: Old and new commands mix freely
    tests: [commands mix]
