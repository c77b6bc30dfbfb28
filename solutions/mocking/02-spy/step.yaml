kind: write
bugs:
  - says: pauses only once, just before Go!
    try: Count the calls. Knowing that there was one is not enough.
    edits:
      - file: countdown.ts
        find: await sleeper.sleep();
        replace: ""
      - file: countdown.ts
        find: out.write("Go!\n");
        replace: await sleeper.sleep(); out.write("Go!\n");
  - says: does not pause between 1 and Go!
    try: Exactly how many pauses should there be?
    file: countdown.ts
    find: await sleeper.sleep();
    replace: if (count > 1) await sleeper.sleep();
  - says: pauses a fourth time, after Go!
    try: Too many is as wrong as too few.
    file: countdown.ts
    find: out.write("Go!\n");
    replace: out.write("Go!\n"); await sleeper.sleep();
rewrites:
  - says: prints a number and its newline in two separate writes
    file: countdown.ts
    find: out.write(`${count}\n`);
    replace: out.write(String(count)); out.write("\n");
