kind: harden
subject: a version of restock
bugs:
  - says: never orders anything
    try: Which double could tell you that an order was placed?
    file: restock.ts
    find: order(item, FULL_SHELF - left);
    replace: ""
  - says: orders 20, however many are left
    try: Leave a few on the shelf, and check the order's arguments.
    file: restock.ts
    find: FULL_SHELF - left
    replace: FULL_SHELF
  - says: places every order twice
    try: "`toHaveBeenCalledWith` is content with any one matching call."
    file: restock.ts
    find: order(item, FULL_SHELF - left);
    replace: order(item, FULL_SHELF - left); order(item, FULL_SHELF - left);
  - says: orders more when exactly 5 are left
    try: Make the stub answer with the boundary.
    file: restock.ts
    find: left < RUNNING_LOW
    replace: left <= RUNNING_LOW
  - says: orders nothing when the shelf is empty
    try: What is the lowest answer that the stub could give?
    file: restock.ts
    find: left < RUNNING_LOW
    replace: left && left < RUNNING_LOW
  - says: orders the wrong item
    try: Check both of the order's arguments.
    file: restock.ts
    find: order(item, FULL
    replace: order("something else", FULL
  - says: orders nothing when 4 are left
    try: A boundary has two sides.
    file: restock.ts
    find: RUNNING_LOW = 5
    replace: RUNNING_LOW = 4
rewrites:
  - says: counts the shelf again instead of remembering the answer
    edits:
      - file: restock.ts
        find: FULL_SHELF - left
        replace: FULL_SHELF - count(item)
      - file: restock.ts
        find: left < RUNNING_LOW
        replace: left < FULL_SHELF && count(item) < RUNNING_LOW
