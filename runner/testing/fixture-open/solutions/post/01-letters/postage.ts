export const postage = (grams: number): number => (grams <= 100 ? 1 : 3);
