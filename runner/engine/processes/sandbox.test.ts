import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { filesOf } from "../../files/files.ts";
import { sharedCoach, temporaryFolder } from "../../testing/workbook.ts";
import { sandboxWorks } from "./sandbox.ts";

const confined = sharedCoach({ confined: true });

/** Runs a test's body as a submission's would be, in a chapter that may start programs. */
async function attempt(body) {
  const spec = `import fs from "node:fs"; import cp from "node:child_process"; import http from "node:http";
    import { expect, test } from "vitest";
    const inChild = (code) => cp.spawnSync(process.execPath, ["-e", code], { env: {} }).status;
    test("it", async () => { ${body} });`;
  const job = {
    chapter: { name: "any", commands: ["node"] },
    files: filesOf({ "a.spec.ts": spec }),
    spec: "a.spec.ts",
    // A busy machine can take seconds to hand out enough memory to reach the limit.
    limitMs: 15_000,
  };
  const { stop, loadFailure, failures } = await confined().engine.run((run) => run.spec(job));
  return stop?.cause ?? (loadFailure ?? failures[0])?.message ?? "passes";
}

test("careful code may flush a file, as it may outside grading", async () => {
  const body = `const file = fs.openSync("a", "w"); fs.fsyncSync(file); fs.closeSync(file);
    const handle = await fs.promises.open("a", "w"); await handle.sync(); await handle.close();`;

  expect(await attempt(body)).toBe("passes");
});

describe.skipIf(!sandboxWorks(tmpdir()))("in bubblewrap", () => {
  test("it has a loopback of its own, and cannot reach ours", async () => {
    const ours = createServer((_, response) => response.end()).listen(0, "127.0.0.1");
    onTestFinished(() => ours.close());
    await once(ours, "listening");
    const own = `const server = http.createServer((_, response) => response.end("own")).listen(0, "127.0.0.1");
      await new Promise((ready) => server.on("listening", ready));
      expect(await (await fetch("http://127.0.0.1:" + server.address().port)).text()).toBe("own");
      server.close();`;

    expect(await attempt(own)).toBe("passes");
    expect(await attempt(`await fetch("http://127.0.0.1:${ours.address().port}");`)).toBe("fetch failed");
  });

  test("a program that it starts can neither read nor write our files", async () => {
    const [secret, planted] = ["secret", "planted"].map((name) => join(temporaryFolder(), name));
    writeFileSync(secret, "");
    const status = (code) => `inChild(${JSON.stringify(code)})`;
    const tries = ['fs.writeFileSync("own", "")', `fs.readFileSync("${secret}")`, `fs.writeFileSync("${planted}", "")`];

    expect(await attempt(`expect([${tries.map(status)}]).toEqual([0, 1, 1]);`)).toBe("passes");
    expect(existsSync(planted)).toBe(false);
  });

  test("it cannot see a process of ours", async () => {
    const ours = spawn(process.execPath, ["-e", "setInterval(() => {}, 1000)"]);
    onTestFinished(() => ours.kill());

    expect(await attempt(`process.kill(${ours.pid}, 0);`)).toMatch(/ESRCH/);
  });

  test("the limit on memory still holds", async () => {
    expect(await attempt("const all = []; for (;;) all.push(Buffer.alloc(5e7, 1));")).toBe("memory");
  });
});
