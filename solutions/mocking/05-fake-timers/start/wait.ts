export async function wait(milliseconds: number): Promise<void> {}
