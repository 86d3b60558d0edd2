interface PlateStack {
  totalKg: number;
  /** Heaviest first. */
  platesKg: number[];
}

const stacksOfSet = new WeakMap<readonly number[], PlateStack[]>();

/** Every distinct mass that a set of plates can make, lightest first, each with the fewest plates. */
export function possibleStacks(platesKg: readonly number[]): PlateStack[] {
  const known = stacksOfSet.get(platesKg);
  if (known) return known;
  // Keyed by whole grams, so the work grows with the total mass and not with 2^plates.
  const byGrams = new Map<number, PlateStack>([[0, { totalKg: 0, platesKg: [] }]]);
  for (const plateKg of platesKg.toSorted((a, b) => b - a)) {
    for (const stack of [...byGrams.values()]) {
      const totalKg = Math.round((stack.totalKg + plateKg) * 1e6) / 1e6;
      const grams = Math.round(totalKg * 1000);
      const rivalCount = byGrams.get(grams)?.platesKg.length ?? Number.POSITIVE_INFINITY;
      if (stack.platesKg.length + 1 < rivalCount)
        byGrams.set(grams, { totalKg, platesKg: [...stack.platesKg, plateKg] });
    }
  }
  const stacks = [...byGrams.values()].sort((a, b) => a.totalKg - b.totalKg);
  stacksOfSet.set(platesKg, stacks);
  return stacks;
}

/** The plates to take off and put on to get from one stack to another. */
export function plateChanges(fromKg: readonly number[], toKg: readonly number[]) {
  const removeKg = [...fromKg];
  const addKg = toKg.filter((plateKg) => {
    const index = removeKg.indexOf(plateKg);
    if (index >= 0) removeKg.splice(index, 1);
    return index < 0;
  });
  return { removeKg, addKg };
}
