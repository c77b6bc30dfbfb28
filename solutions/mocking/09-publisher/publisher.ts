export type Subscriber = (message: string) => void;

export class Publisher {
  readonly #subscribers = new Set<Subscriber>();

  subscribe(subscriber: Subscriber): void {
    this.#subscribers.add(subscriber);
  }

  publish(message: string): void {
    // A copy, so that whoever subscribes meanwhile misses this message.
    for (const subscriber of [...this.#subscribers]) subscriber(message);
  }
}
