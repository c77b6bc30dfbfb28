// Kills the real runner at every change that it makes to the disk, and half-way through every write.
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { endOf, JAR_CODE, sharedCoach, startOf, Workbook } from "../testing/workbook.ts";

const coach = sharedCoach();

const SABOTEUR = `import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
let left = Number(process.env.KILL_AT);
for (const name of ["writeFileSync", "appendFileSync", "renameSync", "rmSync", "rmdirSync", "mkdirSync"]) {
  const real = fs[name];
  fs[name] = (target, ...rest) => {
    if (!/scratch|build/.test(target) && left-- === 0) {
      if (name.endsWith("FileSync")) real(target, Buffer.from(rest[0]).subarray(0, rest[0].length >> 1), ...rest.slice(1));
      process.kill(process.pid, "SIGKILL");
    }
    return real(target, ...rest);
  };
}
syncBuiltinESMExports();`;

test.each(["next jar", "goto jar 4", "reset jar", "undo jar"])(
  "killing `kata %s` at any point loses nothing",
  async (words) => {
    const mine = endOf(2, { "jar.ts": `// mine\n${JAR_CODE}`, "notes/ideas.txt": "sherbet" });
    let kills = 0;
    for (let survived = false; !survived; kills++) {
      const workbook = new Workbook(startOf(1, { "jar.ts": "// older" }));
      workbook.desk().goTo(2);
      for (const [path, bytes] of mine) workbook.write(`chapters/jar/${path}`, bytes);
      workbook.write("saboteur.mjs", SABOTEUR);

      const { code } = await workbook.kata(words, {
        KILL_AT: String(kills),
        NODE_OPTIONS: `--import=${pathToFileURL(workbook.path("saboteur.mjs"))}`,
      });
      survived = code === 0;

      expect([null, 0]).toContain(code);
      const desk = workbook.desk();
      expect((await desk.check(coach())).chapter).toBe("jar");

      const states = [desk.files(), ...[1, 2, 3].map(() => desk.undo() && desk.files())];
      expect(states.some((files) => [...mine].every(([path, bytes]) => files.get(path)?.equals(bytes)))).toBe(true);
      expect(states.map((files) => String(files.get("jar.ts")))).toContain("// older");
    }
    expect(kills).toBeGreaterThan(10);
  },
);
