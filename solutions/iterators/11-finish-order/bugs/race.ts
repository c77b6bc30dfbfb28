export async function* inFinishOrder<T>(
  tasks: readonly (() => Promise<T>)[],
): AsyncGenerator<T> {
  const running = new Map(
    tasks.map((task, id) => [id, task().then((value) => ({ id, value }))]),
  );
  while (running.size > 0) {
    const { id, value } = await Promise.race(running.values());
    running.delete(id);
    yield value;
  }
}
