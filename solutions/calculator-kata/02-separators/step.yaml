kind: open
list:
  - rule: A new line separates counts too
    tests: [A new line]
  - rule: Blank lines are skipped
    tests: [Blank lines]
  - rule: A first line such as sep ; chooses the separator
    tests: [chooses the separator]
  - rule: Any punctuation mark can be the separator
    tests: [Any punctuation mark]
  - rule: A separator can be several marks long
    tests: [several marks long]
  - rule: A note's separator does not carry over to the next note
    tests: [carry over]
