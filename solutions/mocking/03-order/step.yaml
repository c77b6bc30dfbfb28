kind: harden
bugs:
  - says: takes all three pauses first, and then prints everything at once
    try: Let both doubles write to the same log.
    edits:
      - file: countdown.ts
        find: await sleeper.sleep();
        replace: ""
      - file: countdown.ts
        find: for (let count
        replace: |-
          for (let pause = 0; pause < START; pause++) await sleeper.sleep();
          for (let count
  - says: pauses before each number instead of after it
    try: Compare the whole log, from its first character to its last.
    edits:
      - file: countdown.ts
        find: await sleeper.sleep();
        replace: ""
      - file: countdown.ts
        find: out.write(`${count}\n`);
        replace: await sleeper.sleep(); out.write(`${count}\n`);
  - says: starts each pause, but does not wait for it to end
    try: Does your sleeper finish its work before anybody needs to await it?
    file: countdown.ts
    find: await sleeper.sleep();
    replace: sleeper.sleep();
  - says: prints Go! before the last pause has ended
    try: Compare the whole log, right to its end.
    edits:
      - file: countdown.ts
        find: await sleeper.sleep();
        replace: if (count > 1) await sleeper.sleep();
      - file: countdown.ts
        find: out.write("Go!\n");
        replace: out.write("Go!\n"); await sleeper.sleep();
rewrites:
  - says: prints a number and its newline in two separate writes
    file: countdown.ts
    find: out.write(`${count}\n`);
    replace: out.write(String(count)); out.write("\n");
