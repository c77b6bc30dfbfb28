// npm run bench [chapters] [saves] [mutants] [launches] [memory] [grading]: prints the table in docs/speed.md.
import { availableParallelism, cpus } from "node:os";
import { type Row, TABLE_HEAD, tableRow } from "./figures.ts";
import { grading } from "./grading.ts";
import { launches } from "./launches.ts";
import { mutants } from "./mutants.ts";
import { chapters, memory, saves } from "./saves.ts";

const PARTS: Record<string, () => AsyncGenerator<Row>> = {
  chapters,
  saves,
  mutants,
  launches,
  ...(process.platform === "linux" && { memory, grading }),
};
const asked = process.argv.slice(2);
const unknown = asked.find((name) => !(name in PARTS));
if (unknown) {
  console.error(
    `There is no part called "${unknown}" on this system. The parts are: ${Object.keys(PARTS).join(", ")}.`,
  );
  process.exit(2);
}

console.log(
  `${availableParallelism()} cores of ${cpus()[0]?.model}, ${process.platform}, Node ${process.versions.node}\n\n${TABLE_HEAD}`,
);
for (const [name, part] of Object.entries(PARTS)) {
  if (asked.length === 0 || asked.includes(name)) for await (const row of part()) console.log(tableRow(row));
}
