kind: write
subject: a backup
list:
  - rule: It writes a file at the last argument, starting from `io.cwd`
    tests: [a file is written]
  - rule: The archive can be named by an absolute path too
    tests: [by an absolute path]
  - rule: The file is a gzipped tar of what `.git` holds
    tests: [gzipped tar, pack lays, pack takes, unpack refuses, unpack writes]
  - rule: Once it is unpacked, git finds every commit there
    tests: [the same commits, outlives the repository]
  - rule: Git finds every branch and every tag there too
    tests: [branches and tags]
  - rule: An archive that cannot be written is a failure
    tests: [cannot be written]
  - rule: Whether it succeeds or fails, it leaves nothing in `os.tmpdir()`
    tests: [no litter]
bugs:
  - says: exits with 0, and writes no file
    rule: 1
    try: Look for the archive with existsSync.
    file: backup.ts
    find: await writeFile(resolve(io.cwd, archive), await snapshot(gitDir, io));
    replace: ""
  - says: puts the archive in the repository, and not in the working folder
    rule: 1
    try: Run it from box.root with "shop" and "b.tar.gz", and look in box.root.
    file: backup.ts
    find: resolve(io.cwd, archive)
    replace: resolve(io.cwd, repo, archive)
  - says: keeps a file that is there already, and writes no new one
    rule: 1
    try: Put a file there first, and see that it has changed afterwards.
    edits:
      - file: backup.ts
        find: import { writeFile }
        replace: import { stat, writeFile }
      - file: backup.ts
        find: await writeFile(
        replace: |-
          const old = await stat(resolve(io.cwd, archive)).catch(() => undefined);
          if (!old?.isFile()) await writeFile(
  - says: puts io.cwd in front of the archive's absolute path
    rule: 2
    try: Pass join(box.root, "b.tar.gz") as the archive.
    edits:
      - {
          file: backup.ts,
          find: "import { resolve }",
          replace: "import { join }",
        }
      - {
          file: backup.ts,
          find: "resolve(io.cwd, archive)",
          replace: "join(io.cwd, archive)",
        }
  - says: forgets to compress the archive
    rule: 3
    try: Put the file through gunzipSync.
    file: snapshot.ts
    find: gzipSync(pack(copy))
    replace: pack(copy)
  - says: packs a working folder, with .git inside it
    rule: 3
    try: Unpack the archive, and look for HEAD at the top.
    file: snapshot.ts
    find: '"--mirror"'
    replace: '"--quiet"'
  - says: packs the working files too
    rule: 3
    try: Put a file in the repository, and see that it is not in the archive.
    edits:
      - file: snapshot.ts
        find: import { mkdtemp,
        replace: import { cp, mkdtemp,
      - file: snapshot.ts
        find: return gzipSync(
        replace: |-
          const filter = (path: string) => !path.endsWith(".git");
          if (gitDir.endsWith("/.git")) await cp(join(gitDir, ".."), copy, { recursive: true, filter });
          return gzipSync(
  - says: saves only the newest commit of each branch and tag
    rule: 4
    try: Commit twice, and compare the lists of commits.
    file: snapshot.ts
    find: '"--mirror"'
    replace: '"--mirror", "--no-local", "--depth=1", "--no-single-branch"'
  - says: only points to the commits in the original repository
    rule: 4
    try: Remove the original before you ask git about the restored folder.
    file: snapshot.ts
    find: '"--mirror"'
    replace: '"--mirror", "--shared"'
  - says: saves only the current branch
    rule: 5
    try: Make a second branch, and compare the lists of branches.
    file: snapshot.ts
    find: '"--mirror"'
    replace: '"--bare", "--single-branch"'
  - says: leaves out the tags
    rule: 5
    try: Make a tag, and look for it in the restored folder.
    file: snapshot.ts
    find: '"--mirror"'
    replace: '"--bare", "--no-tags"'
  - says: exits with 0 when the archive could not be written
    rule: 6
    try: Give a folder's name as the archive.
    file: backup.ts
    find: await snapshot(gitDir, io));
    replace: await snapshot(gitDir, io)).catch((error) => io.err(reasonFor(error)));
  - says: exits with 1 when it cannot write, and does not say why
    rule: 6
    try: Check that standard error is not empty.
    file: backup.ts
    find: await writeFile(resolve(io.cwd, archive), await snapshot(gitDir, io));
    replace: |-
      const writing = writeFile(resolve(io.cwd, archive), await snapshot(gitDir, io));
      if (await writing.catch(() => "failed")) return 1;
  - says: leaves its temporary copy behind
    rule: 7
    try: Look in box.temp afterwards.
    file: snapshot.ts
    find: "await rm(copy, { recursive: true, force: true, maxRetries: 3 });"
    replace: ""
  - says: tidies up after a success, but not when the archive could not be written
    rule: 7
    try: Look in box.temp after a failure too.
    edits:
      - file: snapshot.ts
        find: "place: Place): Promise<Buffer> {"
        replace: "place: Place, litter: string[]): Promise<Buffer> {"
      - file: snapshot.ts
        find: "await rm(copy, { recursive: true, force: true, maxRetries: 3 });"
        replace: litter.push(copy);
      - file: backup.ts
        find: import { writeFile }
        replace: import { rm, writeFile }
      - file: backup.ts
        find: await writeFile(resolve(io.cwd, archive), await snapshot(gitDir, io));
        replace: |-
          const litter: string[] = [];
          await writeFile(resolve(io.cwd, archive), await snapshot(gitDir, io, litter));
          for (const copy of litter) await rm(copy, { recursive: true, force: true, maxRetries: 3 });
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
        replace: io.err("Working..."); io.out("Saved."); return 0;
      - file: backup.ts
        find: "`git-backup: cannot back up ${repo}: ${reasonFor(error)}`"
        replace: "`Nothing was saved from ${repo}`"
