kind: write
tests: [run-issue.ts]
list:
  - rule: It posts the title and body to the tracker
    tests: [are posted]
  - rule: It prints the new issue on one line, and exits with 0
    tests: [is printed, the line holds]
  - rule: The tracker can be named in the environment
    tests: [in the environment]
  - rule: Arguments that `readSettings` refuses are a usage error
    tests: [a usage error]
bugs:
  - says: never posts anything
    rule: 1
    try: Look at what the server received.
    file: issue.ts
    find: await createIssue(tracker, { title, body })
    replace: '{ number: 0, url: "" }'
  - says: loses the body on the way to the tracker
    rule: 1
    try: Pass --body, and look at what the server received.
    file: issue.ts
    find: createIssue(tracker, { title, body })
    replace: 'createIssue(tracker, { title, body: "" })'
  - says: loses the title on the way to the tracker
    rule: 1
    try: Compare the whole of what the server received.
    file: issue.ts
    find: createIssue(tracker, { title, body })
    replace: 'createIssue(tracker, { title: "", body })'
  - says: prints the new issue on standard error too
    rule: 2
    try: Check each stream by itself.
    file: issue.ts
    find: io.out(`Created
    replace: for (const print of [io.out, io.err]) print(`Created
  - says: leaves the issue's number out of the line
    rule: 2
    try: Compare the whole line.
    file: issue.ts
    find: ${issue.number}
    replace: ""
  - says: prints the tracker's address in place of the issue's url
    rule: 2
    try: Compare the whole line.
    file: issue.ts
    find: ${issue.url}
    replace: ${tracker}
  - says: exits with 1 after a success
    rule: 2
    try: Check the code as well as the streams.
    file: issue.ts
    find: return 0;
    replace: return 1;
  - says: does not pass its environment to readSettings
    rule: 3
    try: Name your server in KATA_TRACKER, with no flag.
    file: issue.ts
    find: args, io.env, defaultTracker
    replace: args, {}, defaultTracker
  - says: crashes on a usage error
    rule: 4
    file: issue.ts
    find: return 2;
    replace: throw error;
  - says: exits with 1 for a usage error
    rule: 4
    file: issue.ts
    find: return 2;
    replace: return 1;
  - says: prints part of a usage error on standard output
    rule: 4
    try: Check both streams as well as the code.
    file: issue.ts
    find: io.err(USAGE);
    replace: io.out(USAGE);
  - says: exits with 2, and does not say why
    rule: 4
    try: Check that standard error is not empty.
    edits:
      - file: issue.ts
        find: "io.err(`issue: ${reasonFor(error)}`);"
        replace: ""
      - file: issue.ts
        find: io.err(USAGE);
        replace: ""
  - says: posts a blank issue after a usage error
    rule: 4
    try: Name your server, and look at what it received.
    file: issue.ts
    find: return 2;
    replace: |-
      const at = args.indexOf("--tracker");
      const named = at < 0 ? io.env.KATA_TRACKER : args[at + 1];
      await createIssue(named || defaultTracker, { title: "", body: "" }).catch(() => {});
      return 2;
rewrites:
  - says: words a usage error differently, on one line
    edits:
      - file: issue.ts
        find: "io.err(`issue: ${reasonFor(error)}`);"
        replace: ""
      - file: issue.ts
        find: io.err(USAGE);
        replace: io.err("Say what it is called, in quotes.");
  - says: exits with 1 unless the tracker answers with a number and a url
    edits:
      - file: tracker.ts
        find: return (await response.json()) as Issue;
        replace: |-
          const { number, url } = (await response.json()) as Partial<Issue>;
          if (!response.ok || typeof number !== "number" || typeof url !== "string") {
            throw new Error("the server's answer is not an issue");
          }
          return { number, url };
      - file: issue.ts
        find: const issue = await createIssue(tracker, { title, body });
        replace: |-
          const issue = await createIssue(tracker, { title, body }).catch((error) => {
            io.err(`issue: ${tracker}: ${reasonFor(error)}`);
          });
          if (!issue) return 1;
