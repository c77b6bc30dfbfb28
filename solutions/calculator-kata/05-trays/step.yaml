kind: open
list:
  - rule: 3x12 is three trays of twelve
    tests: [three trays of twelve]
  - rule: Trays can stand wherever a count can
    tests: [wherever a count can]
  - rule: Trays that come to more than 200 are too many
    tests: [more than 200]
  - rule: Any other entry with an x or a capital X is not a count
    tests: [Any other entry]
rewrites:
  - says: scans the note once, a character at a time, and reports to a listener
    file: calculator.ts
    with: rewrites/scanner.ts
