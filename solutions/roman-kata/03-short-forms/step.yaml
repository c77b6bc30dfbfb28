kind: open
list:
  - rule: 4 is IV, and 9 is IX
    tests: [4 is IV]
  - rule: 40 is XL, and 90 is XC
    tests: [40 is XL]
  - rule: 400 is CD, and 900 is CM
    tests: [400 is CD]
  - rule: A number below 1 or above 3999 is refused
    tests: [below 1 or above 3999]
  - rule: Anything but a whole number is refused
    tests: [but a whole number]
