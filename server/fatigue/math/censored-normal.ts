import tQuantile from '@stdlib/stats-base-dists-t-quantile';
import { fitRegression } from './censored-regression.ts';
import { get, mean, sum } from './linear.ts';
import { normalScatter } from './scatter.ts';

interface CensoredValue {
  value: number;
  /** The true value is greater than `value`. */
  censored: boolean;
}

interface CensoredNormal {
  mean: number;
  /** By maximum likelihood, so not corrected for the sample's size. */
  sigma: number;
  /** The mean's two-sided interval; null where the values do not bound it. */
  lower: number | null;
  upper: number | null;
}

/**
 * The mean and scatter of a normal sample of which some values are only lower bounds; null when none is exact.
 * The interval is Student's without censoring, and from the modified likelihood root with it.
 */
export function censoredNormal(values: readonly CensoredValue[], confidence = 0.9): CensoredNormal | null {
  const exact = values.filter(({ censored }) => !censored);
  if (exact.length === 0) return null;
  const centre = mean(exact, ({ value }) => value);
  const upperTail = (1 + confidence) / 2;
  const unbounded = { mean: centre, sigma: 0, lower: null, upper: null };
  if (
    values.every(
      ({ value, censored }) => (censored ? value - centre : Math.abs(value - centre)) <= 1e-12 * Math.abs(centre),
    )
  ) {
    return unbounded;
  }
  const sigma = Math.sqrt(sum(values, ({ value }) => (value - centre) ** 2) / values.length);
  if (exact.length === values.length) {
    const half = (tQuantile(upperTail, exact.length - 1) * sigma) / Math.sqrt(exact.length - 1);
    return { mean: centre, sigma, lower: centre - half, upper: centre + half };
  }
  const observations = values.map(({ value, censored }) => ({ terms: [1], value: (value - centre) / sigma, censored }));
  const fit = fitRegression(observations, normalScatter, [0]);
  if (!fit) return unbounded;
  const end = (level: number) => {
    const bound = exact.length < 2 ? Number.NaN : centre + sigma * fit.bound([1], 0, level);
    return Number.isFinite(bound) ? bound : null;
  };
  return {
    mean: centre + sigma * get(fit.coefficients, 0),
    sigma: sigma * fit.sigma,
    lower: end(1 - upperTail),
    upper: end(upperTail),
  };
}
