import { once } from "node:events";
import { createServer } from "node:net";
import type { Browser } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { launchBrowser } from "../testing/browser.ts";
import { endOf, JAR_CODE, jarSpec, Workbook } from "../testing/workbook.ts";

let browser: Browser;
beforeAll(async () => {
  browser = await launchBrowser();
});
afterAll(() => browser.close());

async function openUi(workbook, words) {
  const { heard } = workbook.start(words);
  await expect.poll(() => heard.stdout + heard.stderr, { timeout: 90_000 }).toMatch(/http:\/\/127\.0\.0\.1:\d+/);
  const url = /http\S+/.exec(heard.stdout)[0];
  const page = await browser.newPage({ viewport: { width: 1280, height: 7000 } });
  onTestFinished(() => page.close());
  await page.goto(url);
  /** The tree from top to bottom, each row with the state that its icon shows. */
  const rows = () =>
    page
      .getByTestId("explorer-item")
      .evaluateAll(
        (items) =>
          items
            .filter((item) => item.getBoundingClientRect().top >= 0)
            .sort((a, b) => a.getBoundingClientRect().top - b.getBoundingClientRect().top)
            .map((item) => {
              const icons = { checkmark: "pass", close: "fail", "document-blank": "todo" };
              const [, state] =
                Object.entries(icons).find(([icon]) => item.querySelector(`[i-carbon\\:${icon}]`)) ?? [];
              return `${state} ${item.getAttribute("aria-label")}`;
            }),
        // The page may be loading again.
      )
      .catch(() => []);
  return { page, url, rows };
}

test("the UI shows their own tests and spec, and follows saves and moving on with no restart", async () => {
  const spec = jarSpec(
    `test("one is taken", () => { const jar = new Jar(); jar.add(3); jar.take(2); expect(jar.count()).toBe(1); });`,
  );
  const workbook = new Workbook(endOf(2, { "jar.ts": JAR_CODE.replace("-= sweets", "-= 1"), "02-take.spec.ts": spec }));
  const { page, rows } = await openUi(workbook, "ui jar");
  const text = () => page.locator("body").innerText();
  await expect
    .poll(rows)
    .toEqual([
      "fail 01 jar",
      "pass 1. Add sweets",
      "pass sweets add up",
      "fail 2. Take sweets",
      "fail one is taken",
      "todo To do: every sweet can be taken",
      "todo 3. Label the jar",
      "todo 4. Two flavours",
    ]);

  await page.getByText("one is taken").first().click();
  await expect.poll(text).toMatch(/one is taken.*02-take.spec.ts:3.*- 1\s+\+ 2/s);
  await page.getByTestId("btn-code").click();
  await expect.poll(text).toContain("jar.take(2)");
  await page.getByTestId("btn-report").click();

  workbook.write("chapters/jar/jar.ts", `for (;;); ${JAR_CODE}`);
  await expect.poll(rows).toContain("fail The spec does not load");
  workbook.write("chapters/jar/jar.ts", JAR_CODE);
  await expect
    .poll(rows)
    .toEqual(expect.arrayContaining(["pass one is taken", "todo To do: every sweet can be taken"]));
  workbook.write("chapters/jar/02-take.spec.ts", endOf(2).get("02-take.spec.ts"));
  await workbook.kata("next jar");
  await expect
    .poll(rows)
    .toEqual(expect.arrayContaining(["pass every sweet can be taken", "fail A bug gets past these tests"]));
  expect(await rows()).not.toContainEqual(expect.stringContaining("To do: "));
  await workbook.kata("reset jar");
  await expect
    .poll(async () => (await rows()).slice(1))
    .toEqual(["todo 1. Add sweets", "todo 2. Take sweets", "todo 3. Label the jar", "todo 4. Two flavours"]);
});

test("the whole book is listed, assigned work first, on another port when the first is busy", async () => {
  const busy = createServer().listen(0, "127.0.0.1");
  await once(busy, "listening");
  onTestFinished(() => busy.close());
  const workbook = new Workbook(endOf(2));
  await workbook.kata("assign wallet:6 by 2099-01-15");
  const listed = JSON.parse((await workbook.kata("list --json")).stdout).chapters.map(({ name }) => name);

  const { url, rows } = await openUi(workbook, `ui --port ${busy.address().port}`);

  expect(url).not.toContain(`:${busy.address().port}/`);
  await expect.poll(async () => (await rows()).flatMap((row) => / \d\d (\S+)$/.exec(row)?.[1] ?? [])).toEqual(listed);
  expect((await rows())[1]).toMatch(/Assigned: 6 steps left, due Thu 2099-01-15/);
  expect((await rows()).filter((row) => row.startsWith("fail"))).toEqual([]);
  await workbook.kata("assign wallet:2");
  await expect.poll(rows).toContainEqual(expect.stringContaining("Assigned: 2 steps left"));
});

test("in a codespace it answers to its one forwarded name, and to no other", async () => {
  const workbook = new Workbook(endOf(1), "C# course");
  const { heard } = workbook.start("ui jar", {
    CODESPACE_NAME: "box",
    GITHUB_CODESPACES_PORT_FORWARDING_DOMAIN: "forwarded.localhost",
  });
  await expect.poll(() => heard.stdout, { timeout: 90_000 }).toContain("Ctrl+C");
  const [, port] = /https:\/\/box-(\d+)\.forwarded\.localhost\//.exec(heard.stdout);
  const page = await browser.newPage();
  onTestFinished(() => page.close());

  // A browser takes every name under .localhost to mean this machine.
  const stranger = await page.goto(`http://other-${port}.forwarded.localhost:${port}/__vitest__/`);
  expect([stranger.status(), await stranger.text()]).toEqual([403, expect.stringContaining("only to localhost")]);
  await page.goto(`http://box-${port}.forwarded.localhost:${port}/__vitest__/`);
  await expect.poll(() => page.locator("body").innerText()).toContain("1. Add sweets");
});
