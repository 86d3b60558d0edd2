export { type CampaignState, expectedCycles, nextLevel, type PlanContext } from './next.ts';
export type { PlanNotice, PlanNoticeCode } from './notices.ts';
export { type Plan, planSchema } from './plan.ts';
export type { PlannedRun, Proposal } from './planned-run.ts';
export { type SuggestedPlan, suggestPlan } from './suggest.ts';
