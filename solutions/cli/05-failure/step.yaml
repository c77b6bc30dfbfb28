kind: write
bugs:
  - says: reports a failure, and then exits with 0
    file: issue.ts
    find: return 1;
    replace: return 0;
  - says: prints a failure on standard output
    file: issue.ts
    find: "io.err(`issue: ${tracker}"
    replace: "io.out(`issue: ${tracker}"
  - says: does not say which tracker failed
    try: Look for your server's url in stderr.
    file: issue.ts
    find: "${tracker} ${reasonFor(error)}"
    replace: "the tracker ${reasonFor(error)}"
  - says: crashes when the tracker is down
    try: Use serveHangUp.
    file: issue.ts
    find: "io.err(`issue: ${tracker}"
    replace: |-
      if (error instanceof Error && error.cause) throw error.cause;
      io.err(`issue: ${tracker}
  - says: keeps the tracker's reason for a refusal to itself
    try: Refuse with words of your own, and look for them in stderr.
    file: tracker.ts
    find: ": ${await response.text()}"
    replace: ""
  - says: 'prints "Created #undefined" for JSON that is not an issue'
    try: Answer with a good status and valid JSON, but no number or url.
    file: tracker.ts
    find: if (!isIssue(answer)) {
    replace: |-
      const parsed = (value: unknown): value is Issue => value !== undefined;
      if (!parsed(answer)) {
rewrites:
  - says: words every failure differently, and leaves out the status
    edits:
      - file: issue.ts
        find: "io.err(`issue: ${tracker} ${reasonFor(error)}`);"
        replace: io.err(reasonFor(error)); io.err(`(while posting to ${tracker})`);
      - file: tracker.ts
        find: could not be reached
        replace: Nobody is there.
      - file: tracker.ts
        find: "said no (${response.status}): "
        replace: "Turned away: "
      - file: tracker.ts
        find: did not answer with an issue
        replace: That made no sense.
