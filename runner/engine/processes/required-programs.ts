// Whether the programs that a chapter's specs run are installed.
import spawn from "cross-spawn";
import { Refusal } from "../../files/refusal.ts";

const found = new Set<string>();

export function requireCommands(chapter: { name: string; commands: readonly string[] }): void {
  for (const command of chapter.commands.filter((name) => !found.has(name))) {
    // On Windows, npm and many others are .cmd scripts, which Node alone does not find.
    if (spawn.sync(command, ["--version"], { stdio: "ignore", windowsHide: true }).error) {
      throw new Refusal(
        `The ${chapter.name} chapter needs ${command}, which is not installed or not on your PATH. The other chapters work without it.`,
      );
    }
    found.add(command);
  }
}
