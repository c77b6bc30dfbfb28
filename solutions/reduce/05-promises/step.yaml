kind: harden
subject: a version of reduce
bugs:
  - says: ignores the initial value, unless the list is empty
    try: Start from something that shows in the answer.
    file: reduce.ts
    find: let result = initial;
    replace: |-
      let result = items.length > 0 ? items[0] : initial;
      items = items.slice(1);
  - says: assumes that the list has a first item
    try: What should an empty list give?
    file: reduce.ts
    find: let result = initial;
    replace: |-
      let result = combine(initial, items[0]);
      items = items.slice(1);
  - says: goes through the items from right to left
    try: Adding gives the same answer in any order. What does not?
    file: reduce.ts
    find: of items
    replace: of [...items].reverse()
  - says: passes the item to combine first, and the result so far second
    try: Use a function that cares which argument is which.
    file: reduce.ts
    find: combine(result, item)
    replace: combine(item, result)
  - says: empties the caller's list as it goes
    try: Keep the list in a variable, and look at it afterwards.
    file: reduce.ts
    find: of items
    replace: of (items as A[]).splice(0)
  - says: turns the caller's list round, and leaves it that way
    try: Would your list look any different backwards?
    file: reduce.ts
    find: of items
    replace: of (items as A[]).reverse().toReversed()
