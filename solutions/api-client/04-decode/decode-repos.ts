import { DecodeError } from "./errors.ts";
import { isRecord } from "./json.ts";
import type { Repo } from "./repos.ts";

export function decodeRepos(payload: unknown): Repo[] {
  if (!Array.isArray(payload)) throw new DecodeError("expected a list");
  return payload.map(decodeRepo);
}

function decodeRepo(item: unknown): Repo {
  if (!isRecord(item)) throw new DecodeError("expected an object");
  const { name, description, stargazers_count: stars } = item;
  if (typeof name !== "string") {
    throw new DecodeError("expected name to be a string");
  }
  if (typeof description !== "string" && description !== null) {
    throw new DecodeError("expected description to be a string or null");
  }
  if (typeof stars !== "number") {
    throw new DecodeError("expected stargazers_count to be a number");
  }
  return { name, description, stars };
}
