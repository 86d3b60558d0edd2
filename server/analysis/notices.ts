import { LEFT_OUT_CAUSES } from '../figure/words.ts';
import type { AnalysisNotice, CampaignPoint, PlanReason } from './types.ts';

const NAMED_SPECIMENS = 5;

/** One notice for each cause. */
export function leftOutNotices(points: readonly CampaignPoint[]): AnalysisNotice[] {
  return Object.entries(LEFT_OUT_CAUSES).flatMap(([cause, words]) => {
    const labels = points.filter(({ leftOut }) => leftOut === cause).map(({ label }) => label);
    const count = labels.length;
    if (count === 0) return [];
    const specimens = labels.slice(0, NAMED_SPECIMENS).join(', ') + (count > NAMED_SPECIMENS ? `, … (${count})` : '');
    const message = `Left out of the fit (${words}): ${specimens}.`;
    return { code: 'left-out', message, values: { cause, count, specimens } };
  });
}

export const LINE_UNSUITED: AnalysisNotice = {
  code: 'line-unsuited',
  message: 'A straight line does not suit these data: they point to a fatigue limit. Compare a model that has one.',
  values: {},
};

export const staircaseWithin = (count: number): AnalysisNotice => ({
  code: 'staircase-within',
  message: `Only ${count} specimens follow the staircase plan, so a curve is fitted to all. Choose the staircase model for those alone.`,
  values: { count },
});

export const STAIRCASE_PLANNED: PlanReason = {
  code: 'staircase-planned',
  message: 'The campaign follows a staircase plan, so it is analysed as a staircase.',
  values: {},
};
