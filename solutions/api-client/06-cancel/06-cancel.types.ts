import { exactly } from "kata/signatures";
import type { ListOptions } from "./repos.ts";

exactly<ListOptions, { token?: string; signal?: AbortSignal }>(
  "repos.ts",
  "readonly signal?: AbortSignal",
);
