kind: open
tests: [serve.ts]
list:
  - rule: Logging an item answers 201, with the item and its Location
    tests: [logging an item]
  - rule: An item can be looked up at its Location
    tests: [can be looked up]
  - rule: Each item has an id of its own
    tests: [id of its own]
  - rule: An id that this service never gave out gets 404
    tests: [gets 404]
  - rule: Each new service starts empty, and two services share nothing
    tests: [share nothing]
