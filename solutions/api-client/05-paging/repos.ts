import { decodeRepos } from "./decode-repos.ts";
import { readJson } from "./json.ts";
import { nextPage } from "./paging.ts";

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
  const { origin } = new URL(baseUrl);
  const init = { headers: headersFor(options) };
  const first = `${baseUrl}/orgs/${encodeURIComponent(org)}/repos`;

  const repos: Repo[] = [];
  let url: string | undefined = first;
  while (url) {
    const response = await fetch(url, init);
    repos.push(...decodeRepos(await readJson(response)));
    url = nextPage(response.headers, origin);
  }
  return repos;
}

function headersFor({ token }: ListOptions): Headers {
  const headers = new Headers({ accept: "application/vnd.github+json" });
  if (token) headers.set("authorization", `Bearer ${token}`);
  return headers;
}
