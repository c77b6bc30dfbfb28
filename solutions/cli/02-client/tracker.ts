export interface Draft {
  title: string;
  body: string;
}

export interface Issue {
  number: number;
  url: string;
}

export async function createIssue(
  address: string,
  { title, body }: Draft,
): Promise<Issue> {
  const response = await fetch(`${address.replace(/\/$/, "")}/issues`, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify({ title, body }),
  });
  return (await response.json()) as Issue;
}
