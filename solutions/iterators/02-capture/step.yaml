kind: harden
subject: a version of footers
bugs:
  - says: loops with var, so that every footer names a page past the end
    try: Call the functions, and look at what they say.
    file: footers.ts
    find: let page = 1
    replace: var page = 1
  - says: keeps its text in one variable outside the loop, so that every footer names the last page
    try: Look at a page that is not the last.
    edits:
      - file: footers.ts
        find: for (let page
        replace: let text = ""; for (let page
      - file: footers.ts
        find: printers.push(() => `Page ${page} of ${total}`);
        replace: text = `Page ${page} of ${total}`; printers.push(() => text);
  - says: counts pages as they are printed, and so is right only when each is printed once, in order
    try: Print a later page first, or one page twice.
    edits:
      - file: footers.ts
        find: for (let page
        replace: let printed = 0; for (let page
      - file: footers.ts
        find: ${page}
        replace: ${++printed}
rewrites:
  - says: makes its functions without a loop
    file: footers.ts
    with: rewrites/no-loop.ts
