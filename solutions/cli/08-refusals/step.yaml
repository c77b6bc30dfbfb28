kind: write
bugs:
  - says: carries on when it has no arguments
    file: backup.ts
    find: args.length < 1 || args.length > 2
    replace: args.length > 2
  - says: carries on when it has three arguments
    file: backup.ts
    find: args.length < 1 || args.length > 2
    replace: args.length < 1
  - says: takes a lone argument for the repository
    try: Run it inside a repository, with only an archive's name.
    file: backup.ts
    find: 'args.length === 2 ? args[0] : "."'
    replace: args[0]
  - says: checks the working folder, whichever repository you name
    try: Name a good repository from outside it.
    file: backup.ts
    find: '"-C", repo, '
    replace: ""
  - says: does not say which folder it refused
    try: Give the folder an unusual name, and look for that in stderr.
    file: backup.ts
    find: "`git-backup: cannot back up ${repo}: ${reasonFor(error)}`"
    replace: '"git-backup: refused"'
  - says: leaves an empty archive behind when it refuses a folder
    try: After a refusal, is the archive there?
    edits:
      - file: backup.ts
        find: import { git } from "./git.ts";
        replace: |-
          import { writeFileSync } from "node:fs";
          import { resolve } from "node:path";
          import { git } from "./git.ts";
      - file: backup.ts
        find: try {
        replace: try { writeFileSync(resolve(io.cwd, args[args.length - 1]), "");
  - says: prints a usage error on standard output
    try: Check the streams as well as the code.
    file: backup.ts
    find: io.err("usage
    replace: io.out("usage
rewrites:
  - says: words its refusals differently
    edits:
      - file: backup.ts
        find: "usage: git-backup [repo] <archive>"
        replace: Give one or two paths.
      - file: backup.ts
        find: "`git-backup: cannot back up ${repo}: ${reasonFor(error)}`"
        replace: "`There is no history in ${repo}`"
  - says: goes on to create the archive, and says so
    edits:
      - file: backup.ts
        find: import { git } from "./git.ts";
        replace: |-
          import { writeFileSync } from "node:fs";
          import { resolve } from "node:path";
          import { git } from "./git.ts";
      - file: backup.ts
        find: return 0;
        replace: |-
          writeFileSync(resolve(io.cwd, args[args.length - 1]), "");
          io.out("Saved.");
          return 0;
