import { HttpError } from "./errors.ts";

export interface Play {
  readonly episode: string;
  readonly seconds: number;
}

export async function reportPlay(baseUrl: string, play: Play): Promise<void> {
  const response = await fetch(`${baseUrl}/plays`, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify(play),
  });
  await response.body?.cancel();
  if (!response.ok) throw new HttpError(response.status);
}
