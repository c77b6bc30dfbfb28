kind: open
list:
  - rule: A withdrawal is a line with a minus sign
    tests: [minus sign]
  - rule: More than the balance is refused, and leaves no trace
    tests: [the balance]
  - rule: No more than 200.00 may be taken at once
    tests: [at once]
  - rule: A day's withdrawals count together towards the 200.00
    tests: [count together]
  - rule: The allowance starts afresh at midnight, UTC
    tests: [afresh]
  - rule: A refused withdrawal uses none of the allowance
    tests: [none of the allowance]
  - rule: Each account has an allowance of its own
    tests: [of its own]
