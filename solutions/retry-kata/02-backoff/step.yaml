kind: open
list:
  - rule: Each pause is `factor` times the one before
    tests: [factor times]
  - rule: No pause is longer than `maxPauseMs`, not even the first
    tests: [is longer than]
  - rule: With no `maxPauseMs`, there is no ceiling
    tests: [no ceiling]
  - rule: Every call starts afresh, even with the same policy
    tests: [afresh]
