import { addScaled, dot, get, type Vector } from './linear.ts';

/** A smooth function's value and gradient. A value that is not finite marks a point outside its domain. */
export type Objective = (point: Vector) => { value: number; gradient: Vector };

export interface Minimum {
  point: Vector;
  value: number;
  /** The rows of the inverse Hessian as learnt on the way, to start a similar search with. */
  metric: Vector[];
}

/**
 * BFGS with backtracking, until a step promises less than `tolerance`. Coordinates should be of order one.
 * One whose row and column of `metric` are zero stays fixed.
 */
export function minimise(f: Objective, start: Vector, startMetric: Vector[], tolerance: number): Minimum {
  let point = start;
  let here = f(point);
  let metric = startMetric;
  let calm = 0;
  for (let iteration = 0; iteration < 150 && Number.isFinite(here.value); iteration++) {
    const direction = metric.map((row) => -dot(row, here.gradient));
    const slope = dot(direction, here.gradient);
    // One small promise can be the metric's fault rather than the minimum's.
    calm = -slope < tolerance ? calm + 1 : 0;
    if (calm > 1 || !(-slope > 1e-3 * tolerance)) break;
    const found = lineSearch(f, point, here.value, direction, slope);
    if (!found) break;
    metric = update(metric, addScaled(found.point, -1, point), addScaled(found.there.gradient, -1, here.gradient));
    point = found.point;
    here = found.there;
  }
  return { point, value: here.value, metric };
}

function lineSearch(f: Objective, from: Vector, value: number, direction: Vector, slope: number) {
  const longest = 0.7 / Math.sqrt(dot(direction, direction));
  const probe = (length: number) => {
    const point = addScaled(from, length, direction);
    return { point, there: f(point) };
  };
  let length = Math.min(1, longest);
  for (let trial = 0; trial < 14; trial++) {
    let found = probe(length);
    const rise = found.there.value - value;
    if (Number.isFinite(rise) && rise <= 1e-4 * length * slope) {
      // A slope that has hardly eased means the step was too short to learn any curvature from.
      while (trial === 0 && length < longest && dot(found.there.gradient, direction) < 0.9 * slope) {
        length = Math.min(3 * length, longest);
        const further = probe(length);
        if (!(Number.isFinite(further.there.value) && further.there.value < found.there.value)) break;
        found = further;
      }
      return found;
    }
    const parabola = (-slope * length) / (2 * (rise - slope * length));
    length *= parabola > 0.1 ? Math.min(parabola, 0.5) : 0.1;
  }
  return undefined;
}

function update(metric: Vector[], step: Vector, change: Vector): Vector[] {
  const curvature = dot(step, change);
  const mapped = metric.map((row) => dot(row, change));
  const expected = dot(change, mapped);
  if (!(curvature > 1e-8 * expected && expected > 0)) return metric;
  const along = addScaled(mapped, -(1 + expected / curvature), step);
  return metric.map((row, i) =>
    addScaled(addScaled(row, -get(step, i) / curvature, along), -get(mapped, i) / curvature, step),
  );
}
