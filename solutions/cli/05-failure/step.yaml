kind: write
list:
  - rule: Getting no answer is a failure that names the tracker
    tests: [that is down, not an address]
  - rule: So is a refusal, and the tracker's reason is passed on
    tests: [with its reason, is no refusal]
  - rule: So is an answer that is not JSON
    tests: [is not JSON, whatever its label]
  - rule: So is JSON that is not an issue
    tests: [the JSON]
bugs:
  - says: crashes when the tracker is down
    rule: 1
    try: Use serveHangUp.
    file: issue.ts
    find: "io.err(`issue: ${tracker}"
    replace: |-
      if (URL.canParse(tracker) && error instanceof Error && error.cause) throw error.cause;
      io.err(`issue: ${tracker}
  - says: reports a failure, and then exits with 0
    rule: 1
    file: issue.ts
    find: return 1;
    replace: return 0;
  - says: prints a failure on standard output too
    rule: 1
    try: Check both streams.
    file: issue.ts
    find: "io.err(`issue: ${tracker}"
    replace: "for (const print of [io.out, io.err]) print(`issue: ${tracker}"
  - says: does not say which tracker failed
    rule: 1
    try: Look for your server's url in stderr.
    file: issue.ts
    find: "${tracker} ${reasonFor(error)}"
    replace: "the tracker ${reasonFor(error)}"
  - says: crashes when the address is not a URL
    rule: 1
    try: Name no tracker, so that runIssue's default is used.
    file: issue.ts
    find: return post(settings, io);
    replace: |-
      new URL(settings.tracker);
      return post(settings, io);
  - says: keeps the tracker's reason for a refusal to itself
    rule: 2
    try: Refuse with words of your own, and look for them in stderr.
    file: tracker.ts
    find: ": ${await response.text()}"
    replace: ""
  - says: passes on a refusal's reason, and then exits with 0
    rule: 2
    try: Check the code after a refusal too.
    file: issue.ts
    find: return 1;
    replace: 'return reasonFor(error).startsWith("said no") ? 0 : 1;'
  - says: does not say which tracker refused
    rule: 2
    try: Look for your server's url in stderr after a refusal too.
    file: issue.ts
    find: "${tracker} ${reasonFor(error)}"
    replace: '${reasonFor(error).startsWith("said no") ? "it" : tracker} ${reasonFor(error)}'
  - says: makes up an issue when the answer is not JSON
    rule: 3
    try: Answer with a good status, and a page of HTML.
    file: tracker.ts
    find: .catch(() => undefined)
    replace: '.catch(() => ({ number: 0, url: "" }))'
  - says: goes by the answer's content-type, and not by its body
    rule: 3
    try: Send a good issue as plain text, with `new Response(JSON.stringify(issue))`.
    file: tracker.ts
    find: await response.json().catch(() => undefined)
    replace: 'response.headers.get("content-type")?.includes("json") ? await response.json().catch(() => ({ number: 0, url: "" })) : undefined'
  - says: 'prints "Created #undefined" for JSON that is not an issue'
    rule: 4
    try: Answer with a good status and valid JSON, but no number or url.
    file: tracker.ts
    find: if (!isIssue(answer)) {
    replace: |-
      const parsed = (value: unknown): value is Issue => value !== undefined;
      if (!parsed(answer)) {
  - says: takes an answer for an issue without looking at its number
    rule: 4
    try: Answer with a good url, and a number that is text.
    file: tracker.ts
    find: |-
      "number" in value &&
          typeof value.number === "number" &&
    replace: ""
  - says: takes an answer for an issue without looking at its url
    rule: 4
    try: Answer with a good number, and no url.
    file: tracker.ts
    find: |-
      "url" in value &&
          typeof value.url === "string"
    replace: "true"
  - says: takes an answer for an issue if both fields are there, whatever their types
    rule: 4
    try: Answer with a number that is a string.
    edits:
      - file: tracker.ts
        find: typeof value.number === "number"
        replace: "true"
      - file: tracker.ts
        find: typeof value.url === "string"
        replace: "true"
rewrites:
  - says: words every failure differently, leaves out the status, and throws plain text
    edits:
      - file: issue.ts
        find: "io.err(`issue: ${tracker} ${reasonFor(error)}`);"
        replace: io.err(reasonFor(error)); io.err(`(while posting to ${tracker})`);
      - file: tracker.ts
        find: new Error("could not be reached", { cause })
        replace: '"Nobody is there."'
      - file: tracker.ts
        find: "new Error(`said no (${response.status}): "
        replace: "String(`Turned away - "
      - file: tracker.ts
        find: new Error("did not answer with an issue")
        replace: '"That was gibberish."'
