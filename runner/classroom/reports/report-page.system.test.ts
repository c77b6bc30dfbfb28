import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { launchBrowser } from "../../testing/browser.ts";
import { laidOut, zipOf } from "../../testing/submissions.ts";
import { endOf, jarSpec, startOf, Workbook } from "../../testing/workbook.ts";

test("the report shows the class offline, and what students wrote stays text", async () => {
  const instructor = new Workbook();
  const TRAP = "<img src=x onerror=alert(1)>";
  const weak = jarSpec(
    `test("it", () => { const jar = new Jar(); jar.add(3); jar.take(1); expect(jar.count()).toBe(2); });`,
  );
  instructor.write("assignment.yaml", "chapters: [jar]");
  instructor.write(
    "in.zip",
    zipOf({
      ...laidOut(
        endOf(2, { "02-take.spec.ts": jarSpec(`test("${TRAP}", () => expect(new Jar().count()).toBe(1));`) }),
        `${TRAP}/chapters/jar/`,
      ),
      ...laidOut(endOf(4, { "02-take.spec.ts": weak }), "nearly/chapters/jar/"),
      ...laidOut(startOf(1), "untouched/chapters/jar/"),
      "torn.zip": Buffer.from("torn"),
    }),
  );
  await instructor.kata("grade in.zip");
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));

  await page.goto(pathToFileURL(instructor.path("grades/report.html")).href);

  const map = await page
    .locator(".map tbody tr")
    .evaluateAll((rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent).join("|")));
  expect(map).toEqual([`${TRAP} ⚑|15|✓|50|✗|✗`, "nearly ⚑|37.5|✓|75|✓|✓", "torn|–|–|–|–|–", "untouched|0|✗|✗|✗|✗"]);
  expect(await page.locator(".pair").innerText()).toMatch(/3\s+Take sweets.*1\s+will not give up its last sweet/s);
  expect(await page.locator("#student-0").innerText()).toContain(`Your test "${TRAP}" fails`);
  expect(await page.locator("img").count()).toBe(0);
  expect(requests).toHaveLength(1);
});
