// A process that outlives the runner by a moment. When the runner's end of the pipe closes, however it died,
// this kills the children that are still listed. A child in an endless loop cannot notice that by itself.
import { rmSync } from "node:fs";

const scratch = process.argv[2];
const children = new Set<number>();
let unread = "";

process.stdin.setEncoding("utf8").on("data", (text: string) => {
  const lines = (unread + text).split("\n");
  unread = lines.pop() ?? "";
  for (const pid of lines.map(Number)) {
    if (pid > 0) children.add(pid);
    else children.delete(-pid);
  }
});

process.stdin.on("close", () => {
  // A negative id names the child's process group: whatever it started goes too.
  for (const target of [...children].flatMap((pid) => [-pid, pid])) {
    try {
      process.kill(target, "SIGKILL");
    } catch {
      // It has gone already.
    }
  }
  if (scratch) rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
});
