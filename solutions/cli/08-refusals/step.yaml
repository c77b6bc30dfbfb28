kind: write
list:
  - rule: No arguments, or more than two, is a usage error
    tests: [is a usage error]
  - rule: A `repo` outside any repository is refused by name, with no archive
    tests: [refused by name]
  - rule: A repository is accepted, named by a path that starts from `io.cwd`
    tests: [by a relative path]
  - rule: A repository can be named by an absolute path too
    tests: [by an absolute path]
  - rule: With one argument, the repository is the one that `io.cwd` is in
    tests: [with no repository named]
bugs:
  - says: carries on when it has no arguments
    rule: 1
    file: backup.ts
    find: args.length < 1 || args.length > 2
    replace: args.length > 2
  - says: carries on when it has three arguments
    rule: 1
    file: backup.ts
    find: args.length < 1 || args.length > 2
    replace: args.length < 1
  - says: prints a usage error on standard output
    rule: 1
    try: Check the streams as well as the code.
    file: backup.ts
    find: io.err("usage
    replace: io.out("usage
  - says: accepts any folder at all
    rule: 2
    try: Name a plain folder, and check the exit code.
    file: backup.ts
    find: '"--absolute-git-dir"], io)'
    replace: '"--absolute-git-dir"], io).catch((error) => { if (args.length === 1) throw error; })'
  - says: does not say which folder it refused
    rule: 2
    try: Give the folder an unusual name, and look for that in stderr.
    file: backup.ts
    find: "`git-backup: cannot back up ${repo}: ${reasonFor(error)}`"
    replace: '"git-backup: refused"'
  - says: leaves an empty archive behind when it refuses a folder
    rule: 2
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
  - says: checks the working folder, whichever repository you name
    rule: 3
    try: Name a good repository from outside it.
    file: backup.ts
    find: '"-C", repo, '
    replace: ""
  - says: starts a relative path from process.cwd(), and not from io.cwd
    rule: 3
    try: From box.root, name the repository as plain "shop".
    file: backup.ts
    find: '"--absolute-git-dir"], io)'
    replace: '"--absolute-git-dir"], args.length === 2 ? { ...io, cwd: process.cwd() } : io)'
  - says: puts io.cwd in front of an absolute path
    rule: 4
    try: Name the repository by the path that box.repo gave you.
    edits:
      - file: backup.ts
        find: import { git } from "./git.ts";
        replace: |-
          import { join } from "node:path";
          import { git } from "./git.ts";
      - file: backup.ts
        find: '"-C", repo, '
        replace: '"-C", join(io.cwd, repo), '
  - says: takes a lone argument for the repository
    rule: 5
    try: Run it inside a repository, with only an archive's name.
    file: backup.ts
    find: 'args.length === 2 ? args[0] : "."'
    replace: args[0]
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
