export interface Repo {
  readonly name: string;
  readonly description: string | null;
  readonly stars: number;
}

interface WireRepo {
  name: string;
  description: string | null;
  stargazers_count: number;
}

export async function listRepos(baseUrl: string, org: string): Promise<Repo[]> {
  const response = await fetch(`${baseUrl}/orgs/${org}/repos`);
  return ((await response.json()) as WireRepo[]).map(toRepo);
}

function toRepo({ name, description, stargazers_count }: WireRepo): Repo {
  return { name, description, stars: stargazers_count };
}
