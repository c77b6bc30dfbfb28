import { exactly, signature } from "kata/signatures";
import type { ListOptions, listRepos, Repo } from "./repos.ts";

exactly<ListOptions, { token?: string }>(
  "repos.ts",
  `export interface ListOptions {
  readonly token?: string;
}`,
);
signature<
  typeof listRepos,
  (baseUrl: string, org: string, options?: ListOptions) => Promise<Repo[]>
>("repos.ts", "options: ListOptions = {}");
