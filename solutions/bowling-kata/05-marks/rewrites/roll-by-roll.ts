export interface CardFrame {
  rolls: number[];
  total: number | null;
}

class Box {
  readonly rolls: number[] = [];
  marks = "";
  points = 0;
  owed = 2;
}

class Game {
  readonly boxes: Box[] = [];
  #current: Box | undefined;
  #firstRoll: number | undefined;

  constructor(rolls: readonly number[]) {
    for (const pins of rolls) this.#roll(pins);
  }

  get over(): boolean {
    return this.boxes[9]?.owed === 0;
  }

  #roll(pins: number): void {
    const down = (this.#firstRoll ?? 0) + pins;
    if (this.over || pins % 1 !== 0 || pins < 0 || down > 10)
      throw new Error("impossible");
    const box = this.#current ?? new Box();
    if (box !== this.#current) this.boxes.push(box);
    box.rolls.push(pins);
    const fresh = this.#firstRoll === undefined;
    box.marks += down < 10 ? "-123456789"[pins] : fresh ? "X" : "/";
    if (down === 10 && box.points + pins === 10 && box.marks.length <= 2)
      box.owed++;
    for (const waiting of this.boxes.filter(({ owed }) => owed > 0)) {
      waiting.points += pins;
      waiting.owed--;
    }
    const reset = down === 10 || !fresh;
    this.#firstRoll = reset ? undefined : pins;
    this.#current = reset && this.boxes.length < 10 ? undefined : box;
  }
}

export function score(rolls: readonly number[]): number {
  const game = new Game(rolls);
  if (!game.over) throw new Error("still playing");
  return game.boxes.reduce((total, { points }) => total + points, 0);
}

export function scoreCard(rolls: readonly number[]): CardFrame[] {
  let total = 0;
  return new Game(rolls).boxes.map((box) => {
    total += box.points;
    return { rolls: box.rolls, total: box.owed > 0 ? null : total };
  });
}

export function marks(rolls: readonly number[]): string[] {
  return new Game(rolls).boxes.map((box) => box.marks);
}
