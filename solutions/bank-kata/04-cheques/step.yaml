kind: open
list:
  - rule: A cheque is on no statement until it clears
    tests: [on no statement]
  - rule: It clears as the third day begins, and is dated that day
    tests: [third day]
  - rule: Its money can be withdrawn only once it has cleared
    tests: [can be withdrawn]
  - rule: Cheques come before their day's other business, in the order paid in
    tests: [come before]
  - rule: A cheque belongs to the month in which it clears
    tests: [belongs to the month]
rewrites:
  - says: is one class with no seams, which settles cheques as it goes
    file: bank.ts
    with: rewrites/passbook.ts
