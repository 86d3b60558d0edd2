import { get, type Vector } from '../../math/linear.ts';
import { type LognormalPair, probability, WIDEST_DEVIATION } from '../../math/lognormal-sum.ts';
import { normalQuantile } from '../../math/normal.ts';
import { solveIncreasing } from '../../math/roots.ts';

/**
 * The random-limit model read as a strength: a specimen breaks by life w when the stress exceeds its limit plus an
 * excess, both lognormal. Here v is ln stress less its mean and w is ln cycles standardised, so no unit remains.
 * ln limit ~ N(limit, limitScatter) and ln excess ~ N(excess - decay w, decay × lifeScatter).
 */
export interface Curve {
  limit: number;
  limitScatter: number;
  excess: number;
  decay: number;
  lifeScatter: number;
}

/** A figure of the curve, and its derivatives by the curve's fields in their order. */
export interface Quantity {
  value: number;
  gradient: Vector;
}

/**
 * Searches run in other coordinates: the median strength at w = 1, the log of its rise to w = -1, then the three below.
 * The first two are nearly independent of the rest. The model is even in each of the three, so that its edges (no
 * limit, or no scatter of one kind) are ordinary points at zero.
 */
export const BEND = 2;
export const LIFE_SCATTER = 3;
export const LIMIT_SCATTER = 4;

// The quadrature needs some scatter of each kind, and a limit above zero. These are too small to change a likelihood.
const LEAST_LIFE_SCATTER = 3e-4;
const LEAST_LIMIT_SCATTER = 3e-5;
const LEAST_BEND = 1e-9;

/** A factor of 2.8 from the 10 % to the 90 % limit. A wider "limit" only mimics a few specimens that never break. */
export const MOST_LIMIT_SCATTER = 0.4;

/** The curve at a point of the search, and the means to carry a gradient back there. */
export function toCurve(point: Vector): { curve: Curve; pullBack(gradient: Vector): number[] } {
  const bend = get(point, BEND) ** 2 + LEAST_BEND;
  const rise = Math.exp(get(point, 1));
  const limitShare = -Math.expm1(-bend);
  const earlyExcess = Math.expm1(rise) + Math.exp(-bend);
  const lifeScatter = Math.hypot(get(point, LIFE_SCATTER), LEAST_LIFE_SCATTER);
  const angle = get(point, LIMIT_SCATTER) / (5 * MOST_LIMIT_SCATTER);
  const limitScatter = Math.hypot(MOST_LIMIT_SCATTER * Math.sin(angle), LEAST_LIMIT_SCATTER);
  return {
    curve: {
      limit: get(point, 0) + Math.log(limitShare),
      limitScatter,
      excess: get(point, 0) + (Math.log(earlyExcess) - bend) / 2,
      decay: (Math.log(earlyExcess) + bend) / 2,
      lifeScatter,
    },
    pullBack(gradient) {
      const [byLimit, byExcess, byDecay] = [get(gradient, 0), get(gradient, 2), get(gradient, 3)];
      const byEarly = (byExcess + byDecay) / (2 * earlyExcess);
      return [
        byLimit + byExcess,
        byEarly * rise * Math.exp(rise),
        2 * get(point, BEND) * ((byLimit / limitShare - byEarly) * Math.exp(-bend) + (byDecay - byExcess) / 2),
        (get(gradient, 4) * get(point, LIFE_SCATTER)) / lifeScatter,
        (get(gradient, 1) * MOST_LIMIT_SCATTER * Math.sin(2 * angle)) / (10 * limitScatter),
      ];
    },
  };
}

/** False for curves so steep that life hardly depends on stress, which the quadrature cannot follow. */
export const isInReach = ({ decay, lifeScatter }: Curve) => decay * Math.max(lifeScatter, 0.5) < WIDEST_DEVIATION;

/** The limit and the excess as shares of the stress. */
export const pairAt = (curve: Curve, v: number, w: number): LognormalPair => [
  curve.limit - v,
  curve.limitScatter,
  curve.excess - curve.decay * w - v,
  curve.decay * curve.lifeScatter,
];

/** Turns derivatives by the pair into derivatives by the curve, times `factor`. */
export const byCurve = (curve: Curve, w: number, byPair: LognormalPair, factor: number) => [
  factor * byPair[0],
  factor * byPair[1],
  factor * byPair[2],
  factor * (curve.lifeScatter * byPair[3] - w * byPair[2]),
  factor * curve.decay * byPair[3],
];

/** The normal score of the share that has broken by w. */
export function scoreAt(curve: Curve, v: number, w: number): number {
  const { below, above } = probability(pairAt(curve, v, w));
  return below < 0.5 ? normalQuantile(below) : -normalQuantile(above);
}

// In the three quantiles below, z is the normal score of the share that has broken.

export const limitOf = (curve: Curve, z: number): Quantity => ({
  value: curve.limit + z * curve.limitScatter,
  gradient: [1, z, 0, 0, 0],
});

export function strengthOf(curve: Curve, w: number, z: number): Quantity {
  const limit = Math.exp(curve.limit);
  const excess = Math.exp(curve.excess - curve.decay * w);
  const spread = Math.hypot(limit * curve.limitScatter, excess * curve.decay * curve.lifeScatter) / (limit + excess);
  const search = { start: Math.log(limit + excess) + z * spread, step: spread / 4, tolerance: 1e-7 };
  const value = solveIncreasing((v) => scoreAt(curve, v, w) - z, search);
  const { gradient } = probability(pairAt(curve, value, w));
  return { value, gradient: byCurve(curve, w, gradient, 1 / (gradient[0] + gradient[2])) };
}

export function lifeOf(curve: Curve, v: number, z: number): Quantity {
  const limit = limitOf(curve, z).value;
  if (v <= limit) return { value: Number.POSITIVE_INFINITY, gradient: [0, 0, 0, 0, 0] };
  const start = (curve.excess - v - Math.log(-Math.expm1(limit - v))) / curve.decay + (z * curve.lifeScatter) / 2;
  const search = { start, step: 0.02 + curve.lifeScatter / 2, reach: 1e3, tolerance: 1e-7 };
  const value = solveIncreasing((w) => scoreAt(curve, v, w) - z, search);
  const { gradient } = probability(pairAt(curve, v, value));
  return { value, gradient: byCurve(curve, value, gradient, 1 / (curve.decay * gradient[2])) };
}
