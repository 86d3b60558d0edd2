import { LOG_ROOT_TWO_PI, normalCdf } from './normal.ts';

/**
 * Two independent lognormal variables A and B, each given by the mean and deviation of its logarithm. The functions
 * here concern the event A + B < 1, and give derivatives in this same order.
 */
export type LognormalPair = [meanA: number, deviationA: number, meanB: number, deviationB: number];

/** Nodes are dropped once their weight is e^-21 of the greatest. */
const CUTOFF = 21;
const MOST_NODES = 400;
/** The nodes do not span a variable wider than this. */
export const WIDEST_DEVIATION = 15;

/**
 * The line A + B = 1 is followed in t = ln(A / B), along which the standard scores u of A and e of B are smooth however
 * small either deviation is. This finds the most likely point, and a trapezoid step that resolves the peak there.
 */
function locate([meanA, deviationA, meanB, deviationB]: LognormalPair) {
  const a = Math.exp(meanA);
  const b = Math.exp(meanB);
  const shareA = 1 / (1 + ((b * deviationB) / (a * deviationA)) ** 2);
  const gap = 1 - a - b;
  let t = Math.log(Math.max(a + gap * shareA, 0.05 * a) / Math.max(b + gap * (1 - shareA), 0.05 * b));
  for (let iteration = 0, reach = 2, last = 0; ; iteration++) {
    const ratio = Math.exp(t);
    const logB = -Math.log(1 + ratio);
    const u = (t + logB - meanA) / deviationA;
    const e = (logB - meanB) / deviationB;
    const speedU = 1 / (1 + ratio) / deviationA;
    const speedE = ratio / (1 + ratio) / deviationB;
    const bend = -speedU * speedE * (u * deviationB + e * deviationA);
    const sharpness = Math.sqrt(speedU * speedU + speedE * speedE + Math.max(0, bend));
    const move = (e * speedE - u * speedU) / (sharpness * sharpness);
    if (!(Math.abs(move) * sharpness > 0.3) || iteration === 40) {
      // The margin is for the flanks, which steepen where the line turns its corner.
      return { t, u, e, speedU, speedE, step: 0.95 / (sharpness + 3) };
    }
    if (move * last < 0) reach /= 2;
    last = Math.max(-reach, Math.min(reach, move));
    t += last;
  }
}

/** The log of the density of ln B's mean at which A + B = 1, that is ln(-∂P/∂meanB), with its gradient. */
export function logDensity(pair: LognormalPair): { value: number; gradient: LognormalPair } {
  const [meanA, deviationA, meanB, deviationB] = pair;
  const peak = locate(pair);
  const base = (peak.u * peak.u + peak.e * peak.e) / 2;
  let [total, sumU, sumUU, sumE, sumEE] = [0, 0, 0, 0, 0];
  const first = Math.exp(peak.t);
  const growth = Math.exp(peak.step);
  for (let direction = 1; direction >= -1; direction -= 2) {
    const factor = direction > 0 ? growth : 1 / growth;
    let ratio = direction > 0 ? first : first * factor;
    let t = direction > 0 ? peak.t : peak.t - peak.step;
    for (let node = 0, fall = 0; fall < CUTOFF && node < MOST_NODES; node++) {
      const logB = -Math.log(1 + ratio);
      const u = (t + logB - meanA) / deviationA;
      const e = (logB - meanB) / deviationB;
      fall = (u * u + e * e) / 2 - base;
      const weight = Math.exp(-fall) / (1 + ratio);
      total += weight;
      sumU += weight * u;
      sumUU += weight * u * u;
      sumE += weight * e;
      sumEE += weight * e * e;
      t += direction * peak.step;
      ratio *= factor;
    }
  }
  return {
    value: Math.log((total * peak.step) / (deviationA * deviationB)) - base - 2 * LOG_ROOT_TWO_PI,
    gradient: [
      sumU / total / deviationA,
      (sumUU / total - 1) / deviationA,
      sumE / total / deviationB,
      (sumEE / total - 1) / deviationB,
    ],
  };
}

/**
 * P(A + B < 1) as `below`, its complement as `above`, and the gradient of `below`. The scores are turned so that one
 * axis runs along the boundary at its most likely point; across it the integral is then a normal probability.
 */
export function probability(pair: LognormalPair): { below: number; above: number; gradient: LognormalPair } {
  const [meanA, deviationA, meanB, deviationB] = pair;
  if (meanA > 8 * deviationA || meanB > 8 * deviationB) return { below: 0, above: 1, gradient: [0, 0, 0, 0] };
  const peak = locate(pair);
  const speed = Math.hypot(peak.speedU, peak.speedE);
  const [cos, sin] = [peak.speedU / speed, peak.speedE / speed];
  const base = (peak.u * peak.u + peak.e * peak.e) / 2;
  // Far inside the event its complement is summed instead, which would be lost in 1 - P.
  const side = sin * peak.u + cos * peak.e > 4.5 ? -1 : 1;
  let [total, byMeanA, byDeviationA, byMeanB, byDeviationB] = [0, 0, 0, 0, 0];
  for (let direction = 1; direction >= -1; direction -= 2) {
    let t = direction > 0 ? peak.t : peak.t - peak.step;
    for (let node = 0, fall = 0; fall < CUTOFF && node < MOST_NODES; node++) {
      const ratio = Math.exp(t);
      const logB = -Math.log(1 + ratio);
      const u = (t + logB - meanA) / deviationA;
      const e = (logB - meanB) / deviationB;
      const b = 1 / (1 + ratio);
      const along = cos * u - sin * e;
      const stride = (cos * b) / deviationA + (sin * ratio * b) / deviationB;
      total += Math.exp((-along * along) / 2) * stride * normalCdf(side * (sin * u + cos * e));
      fall = (u * u + e * e) / 2 - base;
      const weight = Math.exp(-fall - base) * b;
      byMeanA += weight * ratio;
      byDeviationA += weight * ratio * u;
      byMeanB += weight;
      byDeviationB += weight * e;
      t += direction * peak.step;
    }
  }
  const mass = Math.min(1, (total * peak.step) / Math.sqrt(2 * Math.PI));
  const scale = -peak.step / (2 * Math.PI * deviationA * deviationB);
  return {
    below: side > 0 ? mass : 1 - mass,
    above: side > 0 ? 1 - mass : mass,
    gradient: [scale * byMeanA, scale * byDeviationA, scale * byMeanB, scale * byDeviationB],
  };
}
