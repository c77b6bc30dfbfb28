const DAY = 86_400_000;

const money = (pence: number) =>
  `${Math.floor(pence / 100)}.${String(pence % 100).padStart(2, "0")}`;

class Passbook {
  #balance = 0;
  #today = 0;
  #taken = 0;
  #rows: { text: string; balance: number }[] = [];
  #waiting: { day: number; pence: number }[] = [];

  deposit(pence: number): void {
    this.#catchUp();
    this.#write(this.#today, pence);
  }

  depositCheque(pence: number): void {
    this.#catchUp();
    this.#waiting.push({ day: this.#today + 3, pence });
  }

  withdraw(pence: number): void {
    this.#catchUp();
    if (pence > Math.min(this.#balance, 20_000 - this.#taken))
      throw new RangeError("refused");
    this.#taken += pence;
    this.#write(this.#today, -pence);
  }

  printStatement(): void {
    this.#catchUp();
    this.#print(this.#rows.map(({ text }) => text));
  }

  printMonth(month: string): void {
    this.#catchUp();
    const texts = this.#rows.map(({ text }) => text);
    const opening = this.#rows.find(({ text }) => text < month)?.balance ?? 0;
    this.#print([
      ...texts.filter((text) => text.startsWith(month)),
      `BROUGHT FORWARD | ${money(opening)}`,
    ]);
  }

  #catchUp(): void {
    const today = Math.floor(Date.now() / DAY);
    if (today !== this.#today) this.#taken = 0;
    this.#today = today;
    while (this.#waiting[0]?.day <= today) {
      const [{ day, pence }] = this.#waiting.splice(0, 1);
      this.#write(day, pence);
    }
  }

  #write(day: number, pence: number): void {
    this.#balance += pence;
    const [date] = new Date(day * DAY).toJSON().split("T");
    const change = (pence < 0 ? "-" : "+") + money(Math.abs(pence));
    const text = [date, change, money(this.#balance)].join(" | ");
    this.#rows.unshift({ text, balance: this.#balance });
  }

  #print(lines: string[]): void {
    console.log(["DATE | CHANGE | BALANCE", ...lines].join("\n"));
  }
}

export type Account = Passbook;

export const openAccount = (): Account => new Passbook();
