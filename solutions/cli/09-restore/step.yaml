kind: write
subject: a backup
bugs:
  - says: saves only the current branch
    try: Make a second branch, and compare the lists of branches.
    file: snapshot.ts
    find: '"--mirror"'
    replace: '"--bare", "--single-branch"'
  - says: leaves out the tags
    file: snapshot.ts
    find: '"--mirror"'
    replace: '"--bare", "--no-tags"'
  - says: saves only the newest commit of each branch and tag
    try: Include an old commit that no branch or tag points at, and compare the lists of commits.
    file: snapshot.ts
    find: '"--mirror"'
    replace: '"--mirror", "--no-local", "--depth=1", "--no-single-branch"'
  - says: leaves its temporary copy behind
    try: Look in box.temp afterwards.
    file: snapshot.ts
    find: "await rm(copy, { recursive: true, force: true });"
    replace: ""
  - says: exits with 0 when the archive could not be written
    try: Give a folder's name as the archive.
    file: backup.ts
    find: await snapshot(gitDir, io));
    replace: await snapshot(gitDir, io)).catch((error) => io.err(reasonFor(error)));
  - says: tidies up after a success, but not when the archive could not be written
    try: Look in box.temp after a failure too.
    edits:
      - file: snapshot.ts
        find: "place: Place): Promise<Buffer> {"
        replace: "place: Place, litter: string[]): Promise<Buffer> {"
      - file: snapshot.ts
        find: "await rm(copy, { recursive: true, force: true });"
        replace: litter.push(copy);
      - file: backup.ts
        find: import { writeFile }
        replace: import { rm, writeFile }
      - file: backup.ts
        find: await writeFile(resolve(io.cwd, archive), await snapshot(gitDir, io));
        replace: |-
          const litter: string[] = [];
          await writeFile(resolve(io.cwd, archive), await snapshot(gitDir, io, litter));
          for (const copy of litter) await rm(copy, { recursive: true });
rewrites:
  - says: packs the repository's own .git folder, and words its messages differently
    edits:
      - file: snapshot.ts
        find: await git(["clone", "--mirror", gitDir, copy], place);
        replace: ""
      - file: snapshot.ts
        find: gzipSync(pack(copy))
        replace: "gzipSync(pack(gitDir), { level: 1 })"
      - file: backup.ts
        find: return 0;
        replace: io.out("Saved."); return 0;
      - file: backup.ts
        find: "`git-backup: cannot back up ${repo}: ${reasonFor(error)}`"
        replace: "`Nothing was saved from ${repo}`"
