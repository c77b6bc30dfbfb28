kind: write
subject: a version of readSettings
list:
  - rule: A title alone gets an empty body and the default tracker
    tests: [a title alone]
  - rule: The `--body` flag gives the body, before or after the title
    tests: [the title and body come from]
  - rule: The variable `KATA_TRACKER` beats the default, unless it is empty
    tests: [KATA_TRACKER set to]
  - rule: The `--tracker` flag beats them both
    tests: [the flag wins]
  - rule: It throws unless there is exactly one title
    tests: [is refused]
  - rule: It throws on a flag that it does not know
    tests: [an unknown flag is refused]
bugs:
  - says: loses the title
    rule: 1
    try: Compare all three settings.
    file: settings.ts
    find: "title: positionals[0]"
    replace: 'title: ""'
  - says: repeats the title when there is no body
    rule: 1
    try: Compare all three settings.
    file: settings.ts
    find: values.body ?? ""
    replace: values.body ?? positionals[0]
  - says: ignores the default tracker
    rule: 1
    try: Pass a default that is not empty, and expect it back.
    file: settings.ts
    find: "|| defaultTracker"
    replace: '|| ""'
  - says: ignores --body
    rule: 2
    file: settings.ts
    find: values.body ?? ""
    replace: '""'
  - says: takes the first argument for the title, even when it is --body
    rule: 2
    try: Put the flag before the title, and check the title too.
    file: settings.ts
    find: "title: positionals[0]"
    replace: 'title: args[0] === "--body" ? args[0] : positionals[0]'
  - says: ignores --body when it follows the title
    rule: 2
    try: Put the flag after the title too.
    file: settings.ts
    find: values.body ?? ""
    replace: 'args.findIndex((arg) => arg.startsWith("--body")) > args.indexOf(positionals[0]) ? "" : (values.body ?? "")'
  - says: never looks at the environment that it is given
    rule: 3
    file: settings.ts
    find: (env.KATA_TRACKER || defaultTracker)
    replace: defaultTracker
  - says: takes an empty KATA_TRACKER for an address
    rule: 3
    try: Set the variable to "", and expect a default that is not empty.
    file: settings.ts
    find: env.KATA_TRACKER || defaultTracker
    replace: env.KATA_TRACKER ?? defaultTracker
  - says: ignores --tracker
    rule: 4
    file: settings.ts
    find: "values.tracker ?? "
    replace: ""
  - says: lets the environment beat the flag
    rule: 4
    try: Set both at once, to different values.
    file: settings.ts
    find: values.tracker ?? (env.KATA_TRACKER || defaultTracker)
    replace: env.KATA_TRACKER || (values.tracker ?? defaultTracker)
  - says: passes over an empty --tracker
    rule: 4
    try: Give the flag "" for its value.
    file: settings.ts
    find: values.tracker ??
    replace: values.tracker ||
  - says: ignores --tracker when it follows the title
    rule: 4
    try: Put the flag after the title.
    file: settings.ts
    find: values.tracker ??
    replace: '(args.findIndex((arg) => arg.startsWith("--tracker")) > args.indexOf(positionals[0]) ? undefined : values.tracker) ??'
  - says: accepts a command line with no title
    rule: 5
    file: settings.ts
    find: positionals.length !== 1
    replace: positionals.length > 1
  - says: keeps the first of two titles, and drops the other
    rule: 5
    try: What arrives when somebody forgets the quotes round a title?
    file: settings.ts
    find: positionals.length !== 1
    replace: positionals.length === 0
  - says: passes over a flag that it does not know
    rule: 6
    try: Give one good title, and end with a made-up flag.
    file: settings.ts
    find: "allowPositionals: true,"
    replace: "allowPositionals: true, strict: false as true,"
rewrites:
  - says: throws another class of error, in other words
    edits:
      - file: settings.ts
        find: new Error("give exactly one title")
        replace: new RangeError("what is the issue called?")
      - file: settings.ts
        find: "const { values, positionals } = parseArgs({"
        replace: "const { values, positionals } = parse({"
      - file: settings.ts
        find: export interface Settings {
        replace: |-
          const parse: typeof parseArgs = (config) => {
            try {
              return parseArgs(config);
            } catch (cause) {
              throw new RangeError("check your flags", { cause });
            }
          };

          export interface Settings {
