import { decodeRepos } from "./decode-repos.ts";
import { readJson } from "./json.ts";

export interface Repo {
  readonly name: string;
  readonly description: string | null;
  readonly stars: number;
}

export interface ListOptions {
  readonly token?: string;
}

export async function listRepos(
  baseUrl: string,
  org: string,
  options: ListOptions = {},
): Promise<Repo[]> {
  const url = `${baseUrl}/orgs/${encodeURIComponent(org)}/repos`;
  const response = await fetch(url, { headers: headersFor(options) });
  return decodeRepos(await readJson(response));
}

function headersFor({ token }: ListOptions): Headers {
  const headers = new Headers({ accept: "application/vnd.github+json" });
  if (token) headers.set("authorization", `Bearer ${token}`);
  return headers;
}
