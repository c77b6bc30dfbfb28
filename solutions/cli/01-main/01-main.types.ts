import { exactly, signature } from "kata/signatures";
import type { Io, Main, Place } from "./io.ts";
import type { main } from "./slug.ts";

interface LessonsPlace {
  readonly cwd: string;
  readonly env: Readonly<Record<string, string | undefined>>;
}

interface LessonsIo extends LessonsPlace {
  out: (line: string) => void;
  err: (line: string) => void;
}

exactly<Place, LessonsPlace>(
  "io.ts",
  `export interface Place {
  readonly cwd: string;
  readonly env: Env;
}`,
);
exactly<Io, LessonsIo>(
  "io.ts",
  `export interface Io extends Place {
  out(line: string): void;
  err(line: string): void;
}`,
);
exactly<Main, (args: string[], io: Io) => Promise<number>>(
  "io.ts",
  "export type Main = (args: string[], io: Io) => Promise<number>",
);
signature<typeof main, Main>(
  "slug.ts",
  "main(args: string[], io: Io): Promise<number>",
);
