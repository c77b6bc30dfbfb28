import { join } from "node:path";
import { overview } from "../classroom/assignment/assigned-progress.ts";
import { readAssignment } from "../classroom/assignment/assignment.ts";
import { type Listener, Live } from "../desk/live.ts";
import { type Dashboard, type Sheet, startDashboard } from "../engine/dashboard.ts";
import { explainError, Refusal } from "../files/refusal.ts";
import { safe } from "../files/safe.ts";
import { forwardedHost, freePortFrom, hasDisplay } from "../ui/address.ts";
import { type Standing, sheetFor } from "../ui/progress-map.ts";
import type { Action } from "./action.ts";
import { chapterNamed, openDesk, openWorkbook, print, withCoach } from "./context.ts";

const USUAL_PORT = 51204;
const POLL_MS = 1000;

export const run: Action = async ([typed], flags) => {
  const context = openWorkbook();
  const { root, book } = context;
  const port = Number(flags.port ?? USUAL_PORT);
  if (!Number.isInteger(port) || port < 1 || port > 65535)
    throw new Refusal(`"${flags.port}" is not a port. Give a number from 1 to 65535.`);
  let all = overview(root, book);
  const desks = (typed === undefined ? [...book.chapters, ...book.dojos] : [chapterNamed(context, typed)]).flatMap(
    ({ name }) => {
      try {
        return openDesk(context, name);
      } catch (error) {
        if (typed !== undefined) throw error;
        warn(error);
        return [];
      }
    },
  );
  const standings = new Map<string, Standing>();
  const sheets = (): Sheet[] =>
    all.chapters.flatMap((entry) => {
      const desk = desks.find(({ listing }) => listing === entry.listing);
      const standing = standings.get(entry.listing.name);
      return desk && standing ? sheetFor(all, entry, desk, standing) : [];
    });

  return withCoach({ root, afterRun: "reuse" }, async (coach) => {
    let dashboard: Dashboard | undefined;
    for (const desk of desks) {
      const stand = (standing: Standing): void => {
        standings.set(desk.chapter.name, standing);
        dashboard?.show(sheets());
      };
      const listener: Listener = {
        onVerdict: (verdict, files) => stand({ verdict, files }),
        onTrouble: (trouble) => stand({ trouble }),
      };
      await new Live(desk, coach, listener, { onlooker: true, pollMs: POLL_MS }).current();
    }
    const openBrowser = hasDisplay();
    const free = await freePortFrom(port);
    const host = forwardedHost(free);
    const folder = join(coach.engine.scratch, "ui");
    dashboard = await startDashboard(sheets(), { folder, port: free, forwardedHost: host, openBrowser });
    dashboard.show(sheets());
    print([
      `Your progress is at ${dashboard.url}`,
      ...(host ? [`From outside this codespace, that is https://${host}${new URL(dashboard.url).pathname}`] : []),
      `${openBrowser ? "It" : "Open that in a browser. It"} follows your saves. Press Ctrl+C to stop.`,
    ]);

    let assignment = JSON.stringify(all.assignment);
    setInterval(() => {
      try {
        const latest = JSON.stringify(readAssignment(root, book));
        if (latest === assignment) return;
        // The chapters keep their places until the next start.
        const places = all.chapters.map(({ listing }) => listing);
        const fresh = overview(root, book);
        all = {
          ...fresh,
          chapters: fresh.chapters.toSorted((a, b) => places.indexOf(a.listing) - places.indexOf(b.listing)),
        };
        assignment = latest;
        dashboard?.show(sheets());
      } catch (error) {
        if (assignment !== explainError(error)) warn(error);
        assignment = explainError(error);
      }
    }, 2 * POLL_MS);
    return new Promise<never>(() => undefined);
  });
};

function warn(error: unknown): void {
  process.stderr.write(`${safe(explainError(error))}\n`);
}
