// Photographs Vitest UI on a part-finished workbook.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { after, before } from "../../runner/book/chapter.ts";
import { filesOf, overlay, textOf } from "../../runner/files/files.ts";
import { launchBrowser } from "../../runner/testing/browser.ts";
import { chapterNamed, KATA, scratchWorkbook, shellEnv } from "../scratch-workbook.ts";

export async function drawUi(file: string): Promise<void> {
  const [hello, reduce, wallet] = [
    chapterNamed("hello").steps,
    chapterNamed("reduce").steps,
    chapterNamed("wallet").steps,
  ];
  const solved = after(wallet, 8);
  const slip = filesOf({
    "wallet.ts":
      textOf(solved, "wallet.ts")?.replace('{ kind: "withdrawal", amount }', '{ kind: "deposit", amount }') ?? "",
  });
  const root = scratchWorkbook({
    hello: after(hello, hello.length),
    reduce: after(reduce, reduce.length),
    wallet: overlay(before(wallet, 8), solved, slip),
  });
  const ui = spawn(process.execPath, [KATA, "ui"], {
    cwd: root,
    env: shellEnv(),
    stdio: ["ignore", "pipe", "inherit"],
  });
  const [said] = await once(ui.stdout, "data");
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 1070 }, colorScheme: "dark" });
    await page.goto(/http\S+/.exec(String(said))?.[0] ?? "");
    await page
      .getByText(/^8\. A history/)
      .first()
      .click();
    await page.getByText("Received").first().waitFor();
    await page.mouse.move(900, 780);
    await page.waitForTimeout(1000);
    await page.screenshot({ path: file });
  } finally {
    await browser.close();
    ui.kill();
  }
}
