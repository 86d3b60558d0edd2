export type { BearingResult } from './bearing.ts';
export { CaseError, type DesignCase, type DesignResult, designCaseSchema, predict } from './design-case.ts';
export type { GearResult } from './gear.ts';
export type { ShaftResult } from './shaft.ts';
