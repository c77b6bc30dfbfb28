kind: write
tests: [run-issue.ts]
bugs:
  - says: prints the new issue on standard error
    try: Check each stream by itself.
    file: issue.ts
    find: io.out(`Created
    replace: io.err(`Created
  - says: prints the tracker's address in place of the issue's url
    try: Compare the whole line.
    file: issue.ts
    find: ${issue.url}
    replace: ${tracker}
  - says: loses the body on the way to the tracker
    try: Pass --body, and look at what the server received.
    file: issue.ts
    find: createIssue(tracker, { title, body })
    replace: 'createIssue(tracker, { title, body: "" })'
  - says: does not pass its environment to readSettings
    try: Name your server in KATA_TRACKER, with no flag.
    file: issue.ts
    find: args, io.env, defaultTracker
    replace: args, {}, defaultTracker
  - says: exits with 1 for a usage error
    file: issue.ts
    find: return 2;
    replace: return 1;
  - says: prints a usage error on standard output
    try: Check the streams as well as the code.
    edits:
      - file: issue.ts
        find: "io.err(`issue: ${reasonFor(error)}`);"
        replace: "io.out(`issue: ${reasonFor(error)}`);"
      - file: issue.ts
        find: io.err(USAGE);
        replace: io.out(USAGE);
rewrites:
  - says: words a usage error differently, on one line
    edits:
      - file: issue.ts
        find: "io.err(`issue: ${reasonFor(error)}`);"
        replace: ""
      - file: issue.ts
        find: io.err(USAGE);
        replace: io.err("Say what the issue is called, in quotes.");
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
