import { addScaled, dot, get, scale, type Vector } from '../../math/linear.ts';
import { type Minimum, minimise, type Objective } from '../../math/minimise.ts';
import { BEND, type Curve, LIFE_SCATTER, LIMIT_SCATTER, type Quantity, toCurve } from './curve.ts';
import type { Peak, Survey } from './search.ts';

export interface Extreme {
  value: number;
  point: Vector;
}

/**
 * The least (root < 0) or greatest value of a quantity over the curves whose likelihood root is within |root|, which
 * is its profile-likelihood bound. `extraStart` is for a quantity that is infinite at the best curve.
 */
export type Explorer = (quantity: (curve: Curve) => Quantity, root: number, extraStart?: Vector) => Extreme;

const STIFFNESS = 2;
/** Several times what sound data need. Data with no trend would otherwise keep a search wandering for minutes. */
const MOST_EVALUATIONS = 250;
/** Beyond this the region takes in degenerate curves and no search can vouch for its edge, so the bound is withheld. */
const LARGEST_ROOT = 4.5;

export function explorerOf({ likelihood, best, line, fixedLimit, limitOnly }: Survey): Explorer {
  const rootOf = (cost: number) => Math.sqrt(2 * Math.max(0, cost - best.value));
  /** A point near a peak, as far off each edge as costs little. On an edge the gradient across it is zero. */
  function stepOffEdges(peak: Peak): Vector {
    let entry = Array.from(peak.point, (value, i) => (i >= BEND ? Math.abs(value) : value));
    for (const edge of [BEND, LIFE_SCATTER, LIMIT_SCATTER]) {
      const moves = [0.15, 0.04, 0.01, 0.002].filter((to) => to > get(entry, edge)).map((to) => entry.with(edge, to));
      entry = moves.find((point) => likelihood.cost(point).value < peak.value + 0.3) ?? entry;
    }
    return entry;
  }

  // In a small campaign the region is long and bent, so it is entered from every edge that it reaches.
  const anchors = [best, ...[line, fixedLimit, limitOnly].filter(({ value }) => value > best.value + 0.01)].map(
    (peak) => {
      const entry = stepOffEdges(peak);
      return { point: peak.point, root: rootOf(peak.value), entry, metric: likelihood.metric(entry) };
    },
  );

  /**
   * The exponential method of multipliers: the target plus a wall that rises steeply at the boundary. Each minimum is
   * on the profile, and rescaling the target moves the next one nearer the boundary.
   */
  function descend(target: Objective, radius: number, start: Vector, metric: Vector[]): Extreme {
    const { value: first, gradient } = target(start);
    const mapped = metric.map((row) => dot(row, gradient));
    let error = Math.sqrt(dot(gradient, mapped));
    let inside = { value: Number.POSITIVE_INFINITY, point: start };
    if (!(error > 0 && Number.isFinite(first))) return inside;
    const steepness = STIFFNESS / (radius * Math.min(1, radius));
    const wall = (cost: number) => Math.exp(steepness * (cost - best.value - (radius * radius) / 2)) / radius;
    let budget = MOST_EVALUATIONS;
    const penalised: Objective = (point) => {
      if (budget-- <= 0) return { value: Number.POSITIVE_INFINITY, gradient };
      const cost = likelihood.cost(point);
      const pull = wall(cost.value);
      if (!(pull < 1e6)) return { value: Number.POSITIVE_INFINITY, gradient };
      const goal = target(point);
      if (goal.value < inside.value && rootOf(cost.value) <= radius) inside = { value: goal.value, point };
      return {
        value: goal.value / error + pull / steepness,
        gradient: addScaled(scale(goal.gradient, 1 / error), pull, cost.gradient),
      };
    };
    let found: Minimum = { point: start, metric: metric.map((row) => scale(row, 0.7 * radius)), value: first };
    for (let round = 0; round < 8 && budget > 0; round++) {
      found = minimise(penalised, found.point, found.metric, 1e-3);
      const cost = likelihood.cost(found.point).value;
      const miss = rootOf(cost) - radius;
      const slope = wall(cost) * rootOf(cost);
      // The multiplier is the profile's slope, which carries the value the rest of the way to the boundary.
      const value = target(found.point).value + error * slope * miss;
      if (Math.abs(miss) < 0.05) return value < inside.value ? { value, point: found.point } : inside;
      // Where the profile is convex, the full correction would overshoot back and forth.
      error *= Math.max(0.1, Math.min(10, slope)) ** (round === 0 ? 0.8 : 0.6);
      // Well outside, the search may have dropped into another valley, which no wall would push it out of.
      if (miss > 0.15 && Number.isFinite(inside.value)) found = { ...found, point: inside.point };
    }
    return inside;
  }

  return (quantity, root, extraStart) => {
    if (!(Math.abs(root) < LARGEST_ROOT)) return { value: Number.NaN, point: best.point };
    const [sign, radius] = [root < 0 ? 1 : -1, Math.abs(root)];
    const target: Objective = (point) => {
      const { curve, pullBack } = toCurve(point);
      const { value, gradient } = quantity(curve);
      return { value: sign * value, gradient: scale(pullBack(gradient), sign) };
    };
    const inside = anchors.filter((anchor) => anchor.root <= radius);
    const found: Extreme[] = inside.map(({ point }) => ({ point, value: target(point).value }));
    if (radius > 0.01) {
      found.push(...inside.map(({ entry, metric }) => descend(target, radius, entry, metric)));
      if (extraStart) found.push(descend(target, radius, extraStart, likelihood.metric(extraStart)));
    }
    const least = found.reduce((a, b) => (b.value < a.value ? b : a));
    return { point: least.point, value: sign * least.value };
  };
}
