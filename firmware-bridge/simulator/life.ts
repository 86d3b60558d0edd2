// The simulated material, which the rest of the product has to find out by testing: a 650 MPa steel.
import { createHash } from 'node:crypto';

const REFERENCE = { stressMPa: 480, cycles: 3e4 };
const SLOPE = 6.5;
const LIFE_SCATTER_LOG10 = 0.12;
const FATIGUE_LIMIT = { meanMPa: 330, scatterMPa: 10 };
const LEAST_CYCLES = 1000;

/** Two independent standard normal numbers that depend on the key alone. */
function normalPair(key: string): [number, number] {
  const digest = createHash('sha256').update(key).digest();
  const radius = Math.sqrt(-2 * Math.log((digest.readUInt32BE(0) + 1) / 2 ** 32));
  const angle = (2 * Math.PI * digest.readUInt32BE(4)) / 2 ** 32;
  return [radius * Math.cos(angle), radius * Math.sin(angle)];
}

/** The same arguments give the same life, so a resumed test keeps it. Infinite below the specimen's own limit. */
export function drawLifeCycles(seed: number, testId: number, stressMPa: number): number {
  const [lifeDraw, limitDraw] = normalPair(`${seed} ${testId}`);
  if (stressMPa <= FATIGUE_LIMIT.meanMPa + FATIGUE_LIMIT.scatterMPa * limitDraw) return Number.POSITIVE_INFINITY;
  const medianCycles = REFERENCE.cycles * (REFERENCE.stressMPa / stressMPa) ** SLOPE;
  return Math.max(LEAST_CYCLES, Math.round(medianCycles * 10 ** (LIFE_SCATTER_LOG10 * lifeDraw)));
}
