export interface Repo {
  readonly name: string;
  readonly description: string | null;
  readonly stars: number;
}

export async function listRepos(baseUrl: string, org: string): Promise<Repo[]> {
  return [];
}
