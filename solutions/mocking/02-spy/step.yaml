kind: write
list:
  - rule: The countdown pauses exactly three times
    tests: [pauses three times]
bugs:
  - says: never pauses
    rule: 1
    try: Ask your spy how often it was called.
    file: countdown.ts
    find: await sleeper.sleep();
    replace: ""
  - says: pauses only once, just before Go!
    rule: 1
    try: Count the calls. Knowing that there was one is not enough.
    edits:
      - file: countdown.ts
        find: await sleeper.sleep();
        replace: ""
      - file: countdown.ts
        find: out.write("Go!\n");
        replace: await sleeper.sleep(); out.write("Go!\n");
  - says: does not pause between 1 and Go!
    rule: 1
    try: Exactly how many pauses should there be?
    file: countdown.ts
    find: await sleeper.sleep();
    replace: if (count > 1) await sleeper.sleep();
  - says: pauses a fourth time, after Go!
    rule: 1
    try: Too many is as wrong as too few.
    file: countdown.ts
    find: out.write("Go!\n");
    replace: out.write("Go!\n"); await sleeper.sleep();
rewrites:
  - says: prints a number and its newline in two separate writes
    file: countdown.ts
    find: out.write(`${count}\n`);
    replace: out.write(String(count)); out.write("\n");
