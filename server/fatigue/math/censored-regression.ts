import { type Concave, maximiseConcave, type Peak, type Plane, projectPeak } from './concave.ts';
import { addScaled, dot, get, sum, type Vector, zeros } from './linear.ts';
import { normalQuantile } from './normal.ts';
import { solveIncreasing } from './roots.ts';
import type { Scatter } from './scatter.ts';

export interface Observation {
  /** The regressors, with a 1 for the intercept. */
  terms: Vector;
  value: number;
  /** The true value is greater than `value`. */
  censored: boolean;
}

/**
 * value = terms · coefficients + sigma × scatter, by maximum likelihood. It works in (coefficients / sigma, 1 / sigma),
 * where the log-likelihood is concave and every hypothesis about a quantile, a coefficient or sigma is a plane.
 */
export interface Regression {
  coefficients: number[];
  sigma: number;
  logLikelihood: number;
  /** The normal score of the confidence that `terms · coefficients + sigmas × sigma` is less than `value`. */
  scoreBelow(terms: Vector, sigmas: number, value: number): number;
  /** The value that `terms · coefficients + sigmas × sigma` is less than, with the given confidence. */
  bound(terms: Vector, sigmas: number, confidence: number): number;
  sigmaBound(confidence: number): number;
}

function likelihood(observations: readonly Observation[], scatter: Scatter, size: number): Concave {
  const last = size - 1;
  const exact = sum(observations, ({ censored }) => (censored ? 0 : 1));
  const row = new Float64Array(size);
  return (point) => {
    const precision = get(point, last);
    const gradient = new Float64Array(size);
    const information = new Float64Array(size * size);
    let value = exact * Math.log(precision);
    for (const observation of observations) {
      let z = precision * observation.value;
      row[last] = observation.value;
      for (let i = 0; i < last; i++) {
        row[i] = -get(observation.terms, i);
        z += get(row, i) * get(point, i);
      }
      const term = scatter.term(z, observation.censored);
      value += term.value;
      for (let i = 0; i < size; i++) {
        gradient[i] = get(gradient, i) + term.slope * get(row, i);
        const weighted = term.curvature * get(row, i);
        for (let j = 0; j <= i; j++)
          information[i * size + j] = get(information, i * size + j) + weighted * get(row, j);
      }
    }
    gradient[last] = get(gradient, last) + exact / precision;
    information[size * size - 1] = get(information, size * size - 1) + exact / precision ** 2;
    return { value, gradient, information };
  };
}

/**
 * The modified likelihood root r* in the tail-area form of DiCiccio and Martin, with the weight 1 / sigma that makes
 * it reproduce exact inference in a location-scale model. Positive where `normal · point < offset` is the likelier.
 */
function modifiedRoot(f: Concave, peak: Peak, plane: Plane): number {
  const { normal } = plane;
  const size = normal.length;
  const precision = (point: Vector) => get(point, size - 1);
  const gap = plane.offset - dot(normal, peak.point);
  const error = Math.sqrt(dot(normal, peak.information.solve(normal)));
  const rootAt = (offset: number) => {
    let start = projectPeak(peak, { normal, offset });
    // Far from the peak the projection can leave the domain; the plane's point nearest the origin is a safe one.
    if (!(f(start).value > peak.value - 100)) start = cautiousStart({ normal, offset }, precision(peak.point));
    const held = maximiseConcave(f, start, { normal, offset });
    if (!held) return Math.sign(gap) * Number.POSITIVE_INFINITY;
    const root = Math.sign(offset - dot(normal, peak.point)) * Math.sqrt(2 * (peak.value - held.value));
    const across = held.information.solve(normal);
    const multiplier = -dot(across, held.gradient) / dot(across, normal);
    const volume = (held.information.determinant * dot(across, normal)) / peak.information.determinant;
    const score = multiplier * Math.sqrt(volume) * (precision(held.point) / precision(peak.point)) ** size;
    return root + Math.log(score / root) / root;
  };
  // r* is 0/0 at the estimate itself, so a short stretch around it is interpolated.
  const margin = 0.05 * error;
  if (Math.abs(gap) >= margin) return rootAt(plane.offset);
  const [below, above] = [rootAt(plane.offset - gap - margin), rootAt(plane.offset - gap + margin)];
  return below + ((above - below) * (gap + margin)) / (2 * margin);
}

function cautiousStart({ normal, offset }: Plane, precision: number): Vector {
  const last = normal.length - 1;
  const free = Array.from(normal, (value, i) => (i === last ? 0 : value));
  const start = zeros(normal.length);
  start[last] =
    dot(free, free) > 0 ? Math.min(precision, 1) / (1 + Math.abs(get(normal, last))) : offset / get(normal, last);
  return dot(free, free) > 0 ? addScaled(start, (offset - dot(normal, start)) / dot(free, free), free) : start;
}

/** Values and terms should be centred, and of order one. Undefined when the likelihood has no maximum. */
export function fitRegression(observations: readonly Observation[], scatter: Scatter): Regression | undefined {
  const count = observations[0]?.terms.length ?? 0;
  const f = likelihood(observations, scatter, count + 1);
  const spread = Math.sqrt(sum(observations, ({ value }) => value * value) / observations.length);
  const peak = maximiseConcave(f, [...zeros(count), 1 / spread]);
  const sigma = peak ? 1 / get(peak.point, count) : 0;
  if (!peak || !(sigma > 1e-6 * spread)) return undefined;
  const coefficients = Array.from(peak.point, (value) => value * sigma).slice(0, count);
  const scoreBelow: Regression['scoreBelow'] = (terms, sigmas, value) =>
    modifiedRoot(f, peak, { normal: [...Array.from(terms), -value], offset: -sigmas });
  return {
    coefficients,
    sigma,
    logLikelihood: peak.value,
    scoreBelow,
    bound(terms, sigmas, confidence) {
      const score = normalQuantile(confidence);
      const estimate = dot(terms, coefficients) + sigmas * sigma;
      const normal = [...Array.from(terms), -estimate];
      const error = sigma * Math.sqrt(dot(normal, peak.information.solve(normal)));
      const search = { start: estimate + score * error, step: error / 2, reach: 1e4 * error, tolerance: 1e-6 };
      return solveIncreasing((value) => scoreBelow(terms, sigmas, value) - score, search);
    },
    sigmaBound(confidence) {
      const score = normalQuantile(confidence);
      const below = (logSigma: number) =>
        modifiedRoot(f, peak, { normal: [...zeros(count), -1], offset: -Math.exp(-logSigma) }) - score;
      return Math.exp(solveIncreasing(below, { start: Math.log(sigma), step: 0.2, reach: 12, tolerance: 1e-6 }));
    },
  };
}
