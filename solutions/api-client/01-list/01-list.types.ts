import { exactly, signature } from "kata/signatures";
import type { listRepos, Repo } from "./repos.ts";

exactly<Repo, { name: string; description: string | null; stars: number }>(
  "repos.ts",
  `export interface Repo {
  readonly name: string;
  readonly description: string | null;
  readonly stars: number;
}`,
);
signature<typeof listRepos, (baseUrl: string, org: string) => Promise<Repo[]>>(
  "repos.ts",
  "async function listRepos(baseUrl: string, org: string): Promise<Repo[]>",
);
