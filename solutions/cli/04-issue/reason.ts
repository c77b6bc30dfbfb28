/** What to tell a user about something that was thrown. */
export function reasonFor(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).trim();
}
