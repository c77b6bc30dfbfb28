export function footers(total: number): (() => string)[] {
  return Array.from({ length: total }, (_, index) => {
    const text = `Page ${index + 1} of ${total}`;
    return () => text;
  });
}
