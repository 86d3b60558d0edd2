import { type Concave, maximiseConcave } from './concave.ts';
import { dot, extent, factorise, get, scale, sum, type Vector, zeros } from './linear.ts';
import { modifiedRoot } from './modified-root.ts';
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
  const row = zeros(size);
  return (point) => {
    const precision = get(point, last);
    const gradient = zeros(size);
    const information = zeros(size * size);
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
 * The weight that makes tail areas match frequencies. Without censoring it is 1 / sigma, and the match is exact.
 * Censoring at a limit adds Jeffreys' factor for the coefficients; without it, bounds among the run-outs are too high.
 */
function matchingWeight(observations: readonly Observation[], scatter: Scatter, count: number) {
  const [, limit] = extent(observations, ({ value, censored }) => (censored ? value : Number.NEGATIVE_INFINITY));
  return (point: Vector) => {
    const precision = get(point, count);
    const bySigma = precision ** -(count + 1);
    if (limit === Number.NEGATIVE_INFINITY) return bySigma;
    const information = zeros(count * count);
    for (const { terms, value, censored } of observations) {
      const weight = scatter.information(precision * (censored ? value : Math.max(value, limit)) - dot(terms, point));
      for (let i = 0; i < count * count; i++) {
        information[i] = get(information, i) + weight * get(terms, i % count) * get(terms, Math.floor(i / count));
      }
    }
    return bySigma * Math.sqrt(factorise(information)?.determinant ?? Number.NaN);
  };
}

/**
 * Values and terms should be centred, and of order one; `guess` is of the coefficients.
 * Undefined when the likelihood has no maximum.
 */
export function fitRegression(
  observations: readonly Observation[],
  scatter: Scatter,
  guess: Vector,
): Regression | undefined {
  const count = guess.length;
  const f = likelihood(observations, scatter, count + 1);
  const misses = observations.map(({ terms, value }) => Math.abs(value - dot(terms, guess)));
  // No observation starts far out, where Newton's method would crawl down an exponential tail.
  const spread = Math.max(Math.sqrt(dot(misses, misses) / misses.length), extent(misses, (miss) => miss)[1] / 10, 1e-4);
  const peak = maximiseConcave(f, [...scale(guess, 1 / spread), 1 / spread]);
  const sigma = peak ? 1 / get(peak.point, count) : 0;
  if (!peak || !(sigma > 1e-6)) return undefined;
  const coefficients = Array.from(peak.point, (value) => value * sigma).slice(0, count);
  const rootFor = modifiedRoot(f, peak, matchingWeight(observations, scatter, count));
  const scoreBelow: Regression['scoreBelow'] = (terms, sigmas, value) =>
    rootFor({ normal: [...Array.from(terms), -value], offset: -sigmas });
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
        rootFor({ normal: [...zeros(count), -1], offset: -Math.exp(-logSigma) }) - score;
      return Math.exp(solveIncreasing(below, { start: Math.log(sigma), step: 0.2, reach: 12, tolerance: 1e-6 }));
    },
  };
}
