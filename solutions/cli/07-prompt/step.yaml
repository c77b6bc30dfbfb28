kind: write
subject: a prompt
list:
  - rule: On a branch, it prints the whole name in brackets
    tests: [printed whole]
  - rule: That holds in any folder inside the repository
    tests: [a folder inside]
  - rule: That holds before the first commit
    tests: [with no commits]
  - rule: On no branch, it prints `(detached)`
    tests: [detached]
  - rule: Outside a repository, it prints nothing and still exits with 0
    tests: [outside a repository]
bugs:
  - says: leaves out the brackets round a branch
    rule: 1
    try: Compare the whole line.
    file: prompt.ts
    find: '`(${branch || "detached"})`'
    replace: branch || "(detached)"
  - says: shortens fix/login to login
    rule: 1
    try: Switch to a branch with a slash in its name.
    file: prompt.ts
    find: branch || "detached"
    replace: branch.split("/").at(-1) || "detached"
  - says: works only in a repository's top folder
    rule: 2
    try: Run it in a folder inside the repository.
    file: prompt.ts
    find: '["branch", "--show-current"]'
    replace: '["--git-dir=.git", "branch", "--show-current"]'
  - says: prints nothing until the first commit
    rule: 3
    try: Try a repository that is brand new.
    file: prompt.ts
    find: await git(["branch", "--show-current"], io)
    replace: (await git(["rev-parse", "--abbrev-ref", "HEAD"], io)).replace(/^HEAD$/, "")
  - says: prints empty brackets when you are on no branch
    rule: 4
    file: prompt.ts
    find: branch || "detached"
    replace: branch ?? "detached"
  - says: crashes when it is outside a repository
    rule: 5
    try: Run it in box.root.
    file: prompt.ts
    find: "} catch {"
    replace: "} catch (error) { throw error;"
  - says: complains when it is outside a repository
    rule: 5
    try: Silence has two streams.
    file: prompt.ts
    find: "} catch {"
    replace: "} catch (error) { io.err(String(error));"
  - says: prints empty brackets when it is outside a repository
    rule: 5
    try: Check standard output too.
    file: prompt.ts
    find: "} catch {"
    replace: '} catch { io.out("()");'
  - says: exits with 1 when it is outside a repository
    rule: 5
    try: Check the code as well as the streams.
    file: prompt.ts
    find: "} catch {"
    replace: "} catch { return 1;"
rewrites:
  - says: asks git in another way
    file: prompt.ts
    find: const branch = await git(["branch", "--show-current"], io);
    replace: |-
      await git(["rev-parse", "--git-dir"], io);
      const ref = await git(["symbolic-ref", "HEAD"], io).catch(() => "");
      const branch = ref.slice("refs/heads/".length);
