import { addScaled, dot, type Vector, zeros } from '../../math/linear.ts';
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

const STIFFNESS = 3;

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

  /** Minimises by the augmented Lagrangian, in units of the quantity's standard error, where the multiplier is near 1. */
  function descend(target: Objective, radius: number, start: Vector, metric: Vector[]): Extreme {
    const { value: first, gradient } = target(start);
    const variance = dot(
      gradient,
      metric.map((row) => dot(row, gradient)),
    );
    let error = Math.sqrt(variance);
    let found: Minimum = {
      point: start,
      metric: metric.map((row) => addScaled(zeros(5), radius / 1.5, row)),
      value: first,
    };
    if (!(error > 0 && Number.isFinite(first))) return { value: Number.POSITIVE_INFINITY, point: start };
    let bound = first;
    for (let round = 0; round < 8; round++) {
      const penalised: Objective = (point) => {
        const [goal, cost] = [target(point), likelihood.cost(point)];
        const root = rootOf(cost.value);
        const pull = Math.max(0, 1 + (STIFFNESS * (root - radius)) / Math.min(1, radius));
        return {
          value: goal.value / error + (Math.min(1, radius) * pull * pull) / (2 * STIFFNESS),
          gradient: addScaled(addScaled(zeros(5), 1 / error, goal.gradient), pull > 0 ? pull / root : 0, cost.gradient),
        };
      };
      found = minimise(penalised, found.point, found.metric, 1e-3);
      const miss = rootOf(likelihood.cost(found.point).value) - radius;
      const pull = Math.max(0, 1 + (STIFFNESS * miss) / Math.min(1, radius));
      // The multiplier is the profile's slope, which carries the value the rest of the way to the boundary.
      bound = target(found.point).value + error * miss * Math.min(pull, 1.5);
      if (Math.abs(miss) < 0.06 || pull === 0) break;
      error *= Math.max(pull, 0.2);
    }
    return { value: bound, point: found.point };
  }

  return (quantity, root, extraStart) => {
    const [sign, radius] = [root < 0 ? 1 : -1, Math.abs(root)];
    const target: Objective = (point) => {
      const { curve, pullBack } = toCurve(point);
      const { value, gradient } = quantity(curve);
      return { value: sign * value, gradient: addScaled(zeros(5), sign, pullBack(gradient)) };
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
