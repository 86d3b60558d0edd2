import { type Concave, maximiseConcave } from './concave.ts';
import { extent, get, mean } from './linear.ts';
import { normalQuantile } from './normal.ts';
import { solveIncreasing } from './roots.ts';
import { normalScatter } from './scatter.ts';

export interface Response {
  dose: number;
  responded: boolean;
}

/** Each item has a normal threshold, and responds when its dose exceeds it. */
export interface Probit {
  mean: number;
  /** Zero, or nearly, where the outcomes do not overlap. */
  deviation: number;
  /** The threshold of this share of items at which the signed likelihood root has the value given. */
  quantileAt(share: number, root: number): number;
  deviationAt(root: number): number;
}

// Where outcomes do not overlap the likelihood peaks at infinite slope. This much penalty keeps the search finite.
const RIDGE = 1e-9;

function likelihood(responses: readonly Response[]): Concave {
  return (point) => {
    const [offset, slope] = [get(point, 0), get(point, 1)];
    let value = (-RIDGE * (offset * offset + slope * slope)) / 2;
    let [byOffset, bySlope, flat, cross, steep] = [-RIDGE * offset, -RIDGE * slope, RIDGE, 0, RIDGE];
    for (const { dose, responded } of responses) {
      const sign = responded ? -1 : 1;
      const term = normalScatter.term(sign * (offset + slope * dose), true);
      value += term.value;
      byOffset += sign * term.slope;
      bySlope += sign * term.slope * dose;
      flat += term.curvature;
      cross += term.curvature * dose;
      steep += term.curvature * dose * dose;
    }
    return { value, gradient: [byOffset, bySlope], information: [flat, cross, cross, steep] };
  };
}

/** Undefined unless responses grow commoner with the dose. */
export function fitProbit(responses: readonly Response[]): Probit | undefined {
  const centre = mean(responses, ({ dose }) => dose);
  const [, unit] = extent(responses, ({ dose }) => Math.abs(dose - centre));
  const f = likelihood(responses.map(({ dose, responded }) => ({ dose: (dose - centre) / unit, responded })));
  const peak = maximiseConcave(f, [0, 0]);
  if (!peak || !(get(peak.point, 1) > 1e-6)) return undefined;
  const [offset, slope] = [get(peak.point, 0), get(peak.point, 1)];
  const rootOf = (value = Number.NaN) => Math.sqrt(2 * Math.max(0, peak.value - value));
  return {
    mean: centre - (unit * offset) / slope,
    deviation: unit / slope,
    quantileAt(share, root) {
      const z = normalQuantile(share);
      const estimate = (z - offset) / slope;
      const excess = (dose: number) => {
        const held = maximiseConcave(f, [z, 0], { normal: [1, dose], offset: z });
        // A threshold's scatter cannot be negative, so the best allowed slope is then zero.
        const value = held && get(held.point, 1) < 0 ? f([z, 0]).value : held?.value;
        return Math.sign(dose - estimate) * rootOf(value) - root;
      };
      return centre + unit * solveIncreasing(excess, { start: estimate, step: 0.2, reach: 100, tolerance: 1e-6 });
    },
    deviationAt(root) {
      const start = -Math.log(slope);
      const excess = (logDeviation: number) => {
        const held = Math.exp(-logDeviation);
        const best = maximiseConcave(f, [(held * offset) / slope, held], { normal: [0, 1], offset: held });
        return Math.sign(logDeviation - start) * rootOf(best?.value) - root;
      };
      return unit * Math.exp(solveIncreasing(excess, { start, step: 0.3, reach: 7, tolerance: 1e-6 }));
    },
  };
}
