// The settings that Vitest's main process takes from a spec's comments, such as the environment to run it in.

export interface SpecComments {
  environment: { name: string; options: Record<string, unknown> | null };
  tags: string[];
}

export function readSpecComments(source: string): SpecComments {
  const name = /@(?:vitest|jest)-environment\s+([\w-]+)/.exec(source)?.[1] ?? "node";
  const json = /@(?:vitest|jest)-environment-options\s+(.+?)(?:\*\/)?$/m.exec(source)?.[1];
  const options = json ? { [name === "happy-dom" ? "happyDOM" : name]: JSON.parse(json) } : null;
  const tags = [...source.matchAll(/(?:\/\/|\*)\s*@module-tag\s+([\w/-]+)/g)].flatMap(([, tag]) => tag ?? []);
  return { environment: { name, options }, tags };
}
