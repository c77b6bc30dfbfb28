import type { Io } from "./io.ts";
import { slugify } from "./slugify.ts";

export async function main(args: string[], io: Io): Promise<number> {
  if (args.length === 0) {
    io.err("usage: slug <word>...");
    return 2;
  }
  const slug = slugify(args.join(" "));
  if (slug === "") {
    io.err("slug: found no letters or digits");
    return 1;
  }
  io.out(slug);
  return 0;
}
