export type { FitNotice, FitNoticeCode, ReasonNotice, VerdictNotice } from './notices.ts';
export * from './types.ts';
