kind: write
subject: a prompt
bugs:
  - says: shortens fix/login to login
    try: Switch to a branch with a slash in its name.
    file: prompt.ts
    find: branch || "detached"
    replace: branch.split("/").at(-1) || "detached"
  - says: prints nothing until the first commit
    try: Try a repository that is brand new.
    file: prompt.ts
    find: await git(["branch", "--show-current"], io)
    replace: (await git(["rev-parse", "--abbrev-ref", "HEAD"], io)).replace(/^HEAD$/, "")
  - says: works only in a repository's top folder
    try: Run it in a folder inside the repository.
    file: prompt.ts
    find: '["branch", "--show-current"]'
    replace: '["--git-dir=.git", "branch", "--show-current"]'
  - says: prints empty brackets when you are on no branch
    file: prompt.ts
    find: branch || "detached"
    replace: branch ?? "detached"
  - says: complains when it is outside a repository
    try: Silence has two streams.
    file: prompt.ts
    find: "} catch {"
    replace: "} catch (error) { io.err(String(error));"
rewrites:
  - says: asks git in another way
    file: prompt.ts
    find: const branch = await git(["branch", "--show-current"], io);
    replace: |-
      await git(["rev-parse", "--git-dir"], io);
      const branch = await git(["symbolic-ref", "--short", "HEAD"], io).catch(() => "");
