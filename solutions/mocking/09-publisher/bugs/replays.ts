export type Subscriber = (message: string) => void;

export class Publisher {
  readonly #subscribers = new Set<Subscriber>();
  readonly #sent: string[] = [];

  subscribe(subscriber: Subscriber): void {
    if (this.#subscribers.has(subscriber)) return;
    this.#subscribers.add(subscriber);
    for (const message of this.#sent) subscriber(message);
  }

  publish(message: string): void {
    this.#sent.push(message);
    for (const subscriber of [...this.#subscribers]) subscriber(message);
  }
}
