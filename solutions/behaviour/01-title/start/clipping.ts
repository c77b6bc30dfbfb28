export interface Clipping {
  title: string;
  author: string | undefined;
}

export function parseClipping(entry: string): Clipping {
  return { title: "", author: undefined };
}
