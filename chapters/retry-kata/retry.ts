export interface Policy {
  attempts: number;
  pauseMs: number;
}

export async function retry<T>(
  task: () => Promise<T>,
  policy: Policy,
): Promise<T> {
  throw new Error("not written yet");
}
