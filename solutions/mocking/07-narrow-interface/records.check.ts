import { needsThis } from "kata/checks";

export const pet = (parts = {}) => ({
  id: 7,
  name: "Pip",
  species: "finch",
  ...parts,
});

/** Records that note each call to `put`, and answer it with `answer`. */
export function spyRecords(answer = async (_key) => {}) {
  const calls = [];
  const records = needsThis({
    put(key, value) {
      calls.push([key, value]);
      return answer(key);
    },
  });
  return { records, calls, keys: () => calls.map(([key]) => key) };
}
