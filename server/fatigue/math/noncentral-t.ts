import { normalCdf, normalQuantile } from './normal.ts';
import { solveIncreasing } from './roots.ts';

/**
 * P(T <= t) for T = (Z + shift) / W, where W² is chi-square over its degrees of freedom: the mean of Φ(tW - shift).
 * The trapezoid rule in ln W converges geometrically once its step resolves both factors.
 */
export function noncentralTCdf(t: number, degrees: number, shift: number): number {
  const step = Math.min(0.15, 0.6 / Math.sqrt(2 * degrees + (Math.abs(shift) + 3) ** 2));
  let total = 0;
  let below = 0;
  for (const direction of [1, -1]) {
    for (let logW = direction > 0 ? 0 : -step, weight = 1; weight > 1e-13; logW += direction * step) {
      const w = Math.exp(logW);
      weight = Math.exp(degrees * (logW + (1 - w * w) / 2));
      total += weight;
      below += weight * normalCdf(t * w - shift);
    }
  }
  return below / total;
}

export function noncentralTQuantile(probability: number, degrees: number, shift: number): number {
  const spread = Math.sqrt(1 + (shift * shift) / (2 * degrees));
  return solveIncreasing((t) => noncentralTCdf(t, degrees, shift) - probability, {
    start: shift + normalQuantile(probability) * spread,
    step: spread / 2,
  });
}
