export interface Connection {
  send(text: string): void;
  /** What the other side says, until it hangs up. */
  readonly messages: AsyncIterable<string>;
  close(): void;
}

export type Connect = () => Promise<Connection>;
