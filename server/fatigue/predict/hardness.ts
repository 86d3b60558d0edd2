export const STEEL_MPA_PER_HB = 3.45;
export const HARDNESS_RANGE_HB = { minHB: 100, maxHB: 500 };

export const hardnessInRange = (hardnessHB: number) =>
  hardnessHB >= HARDNESS_RANGE_HB.minHB && hardnessHB <= HARDNESS_RANGE_HB.maxHB;
