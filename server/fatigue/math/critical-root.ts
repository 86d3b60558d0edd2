import { noncentralTQuantile } from './noncentral-t.ts';
import { normalQuantile } from './normal.ts';

interface Design {
  observations: number;
  /** Coefficients spent on the mean. */
  coefficients: number;
}

/**
 * The likelihood root at which a normal linear model of this size has its exact bound on a quantile. The large-sample
 * value, the normal quantile of the confidence, is too small because fitted scatter is too small and is uncertain.
 * The bound is the value that the quantile lies below with this confidence; negative means below the estimate.
 */
export function criticalRoot({ observations, coefficients }: Design, share: number, confidence: number): number {
  const degrees = observations - coefficients;
  // That of a point near the middle of the data, where the root has to be largest.
  const leverage = Math.min(coefficients, 2) / observations;
  const z = normalQuantile(share);
  const t = noncentralTQuantile(confidence, degrees, z / Math.sqrt(leverage));
  const distance = t * Math.sqrt((leverage * observations) / degrees);
  // With the fitted sigma as the unit, the likelihood held to the bound peaks at a precision that solves a quadratic.
  const square = observations + (distance * distance) / leverage;
  const linear = (distance * z) / leverage;
  const precision = (linear + Math.sqrt(linear * linear + 4 * square * observations)) / (2 * square);
  const deviance =
    observations * (precision * precision - 1 - 2 * Math.log(precision)) + (precision * distance - z) ** 2 / leverage;
  return Math.sign(distance - z) * Math.sqrt(Math.max(0, deviance));
}
