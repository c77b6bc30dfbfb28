kind: open
list:
  - rule: A roll must be a whole number from 0 to 10
    tests: [a whole number]
  - rule: A frame cannot knock down more pins than are standing
    tests: [more pins than are standing]
  - rule: An unfinished game has no score
    tests: [An unfinished game]
  - rule: No roll can follow the end of the game
    tests: [the end of the game]
  - rule: Extra rolls get fresh pins only when all ten are down
    tests: [fresh pins]
