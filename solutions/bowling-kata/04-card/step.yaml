kind: open
list:
  - rule: Before the first roll, the card is empty
    tests: [Before the first roll]
  - rule: Each frame shows its rolls and the running total
    tests: [the running total]
  - rule: A frame that is half played has no total yet
    tests: [half played]
  - rule: A spare or a strike has no total until its bonus is rolled
    tests: [until its bonus is rolled]
  - rule: The tenth frame holds its extra rolls, and waits for them
    tests: [The tenth frame]
  - rule: Impossible rolls are refused, even in an unfinished game
    tests: [Impossible rolls]
