/** Undefined unless the body is JSON, with a description that is not blank. */
export function descriptionIn(body: string): string | undefined {
  try {
    const description: unknown = JSON.parse(body)?.description;
    const isProper =
      typeof description === "string" && description.trim() !== "";
    return isProper ? description : undefined;
  } catch {
    return undefined;
  }
}
