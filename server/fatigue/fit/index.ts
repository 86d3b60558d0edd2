export { analyse, fitModel } from './analyse.ts';
export { compareCampaigns } from './compare.ts';
export type { FitNotice, FitNoticeCode, ReasonNotice, VerdictNotice } from './notices.ts';
export * from './types.ts';
