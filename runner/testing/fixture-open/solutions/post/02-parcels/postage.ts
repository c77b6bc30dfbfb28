export const postage = (grams: number): number => (grams <= 100 ? 1 : grams <= 2000 ? 3 : 9);
