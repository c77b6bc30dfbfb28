kind: write
subject: a version of sumAllTails
list:
  - rule: A list is added up without its first number
    tests: [without its first number, one number]
  - rule: Each list gets its own sum, in the same order
    tests: [its own sum, no lists]
  - rule: An empty list gives 0, and keeps its place
    tests: [an empty list]
  - rule: The caller's lists are left as they were
    tests: [left as they were]
bugs:
  - says: adds up the head as well as the tail
    rule: 1
    try: Use a list that does not begin with 0.
    file: sum.ts
    find: list.slice(1)
    replace: list.slice(0)
  - says: leaves out the last number of a list instead of the first
    rule: 1
    try: Use a list whose first and last numbers differ.
    file: sum.ts
    find: list.slice(1)
    replace: list.slice(0, -1)
  - says: counts only the second number of each list
    rule: 1
    try: How long must a list be for its tail to need adding up?
    file: sum.ts
    find: list.slice(1)
    replace: list.slice(1, 2)
  - says: keeps the head of a list that has only one number
    rule: 1
    try: None, one, many. What should a list of one number give?
    file: sum.ts
    find: list.slice(1)
    replace: "list.slice(list.length === 1 ? 0 : 1)"
  - says: ignores every list after the first
    rule: 2
    try: Pass more than one list.
    file: sum.ts
    find: lists.map(tail)
    replace: lists.slice(0, 1).map(tail)
  - says: gives the sums in reverse order
    rule: 2
    try: Pass two lists whose tails have different sums, and compare the whole result.
    file: sum.ts
    find: lists.map(tail)
    replace: lists.map(tail).reverse()
  - says: gives [0] for no lists at all
    rule: 2
    try: Call it with no arguments.
    file: sum.ts
    find: sumAll(...lists.map(tail))
    replace: "lists.length === 0 ? [0] : sumAll(...lists.map(tail))"
  - says: gives NaN for an empty list
    rule: 3
    try: What should an empty list give?
    file: sum.ts
    find: sumAll(...lists.map(tail))
    replace: lists.map((list) => sum(list) - list[0])
  - says: skips an empty list, where it should give 0
    rule: 3
    try: Compare the whole result, with an empty list among the arguments.
    file: sum.ts
    find: lists.map(tail)
    replace: lists.filter((list) => list.length > 0).map(tail)
  - says: cuts the tail off the caller's own list
    rule: 4
    try: Keep the list in a variable, and look at it after the call.
    file: sum.ts
    find: list.slice(1)
    replace: "(list as number[]).splice(1)"
