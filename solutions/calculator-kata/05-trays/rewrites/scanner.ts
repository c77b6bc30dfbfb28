export interface Mistake {
  line: number;
  entry: string;
  reason: "missing" | "not-a-count" | "too-many";
}

interface Listener {
  count?(eggs: number): void;
  mistake(mistake: Mistake): void;
}

function report(entry: string, line: number, listener: Listener): void {
  const factors = entry.split("x");
  const readable =
    factors.length <= 2 &&
    factors.every((factor) => factor !== "" && !/\D/.test(factor));
  const eggs = factors.reduce((product, factor) => product * Number(factor), 1);
  if (readable && eggs <= 200) listener.count?.(eggs);
  else
    listener.mistake({
      line,
      entry,
      reason: readable ? "too-many" : entry ? "not-a-count" : "missing",
    });
}

function scan(note: string, listener: Listener): void {
  const [header = "", separator = ","] = /^sep (.+)/.exec(note) ?? [];
  let line = 1;
  let typed = "";
  let separated = false;
  for (const character of `${note.slice(header.length)}\n`) {
    if (character === "\n") {
      if (separated || typed.trim()) report(typed.trim(), line, listener);
      line++;
      typed = "";
      separated = false;
    } else if ((typed + character).endsWith(separator)) {
      report(
        (typed + character).slice(0, -separator.length).trim(),
        line,
        listener,
      );
      typed = "";
      separated = true;
    } else typed += character;
  }
}

export function total(note: string): number {
  let sum = 0;
  scan(note, {
    count(eggs) {
      sum += eggs;
    },
    mistake({ entry }) {
      throw new RangeError(`cannot use ${entry}`);
    },
  });
  return sum;
}

export function mistakes(note: string): Mistake[] {
  const found: Mistake[] = [];
  scan(note, { mistake: (mistake) => found.push(mistake) });
  return found;
}
