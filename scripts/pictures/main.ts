// npm run pictures: draws the README's pictures from real runs.
import { join } from "node:path";
import { packageRoot } from "../../runner/home.js";
import { drawLoop } from "./loop.ts";
import { drawUi } from "./ui.ts";

await drawLoop(join(packageRoot, "docs", "loop.svg"));
await drawUi(join(packageRoot, "docs", "ui.png"));
