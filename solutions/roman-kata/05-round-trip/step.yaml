kind: open
list:
  - rule: Empty text is refused
    tests: [Empty text]
  - rule: Any character but the seven capital letters is refused
    tests: [seven capital letters]
  - rule: A letter repeated too often is refused
    tests: [repeated too often]
  - rule: Any other spelling that we would not write is refused
    tests: [Any other spelling]
rewrites:
  - says: spells each digit from a pattern, and checks numerals with a regular expression
    file: roman.ts
    with: rewrites/by-digit.ts
