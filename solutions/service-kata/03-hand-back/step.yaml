kind: open
list:
  - rule: The list holds the items that are waiting, oldest first
    tests: [the list]
  - rule: Handing an item back answers 204, and takes it off the list
    tests: [handing back]
  - rule: An item that has gone home gets 410, and an unknown one 404
    tests: [gone home, never given out]
  - rule: A request that is refused changes nothing
    tests: [changes nothing]
  - rule: Any other path gets 404
    tests: [other path]
  - rule: Any other method gets 405
    tests: [other method]
