import type { Clipping } from "./clipping.ts";

export type Item = Pick<Clipping, "title" | "author" | "kind" | "content">;

export function digest(items: readonly Item[]): string[] {
  const out: string[] = [];
  const ts: string[] = [];
  for (const c of items) if (ts.indexOf(c.title) < 0) ts.push(c.title);
  for (const t of ts.sort()) {
    let n = 0;
    for (const c of items) {
      if (c.title !== t) continue;
      if (n++ === 0) {
        let a = c.author || "Anon.";
        const p = a.split(", ");
        if (p.length === 2) a = `${p[1]} ${p[0]}`;
        out.push(`# ${t}, by ${a}`);
      }
      if (c.content) out.push((c.kind === "note" ? "* " : "> ") + c.content);
    }
    out.push(`${n} saved`);
  }
  return out.length ? out : ["Nothing clipped yet."];
}
