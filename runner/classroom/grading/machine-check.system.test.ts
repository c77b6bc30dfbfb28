import { existsSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { sabotage } from "../../testing/sabotage.ts";
import { endOf, JAR_CODE, Workbook } from "../../testing/workbook.ts";

describe.each([
  [
    "no child can start",
    `const fork = cp.fork; cp.fork = (file, args, how) => fork(file, args, { ...how, execArgv: ["--no-such-flag"] });`,
    "could not start",
  ],
  [
    "the type checker cannot start",
    `const spawn = cp.spawn; cp.spawn = (file, args, how) => args.includes("--api") ? spawn(process.execPath, ["-e", "", "--", "--api"], how) : spawn(file, args, how);`,
    "type checker does not work",
  ],
  [
    "the disk is full",
    `const write = fs.writeFileSync; fs.writeFileSync = (path, ...rest) => { if (/scratch/.test(path)) throw failure("ENOSPC"); write(path, ...rest); };`,
    "the disk is full",
  ],
  [
    "even the reference fails",
    `const fork = cp.fork; cp.fork = (file, args, how) => fork(file, args, { ...how, execArgv: [...how.execArgv, "--import=data:text/javascript,const d=Object.defineProperty;Object.defineProperty=(o,k,v)=>k==='Jar'&&o||d(o,k,v)"] });`,
    "Even the reference solution fails step 1",
  ],
])("where %s", (_trouble, script, says) => {
  test("submit and grade stop, and nobody gets a zero", async () => {
    const workbook = new Workbook(endOf(2));
    workbook.write("assignment.yaml", "chapters: [jar]");
    workbook.write("class/a/chapters/jar/jar.ts", JAR_CODE);
    const env = sabotage(workbook, script);

    for (const words of ["submit student", "grade class", "grade class/a --gradescope"]) {
      const { code, stdout, stderr } = await workbook.kata(words, env);
      expect({ code, stdout, stderr }).toEqual({ code: 2, stdout: "", stderr: expect.stringContaining(says) });
      expect(stderr).not.toMatch(/^\s+at /m);
    }
    const outputs = ["student-submission.zip", "grades/grades.csv", "grades/results.json"];
    expect(outputs.filter((path) => existsSync(workbook.path(path)))).toEqual([]);
  });
});
