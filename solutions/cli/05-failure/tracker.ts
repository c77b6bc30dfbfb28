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
  }).catch((cause: unknown) => {
    throw new Error("could not be reached", { cause });
  });
  if (!response.ok) {
    throw new Error(`said no (${response.status}): ${await response.text()}`);
  }
  const answer: unknown = await response.json().catch(() => undefined);
  if (!isIssue(answer)) {
    throw new Error("did not answer with an issue");
  }
  return { number: answer.number, url: answer.url };
}

function isIssue(value: unknown): value is Issue {
  return (
    typeof value === "object" &&
    value !== null &&
    "number" in value &&
    typeof value.number === "number" &&
    "url" in value &&
    typeof value.url === "string"
  );
}
