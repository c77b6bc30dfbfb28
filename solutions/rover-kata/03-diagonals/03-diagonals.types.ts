import { exactly } from "kata/signatures";
import type { Heading } from "./rover.ts";

exactly<Heading, "N" | "NE" | "E" | "SE" | "S" | "SW" | "W" | "NW">(
  "rover.ts",
  `export type Heading = "N" | "NE" | "E" | "SE" | "S" | "SW" | "W" | "NW"`,
);
