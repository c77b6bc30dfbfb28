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
  - says: prints a usage error on standard output too
    rule: 1
    try: Check both streams as well as the code.
    file: backup.ts
    find: io.err("usage
    replace: for (const print of [io.out, io.err]) print("usage
  - says: exits with 2, and does not say why
    rule: 1
    try: Check that standard error is not empty.
    file: backup.ts
    find: io.err("usage
    replace: void ("usage
  - says: exits with 1 for a usage error
    rule: 1
    file: backup.ts
    find: return 2;
    replace: return 1;
  - says: complains of a plain folder, and then exits with 0
    rule: 2
    try: Name a plain folder, and check the exit code.
    file: backup.ts
    find: return 1;
    replace: "return args.length === 2 ? 0 : 1;"
  - says: prints a refusal on standard output too
    rule: 2
    try: Check both streams.
    file: backup.ts
    find: io.err(`git-backup
    replace: for (const print of [io.out, io.err]) print(`git-backup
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
  - says: crashes on a folder that does not exist
    rule: 2
    try: Name a folder that you never made.
    edits:
      - file: backup.ts
        find: import { git } from "./git.ts";
        replace: |-
          import { statSync } from "node:fs";
          import { resolve } from "node:path";
          import { git } from "./git.ts";
      - file: backup.ts
        find: try {
        replace: statSync(resolve(io.cwd, repo)); try {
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
  - says: accepts only a repository's top folder
    rule: 3
    try: Name a folder inside it, such as "shop/src".
    file: backup.ts
    find: '"rev-parse",'
    replace: '...(args.length === 2 ? ["--git-dir=.git"] : []), "rev-parse",'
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
  - says: exits with 0 for a lone argument, even outside a repository
    rule: 5
    try: Run it in box.root, with only an archive's name.
    file: backup.ts
    find: return 1;
    replace: "return args.length === 2 ? 1 : 0;"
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
          io.err("Working...");
          io.out("Saved.");
          return 0;
