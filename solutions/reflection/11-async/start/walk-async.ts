export async function walkAsync(
  value: unknown,
  visit: (text: string) => void,
): Promise<void> {}
