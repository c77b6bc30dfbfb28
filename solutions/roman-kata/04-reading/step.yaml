kind: open
list:
  - rule: A single letter is read as its value
    tests: [A single letter]
  - rule: Several letters are added up
    tests: [Several letters]
  - rule: Each of the six short forms is read
    tests: [six short forms]
  - rule: Short forms are read inside a longer numeral
    tests: [inside a longer numeral]
