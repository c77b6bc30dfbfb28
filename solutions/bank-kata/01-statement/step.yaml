kind: open
list:
  - rule: A new account's statement is just the heading
    tests: [just the heading]
  - rule: A deposit is a line with its date, the change and the balance
    tests: [a deposit is a line]
  - rule: Amounts are in pounds, with two decimal places
    tests: [two decimal places]
  - rule: The newest line comes first, and each has the balance after it
    tests: [newest line comes first]
  - rule: A line is dated with the day of the deposit, in UTC
    tests: [is dated]
  - rule: Printing changes nothing, and accounts share nothing
    tests: [nothing is shared]
