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
  - says: numbers the pages as they are first printed, and so is right only when they are printed in order
    try: Print a later page first.
    edits:
      - file: footers.ts
        find: for (let page
        replace: "let printed = 0; const numbers: number[] = []; for (let page"
      - file: footers.ts
        find: ${page}
        replace: ${(numbers[page] ??= ++printed)}
  - says: moves a footer on to the next page each time that it is printed
    try: Print one page twice.
    edits:
      - file: footers.ts
        find: printers.push(
        replace: let shown = page; printers.push(
      - file: footers.ts
        find: ${page}
        replace: ${shown++}
rewrites:
  - says: makes its functions without a loop
    file: footers.ts
    with: rewrites/no-loop.ts
