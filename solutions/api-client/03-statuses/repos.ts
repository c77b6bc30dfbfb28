import { errorFor } from "./errors.ts";

export interface Repo {
  readonly name: string;
  readonly description: string | null;
  readonly stars: number;
}

export interface ListOptions {
  readonly token?: string;
}

interface WireRepo {
  name: string;
  description: string | null;
  stargazers_count: number;
}

export async function listRepos(
  baseUrl: string,
  org: string,
  options: ListOptions = {},
): Promise<Repo[]> {
  const url = `${baseUrl}/orgs/${encodeURIComponent(org)}/repos`;
  const response = await fetch(url, { headers: headersFor(options) });
  if (!response.ok) throw errorFor(response);
  return ((await response.json()) as WireRepo[]).map(toRepo);
}

function headersFor({ token }: ListOptions): Headers {
  const headers = new Headers({ accept: "application/vnd.github+json" });
  if (token) headers.set("authorization", `Bearer ${token}`);
  return headers;
}

function toRepo({ name, description, stargazers_count }: WireRepo): Repo {
  return { name, description, stars: stargazers_count };
}
