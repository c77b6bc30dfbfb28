// Photographs Vitest UI on a part-finished workbook.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { after } from "../../runner/book/chapter.ts";
import { filesOf, overlay, textOf } from "../../runner/files/files.ts";
import { launchBrowser } from "../../runner/testing/browser.ts";
import { chapterNamed, KATA, scratchWorkbook, shellEnv } from "../scratch-workbook.ts";

export async function drawUi(file: string): Promise<void> {
  const wallet = chapterNamed("wallet").steps;
  const solved = after(wallet, 6);
  const spec = "06-overdraft.spec.ts";
  // Two rules have their tests, and the code is wrong about the second.
  const partWay = filesOf({
    [spec]: textOf(solved, spec)?.replace(/\ntest\("(the )?exact.*/s, "") ?? "",
    "wallet.ts": textOf(solved, "wallet.ts")?.replace("throw new", "this.#balance = btc(0); throw new") ?? "",
  });
  const root = scratchWorkbook({ wallet: overlay(solved, partWay) });
  const ui = spawn(process.execPath, [KATA, "ui", "wallet"], {
    cwd: root,
    env: shellEnv(),
    stdio: ["ignore", "pipe", "inherit"],
  });
  const [said] = await once(ui.stdout, "data");
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 1240 }, colorScheme: "dark" });
    await page.goto(/http\S+/.exec(String(said))?.[0] ?? "");
    await page
      .getByText(/changes nothing/)
      .first()
      .click();
    await page.getByText("Received").first().waitFor();
    await page.getByTestId("btn-code").click();
    await page.mouse.move(900, 780);
    await page.waitForTimeout(1000);
    await page.screenshot({ path: file });
  } finally {
    await browser.close();
    ui.kill();
  }
}
