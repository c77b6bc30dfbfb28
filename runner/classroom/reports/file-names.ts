/** A person's name as a file name that is harmless and valid on every system. */
export function fileNameFor(name: string): string {
  const plain = name.normalize("NFC").replace(/[^\p{L}\p{M}\p{N}]+/gu, "-");
  const short =
    [...plain]
      .slice(0, 50)
      .join("")
      .replace(/^-+|-+$/g, "") || "student";
  return /^(con|prn|aux|nul|com\d|lpt\d)$/i.test(short) ? `${short}-student` : short;
}

/** The same, for a whole class. Names that would clash, even on a disk that ignores case, are numbered. */
export function fileNamesFor(names: readonly string[]): string[] {
  const taken = new Set<string>();
  return names.map(fileNameFor).map((base) => {
    let name = base;
    for (let number = 2; taken.has(name.toLowerCase()); number++) name = `${base}-${number}`;
    taken.add(name.toLowerCase());
    return name;
  });
}
