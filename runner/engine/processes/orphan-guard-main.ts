// A process that outlives the runner by a moment. When the runner's end of the pipe closes, however it died,
// this kills the children that are still listed. A child in an endless loop cannot notice that by itself.
import { remove } from "../../files/busy.js";
import { killTree } from "./kill-tree.ts";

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

process.stdin.on("close", async () => {
  await Promise.all([...children].map(killTree));
  // Windows holds a process's working folder until a moment after it has gone.
  if (scratch) remove(scratch);
});
