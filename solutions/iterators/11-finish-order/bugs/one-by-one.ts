export async function* inFinishOrder<T>(
  tasks: readonly (() => Promise<T>)[],
): AsyncGenerator<T> {
  for (const task of tasks) yield await task();
}
