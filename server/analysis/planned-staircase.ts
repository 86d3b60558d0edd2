import type { Campaign } from '../campaigns/campaign.ts';
import { fitModel, type ModelChoice } from '../fatigue/fit/index.ts';
import type { StaircasePlan } from '../fatigue/plan/plan.ts';
import type { Specimen } from '../fatigue/specimen.ts';

const LEAST_REGULARITY = 0.8;
/** Up to this share of specimens before the staircase are trial shots, too few to make a curve. */
const FEW_BEFORE = 0.2;

const levelOf = ({ level, stress }: Specimen) => level ?? stress;

/** Where the plan's staircase begins among the specimens; null while it has not. */
function startOf({ startMPa, stepMPa }: StaircasePlan, specimens: readonly Specimen[]): number | null {
  const isAt = (specimen: Specimen, levelMPa: number) => Math.abs(levelOf(specimen) - levelMPa) <= stepMPa / 4;
  const dueAfter = (last: Specimen) => levelOf(last) + { fracture: -1, runout: 1, stopped: 0 }[last.outcome] * stepMPa;
  const moves = specimens.slice(1).map((next, index) => isAt(next, dueAfter(specimens[index] as Specimen)));
  if (moves.every(Boolean)) return 0;
  const start = specimens.findIndex((specimen, index) => {
    if (!isAt(specimen, startMPa)) return false;
    const later = moves.slice(index);
    return later[0] !== false && later.filter(Boolean).length >= LEAST_REGULARITY * later.length;
  });
  return start < 0 ? null : start;
}

export interface ModelPlan {
  model: ModelChoice;
  /** How many of the first specimens the model must not see. */
  skipped: number;
  /** How many of the last specimens make a staircase that this model does not report. */
  staircaseSpecimens: number;
}

/**
 * A staircase plan gets a staircase analysis. Where other specimens came first, Dixon-Mood must not count them, and a
 * curve through everything says more.
 */
export function planModel({ plan }: Campaign, specimens: readonly Specimen[], asked: ModelChoice): ModelPlan {
  const asAsked = { model: asked, skipped: 0, staircaseSpecimens: 0 };
  if (plan?.kind !== 'staircase' || (asked !== 'auto' && asked !== 'staircase')) return asAsked;
  const start = startOf(plan, specimens);
  if (start === null) return asAsked;
  return asked === 'staircase' || start <= FEW_BEFORE * specimens.length || fitModel(specimens).model === 'staircase'
    ? { ...asAsked, model: 'staircase', skipped: start }
    : { ...asAsked, staircaseSpecimens: specimens.length - start };
}
