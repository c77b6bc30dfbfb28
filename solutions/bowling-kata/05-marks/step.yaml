kind: open
list:
  - rule: Each frame that has been begun shows its rolls as digits
    tests: [as digits]
  - rule: A miss is a dash
    tests: [A miss]
  - rule: A strike is an X
    tests: [A strike is]
  - rule: The roll that makes a spare is a slash
    tests: [makes a spare]
  - rule: In the tenth frame, fresh pins are marked afresh
    tests: [In the tenth frame]
  - rule: Impossible rolls are refused here too
    tests: [Impossible rolls]
rewrites:
  - says: plays the game a roll at a time, paying bonuses to the frames that are owed them
    file: bowling.ts
    with: rewrites/roll-by-roll.ts
