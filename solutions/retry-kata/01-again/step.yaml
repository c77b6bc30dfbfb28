kind: open
list:
  - rule: The first try is made at once, and its value is the result
    tests: [first try]
  - rule: After a failure it pauses, and then tries again
    tests: [tries again]
  - rule: When the last attempt fails, it rejects at once with that error
    tests: [last attempt]
  - rule: A pause is counted from the moment of the failure
    tests: [counted from]
  - rule: A task that throws, instead of rejecting, has failed too
    tests: [throws]
