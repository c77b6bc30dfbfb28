kind: write
subject: a version of sumAllTails
bugs:
  - says: leaves out the last number of a list instead of the first
    try: Use a list whose first and last numbers differ.
    file: sum.ts
    find: list.slice(1)
    replace: list.slice(0, -1)
  - says: counts only the second number of each list
    try: How long must a list be for its tail to need adding up?
    file: sum.ts
    find: list.slice(1)
    replace: list.slice(1, 2)
  - says: ignores every list after the first
    try: Pass more than one list.
    file: sum.ts
    find: lists.map(tail)
    replace: lists.slice(0, 1).map(tail)
  - says: gives NaN for an empty list
    try: What should an empty list give?
    file: sum.ts
    find: sumAll(...lists.map(tail))
    replace: lists.map((list) => sum(list) - list[0])
  - says: skips an empty list, where it should give 0
    try: Compare the whole result, with an empty list among the arguments.
    file: sum.ts
    find: lists.map(tail)
    replace: lists.filter((list) => list.length > 0).map(tail)
