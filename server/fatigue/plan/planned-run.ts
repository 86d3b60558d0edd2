import type { Specimen } from '../specimen.ts';
import type { PlanNotice } from './notices.ts';

/** A run as a plan sees it. Lists of them are in test order, and leave out invalid runs. */
export interface PlannedRun {
  /** The planned level, or the stress where there was none. */
  levelMPa: number;
  /** `pending` until the run has a confirmed result. */
  outcome: Specimen['outcome'] | 'pending';
  cycles: number | null;
}

export interface LevelProposal {
  levelMPa: number;
  reason: PlanNotice;
  /** Null without a plan. */
  progress: { done: number; planned: number } | null;
  notices: PlanNotice[];
}

/** Stresses this close are one level: a tenth of a millimetre in diameter moves a stress by more. */
const SAME_LEVEL_SHARE = 0.015;

export const sameLevel = (aMPa: number, bMPa: number) => Math.abs(aMPa - bMPa) <= SAME_LEVEL_SHARE * bMPa;

/** To a figure that someone would write in a plan. */
export function roundMPa(stressMPa: number): number {
  const unitMPa = stressMPa >= 200 ? 5 : 1;
  return Math.max(1, Math.round(stressMPa / unitMPa) * unitMPa);
}

export const nearest = <Item>(items: readonly Item[], distance: (item: Item) => number): Item | undefined =>
  items.toSorted((a, b) => distance(a) - distance(b))[0];
