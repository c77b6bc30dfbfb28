import { callAll } from "./call-all.ts";

export async function* inFinishOrder<T>(
  tasks: readonly (() => Promise<T>)[],
): AsyncGenerator<T> {
  const finished: Promise<T>[] = [];
  let wake = (): void => {};

  for (const result of callAll(tasks)) {
    const arrive = (): void => {
      finished.push(result);
      wake();
    };
    result.then(arrive, arrive);
  }

  for (let place = 0; place < tasks.length; place++) {
    if (place === finished.length) {
      await new Promise<void>((resolve) => {
        wake = resolve;
      });
    }
    yield await finished[place];
  }
}
