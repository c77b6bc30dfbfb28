kind: open
list:
  - rule: A strike ends its frame, and earns the next two rolls
    tests: [A strike ends its frame]
  - rule: The bonus rolls can come from two different frames
    tests: [two different frames]
  - rule: A spare in the tenth frame gets one extra roll
    tests: [A spare in the tenth]
  - rule: A strike in the tenth frame gets two extra rolls
    tests: [A strike in the tenth]
  - rule: Extra rolls earn no bonus of their own
    tests: [Extra rolls earn no bonus]
