import type { Main } from "./io.ts";
import { reasonFor } from "./reason.ts";
import { readSettings, type Settings } from "./settings.ts";
import { createIssue } from "./tracker.ts";

const USAGE = "usage: issue [--tracker <address>] [--body <text>] <title>";

export function issueCommand(defaultTracker: string): Main {
  return async (args, io) => {
    let settings: Settings;
    try {
      settings = readSettings(args, io.env, defaultTracker);
    } catch (error) {
      io.err(`issue: ${reasonFor(error)}`);
      io.err(USAGE);
      return 2;
    }

    const { tracker, title, body } = settings;
    const issue = await createIssue(tracker, { title, body });
    io.out(`Created #${issue.number}: ${issue.url}`);
    return 0;
  };
}
