// Machines that are not as they should be: busy files, and processes that will not end.
import { connect } from "node:net";
import { expect, test } from "vitest";
import { sabotage } from "./testing/sabotage.ts";
import { endOf, jarSpec, Workbook } from "./testing/workbook.ts";

test.each(["EBUSY", "EPERM"])("a file that another program holds for a moment (%s) is waited for", async (code) => {
  const workbook = new Workbook(endOf(2, { "jar.ts": "// mine", "notes/a.txt": "" }));
  const env = sabotage(
    workbook,
    `for (const name of ["renameSync", "rmSync", "rmdirSync", "appendFileSync", "readFileSync"]) {
      const real = fs[name];
      let calls = 0;
      fs[name] = (path, ...rest) => {
        if (/chapters.jar|[.]kata.(backups|locks)/.test(path) && ++calls % 3 !== 0) throw failure("${code}");
        return real(path, ...rest);
      };
    }`,
  );

  expect(await workbook.kata("goto jar 4", env)).toMatchObject({ code: 0, stderr: "" });
  expect(await workbook.kata("undo jar", env)).toMatchObject({ code: 0, stderr: "" });
  expect(workbook.read("chapters/jar/jar.ts")).toBe("// mine");
});

test("scratch space that cannot be removed does not fail a command", async () => {
  const workbook = new Workbook(endOf(1));
  const env = sabotage(
    workbook,
    `const real = fs.rmSync; fs.rmSync = (path, how) => { if (/scratch/.test(path)) throw failure("EBUSY"); real(path, how); };`,
  );

  expect(await workbook.kata("check jar", env)).toMatchObject({ code: 0, stderr: "" });
});

test("a process that a hung test started ends with it", async () => {
  const workbook = new Workbook(endOf(1));
  const mark = workbook.path("pid");
  workbook.write(
    "chapters/jar/mine.spec.ts",
    jarSpec(`import { spawn } from "node:child_process"; 
      spawn(process.execPath, ["-e", "require('net').createServer().listen(0, '127.0.0.1', function () { require('fs').writeFileSync(process.argv[1], String(this.address().port)) }); setTimeout(process.exit, 60000)", ${JSON.stringify(mark)}], { stdio: "ignore" });
      test("spins", () => { for (;;); });`),
  );
  const listening = () =>
    new Promise((resolve) => {
      const socket = connect(Number(workbook.read("pid")), "127.0.0.1", () => resolve(socket.destroy() && true));
      socket.on("error", () => resolve(false));
    });

  expect((await workbook.kata("check jar")).stdout).toContain("endless loop");

  await expect.poll(listening).toBe(false);
});

test("a hidden file that a test reads is seen by check, submit and grade, and left alone by reset", async () => {
  const workbook = new Workbook(endOf(2));
  workbook.write("assignment.yaml", "chapters:\n  - name: jar\n    through: 2");
  workbook.write("chapters/jar/.stock", "3");
  workbook.write("chapters/jar/samples/.old/jar.bak", "4");
  workbook.write("chapters/jar/.secret", "not for the instructor");
  workbook.edit(
    "chapters/jar/02-take.spec.ts",
    /$/,
    `import { readFileSync } from "node:fs";
    test("fixtures", () => expect(["./.stock", "./samples/.old/jar.bak"].map((path) => readFileSync(new URL(path, import.meta.url), "utf8"))).toEqual(["3", "4"]));`,
  );

  expect((await workbook.kata("check jar")).code).toBe(0);
  expect((await workbook.kata("submit student")).stdout).toContain("20/20");
  expect((await workbook.kata("grade student-submission.zip")).stdout).toContain("20/20");
  expect(workbook.read("student-submission.zip")).not.toContain(".secret");
  await workbook.kata("reset jar");
  expect(workbook.read("chapters/jar/.stock")).toBe("3");
});
