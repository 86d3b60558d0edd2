import { addScaled, dot, scale, type Vector } from '../../math/linear.ts';
import { type Minimum, minimise, type Objective } from '../../math/minimise.ts';
import { type Curve, type Quantity, toCurve } from './curve.ts';
import { offEdges, type Survey } from './search.ts';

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

export function explorerOf({ likelihood, best, line, fixedLimit, limitOnly }: Survey): Explorer {
  const rootOf = (cost: number) => Math.sqrt(2 * Math.max(0, cost - best.value));
  // In a small campaign the region is long and bent, so it is entered from every edge that it reaches.
  const anchors = [best, ...[line, fixedLimit, limitOnly].filter(({ value }) => value > best.value + 0.01)].map(
    (peak) => {
      const near = [0.15, 0.04, 0.01].map((distance) => offEdges(peak.point, distance));
      const entry = near.find((point) => likelihood.cost(point).value < peak.value + 0.5) ?? peak.point;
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
    const penalised: Objective = (point) => {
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
    for (let round = 0; round < 6; round++) {
      found = minimise(penalised, found.point, found.metric, 1e-3);
      const cost = likelihood.cost(found.point).value;
      const miss = rootOf(cost) - radius;
      const slope = wall(cost) * rootOf(cost);
      // The multiplier is the profile's slope, which carries the value the rest of the way to the boundary.
      const value = target(found.point).value + error * slope * miss;
      if (Math.abs(miss) < 0.05) return value < inside.value ? { value, point: found.point } : inside;
      error *= Math.max(0.1, Math.min(10, slope));
    }
    return inside;
  }

  return (quantity, root, extraStart) => {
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
