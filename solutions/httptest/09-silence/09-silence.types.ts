import { signature } from "kata/signatures";
import type { Play } from "./plays.ts";
import type { createTracker, Tracker } from "./tracker.ts";

signature<
  Tracker["played"],
  (play: Play, options: { incognito: boolean }) => void
>("tracker.ts", "played(play: Play, options: { incognito: boolean }): void");
signature<Tracker["flush"], () => Promise<void>>(
  "tracker.ts",
  "flush(): Promise<void>",
);
signature<typeof createTracker, (baseUrl: string) => Tracker>(
  "tracker.ts",
  "export function createTracker(baseUrl: string): Tracker",
);
