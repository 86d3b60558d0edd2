import { LOG_ROOT_TWO_PI, normalCdf, normalLogSurvival, normalQuantile } from './normal.ts';

/** One observation's log-likelihood at standardised value z, its derivative, and minus its second derivative. */
export interface Term {
  value: number;
  slope: number;
  curvature: number;
}

/** A standardised, log-concave distribution of scatter. */
export interface Scatter {
  term(z: number, censored: boolean): Term;
  /** What an observation that would be censored at z tells about the location: from 0 to 1. */
  information(z: number): number;
  cdf(z: number): number;
  quantile(probability: number): number;
}

export const normalScatter: Scatter = {
  term(z, censored) {
    const logDensity = -0.5 * z * z - LOG_ROOT_TWO_PI;
    if (!censored) return { value: logDensity, slope: -z, curvature: 1 };
    const value = normalLogSurvival(z);
    const hazard = Math.exp(logDensity - value);
    return { value, slope: -hazard, curvature: hazard * (hazard - z) };
  },
  information(z) {
    const survivor = normalScatter.term(z, true);
    return normalCdf(z) + Math.exp(survivor.value) * survivor.curvature;
  },
  cdf: normalCdf,
  quantile: normalQuantile,
};

const extremeValueCdf = (z: number) => -Math.expm1(-Math.exp(z));

/** The smallest extreme value distribution: that of the logarithm of a Weibull life. */
export const extremeValueScatter: Scatter = {
  term(z, censored) {
    const hazard = Math.exp(z);
    return { value: (censored ? 0 : z) - hazard, slope: (censored ? 0 : 1) - hazard, curvature: hazard };
  },
  information: extremeValueCdf,
  cdf: extremeValueCdf,
  quantile: (probability) => Math.log(-Math.log1p(-probability)),
};
