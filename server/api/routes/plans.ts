import { z } from 'zod';
import { type LoadedRig, loadForStress } from '../../../rigs/load.ts';
import { newCampaignSchema } from '../../campaigns/campaign.ts';
import { leftOutReason } from '../../campaigns/results.ts';
import type { ServiceContext } from '../../context.ts';
import {
  nextLevel,
  type PlanContext,
  type PlannedRun,
  type SuggestedPlan,
  suggestPlan,
} from '../../fatigue/plan/index.ts';
import { nextLabel } from '../../fatigue/plan/label.ts';
import { expectedCycles } from '../../fatigue/plan/next.ts';
import { loadedRig } from '../../runs/prepare.ts';
import type { Run } from '../../runs/run.ts';
import { type Route, route } from '../route.ts';
import type { CampaignSettings, NextSpecimen } from '../types.ts';

const USUAL_DIAMETER_MM = 6.4;
const diameter = z.coerce.number().min(0.1).max(500).optional();

const nextQuery = z.strictObject({
  rigId: z.string().optional().describe("The rig of the campaign's last run by default"),
  diameterMm: diameter.describe("That of the campaign's last run by default"),
});

const suggestionSchema = newCampaignSchema
  .pick({ material: true, finish: true, prediction: true, runoutCycles: true })
  .extend({
    kind: z.enum(['levels', 'staircase']),
    rigId: z.string().optional().describe('Moves the levels to what its plates give, and adds the machine time'),
    diameterMm: diameter,
  });

export type PlanSuggestion = SuggestedPlan & { expectedSeconds: number | null };

type PredictionBasis = Pick<CampaignSettings, 'material' | 'finish' | 'prediction' | 'runoutCycles'>;

function planContext(basis: PredictionBasis, diameterMm: number, rig: LoadedRig | undefined): PlanContext {
  const { material, finish, prediction: settings, runoutCycles } = basis;
  return {
    setup: { material, finish, settings, diameterMm },
    runoutCycles,
    reach: rig && ((levelMPa) => loadForStress(rig, diameterMm, levelMPa)?.stressMPa ?? null),
  };
}

/** A run that will never enter a fit leaves its place in the plan open. */
function plannedRun(run: Run): PlannedRun[] {
  const reason = leftOutReason(run);
  const undecided = (reason === 'unfinished' || reason === 'unconfirmed') && run.retestOf === null;
  if (undecided) return [{ levelMPa: run.levelMPa, outcome: 'pending', cycles: null }];
  if (reason !== null || run.outcome === null || run.outcome === 'invalid') return [];
  return [{ levelMPa: run.levelMPa, outcome: run.outcome, cycles: run.cycles }];
}

const secondsOn = (rig: LoadedRig | undefined, cycles: number | null) =>
  rig && cycles !== null ? (cycles / rig.speedRpm) * 60 : null;

export function planRoutes({ store, lab }: ServiceContext): Route[] {
  const namedRig = (rigId: string | undefined) =>
    rigId === undefined ? undefined : loadedRig(lab.station(rigId, 'rigId'));

  function nextSpecimen(campaignId: string, query: z.infer<typeof nextQuery>): NextSpecimen {
    const campaign = store.campaigns.get(campaignId);
    const runs = store.runs.ofCampaign(campaignId);
    const lastDiameterMm = runs.findLast(({ specimen }) => specimen.diameterMm)?.specimen.diameterMm;
    const diameterMm = query.diameterMm ?? lastDiameterMm ?? USUAL_DIAMETER_MM;
    const rig = namedRig(query.rigId ?? lab.find(runs.at(-1)?.rigId ?? null)?.rig.id);
    const state = { ...planContext(campaign, diameterMm, rig), plan: campaign.plan, runs: runs.flatMap(plannedRun) };
    const { levelMPa, reason, progress, notices } = nextLevel(state);
    const load = rig ? loadForStress(rig, diameterMm, levelMPa) : null;
    return {
      label: nextLabel(runs.map(({ specimen }) => specimen.label)),
      diameterMm,
      levelMPa: rig && !load ? null : levelMPa,
      load,
      expectedSeconds: load && secondsOn(rig, expectedCycles(state, load.stressMPa)),
      planComplete: progress !== null && progress.done >= progress.planned,
      reason,
      progress,
      notices,
    };
  }

  return [
    route({
      method: 'get',
      path: '/api/campaigns/:id/next',
      summary: "The next specimen: its label, its level by the campaign's plan, the load and the machine time",
      role: 'viewer',
      query: nextQuery,
      handle: ({ params, query }) => nextSpecimen(params.id, query),
    }),
    route({
      method: 'post',
      path: '/api/plans/suggest',
      summary: 'A plan seeded from predicted life. Changes nothing',
      role: 'viewer',
      body: suggestionSchema,
      handle({ body }): PlanSuggestion {
        const rig = namedRig(body.rigId);
        const suggested = suggestPlan(body.kind, planContext(body, body.diameterMm ?? USUAL_DIAMETER_MM, rig));
        return { ...suggested, expectedSeconds: secondsOn(rig, suggested.expectedCycles) };
      },
    }),
  ];
}
