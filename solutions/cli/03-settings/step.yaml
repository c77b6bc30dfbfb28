kind: write
subject: a version of readSettings
bugs:
  - says: lets the environment beat the flag
    try: Set both at once, to different values.
    file: settings.ts
    find: values.tracker ?? (env.KATA_TRACKER || defaultTracker)
    replace: env.KATA_TRACKER || values.tracker || defaultTracker
  - says: never looks at the environment that it is given
    file: settings.ts
    find: (env.KATA_TRACKER || defaultTracker)
    replace: defaultTracker
  - says: takes an empty KATA_TRACKER for an address
    try: Set the variable to "", and expect a default that is not empty.
    file: settings.ts
    find: env.KATA_TRACKER || defaultTracker
    replace: env.KATA_TRACKER ?? defaultTracker
  - says: ignores --body
    file: settings.ts
    find: values.body ?? ""
    replace: '""'
  - says: accepts a command line with no title
    file: settings.ts
    find: positionals.length !== 1
    replace: positionals.length > 1
  - says: keeps the first of two titles, and drops the other
    try: What arrives when somebody forgets the quotes round a title?
    file: settings.ts
    find: positionals.length !== 1
    replace: positionals.length === 0
  - says: passes over a flag that it does not know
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
