import { fittedSpecimens } from '../campaigns/results.ts';
import { analyse, type Interval, type ModelName } from '../fatigue/fit/index.ts';
import type { MeasuredStrength } from '../fatigue/predict/endurance.ts';
import type { Material } from '../fatigue/predict/index.ts';
import { fatigueStrengths } from '../fatigue/versus/strength.ts';
import { Refusal } from '../refusal.ts';
import type { Store } from '../store/store.ts';
import { workerStore } from '../workers/worker-store.ts';

export interface CampaignStrength {
  /** The median strength, ready to be the `measured` of a shaft case. */
  measured: Required<MeasuredStrength>;
  intervalMPa: Interval;
  /** Null for a fatigue limit; otherwise the life at which the strength was taken. */
  cycles: number | null;
  model: ModelName;
  material: Material;
  simulated: boolean;
}

/** The size factor is 1 here, so specimens of unknown diameter earn a part no credit. */
const STANDARD_DIAMETER_MM = 7.62;

function describeSource(name: string, simulated: boolean, cycles: number | null): string {
  const life = cycles === null ? [] : [`N = ${cycles.toExponential().replace('+', '')}`];
  return [name, ...life, ...(simulated ? ['SIMULATED'] : [])].join(', ');
}

export function campaignStrength(campaignId: string, store: Store = workerStore()): CampaignStrength {
  const { name, material, finish, prediction, runoutCycles } = store.campaigns.get(campaignId);
  if (prediction.notch) {
    const message = `"${name}" tests notched specimens, and a shaft check adds its own Kf. Use the smooth campaign.`;
    throw new Refusal(422, 'campaign-notched', message, { name });
  }
  const runs = store.runs.ofCampaign(campaignId);
  const analysis = analyse(fittedSpecimens(runs), { atCycles: [...new Set([1e6, 1e7, runoutCycles])] });
  const [strength] = fatigueStrengths(analysis);
  if (!strength) {
    const message = `"${name}" gives no fatigue strength yet. Test at lower stresses, until lives pass a million cycles.`;
    throw new Refusal(422, 'no-fatigue-strength', message, { name });
  }
  const { stressMPa, cycles, lower, upper } = strength;
  const diametersMm = runs.flatMap(({ specimen }) => specimen.diameterMm ?? []).sort((a, b) => a - b);
  const diameterMm = diametersMm[Math.floor(diametersMm.length / 2)] ?? STANDARD_DIAMETER_MM;
  const simulated = runs.some((run) => run.simulated);
  return {
    measured: { stressMPa, diameterMm, finish, source: describeSource(name, simulated, cycles) },
    intervalMPa: { lower, upper },
    cycles,
    model: analysis.model,
    material,
    simulated,
  };
}
