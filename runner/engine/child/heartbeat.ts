// Lets a generated check say that it is still at work, so that the time limit is for each of its cases.

let listener: (scenario?: string) => void = () => undefined;

export const beat = (scenario?: string): void => listener(scenario);

export function onBeat(next: typeof listener): void {
  listener = next;
}
