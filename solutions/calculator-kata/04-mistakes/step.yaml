kind: open
list:
  - rule: A good note has no mistakes
    tests: [A good note]
  - rule: An entry that is not a count is listed, without its spaces
    tests: [not a count is listed]
  - rule: Nothing carries over from one note's list to the next
    tests: [carries over]
  - rule: Too many and missing each have their own reason
    tests: [their own reason]
  - rule: Every mistake is listed, in the order that it was typed
    tests: [Every mistake]
  - rule: Each mistake says which line it is on
    tests: [which line it is on]
  - rule: Blank lines and the sep line count as lines
    tests: [count as lines]
