import { exactly, signature } from "kata/signatures";
import type { Publisher, Subscriber } from "./publisher.ts";

exactly<Subscriber, (message: string) => void>(
  "publisher.ts",
  "export type Subscriber = (message: string) => void",
);
signature<Publisher["subscribe"], (subscriber: Subscriber) => void>(
  "publisher.ts",
  "subscribe(subscriber: Subscriber): void",
);
signature<Publisher["publish"], (message: string) => void>(
  "publisher.ts",
  "publish(message: string): void",
);
