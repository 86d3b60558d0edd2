import type { GlitchCode } from '../driver.ts';

/** The counter advanced by `counts` at least, and by `counts + lostCounts` at most. */
export interface Step {
  counts: number;
  lostCounts: number;
  glitch?: GlitchCode | undefined;
}

interface Circumstances {
  /** 2^bits, or infinity for a counter that never wraps. */
  lap: number;
  /** The counter's usual step from one line to the next. */
  pace: number;
  /** The most that it can have advanced in the time. */
  reach: number;
  /** The same at the speed in the rig file, however fast the counter has been seen to run. */
  ratedReach: number;
  /** The speed last measured. */
  countsPerMs: number;
  /** That speed is one that the rig can have, so time is a measure of turns. */
  speedIsKnown: boolean;
  elapsedMs: number;
  /** Lines went unheard in between. */
  afterGap: boolean;
  /** The shaft is known to have stood still in between. */
  atRest: boolean;
}

const SHORT_GAP_MS = 10_000;
const BOOT_MS = 3000;
/** How unevenly lines arrive, and so how finely their times can tell turns. */
const JITTER_MS = 250;
/** How far a steady shaft's speed may lie from the one last measured. */
const SPEED_DRIFT = 0.1;

/** A signed counter is an unsigned one that prints its upper half as negative. */
export const unsigned = (value: number, lap: number) => (value < 0 ? value + lap : value);

/** How far a counter must run to get from one value to another; infinite if it cannot. */
export function distance(from: number, to: number, lap: number): number {
  const difference = unsigned(to, lap) - unsigned(from, lap);
  return difference < 0 ? difference + lap : difference;
}

/** Whether a value reads as further on: higher, or less than half a lap ahead. */
export const isAhead = (from: number, to: number, lap: number) =>
  unsigned(to, lap) > unsigned(from, lap) || distance(from, to, lap) < lap / 2;

/** Whether the counter was near enough to its top to have passed zero. */
function wrapFitsPace(toTop: number, sinceZero: number, now: Circumstances): boolean {
  if (toTop <= Math.min(4 * now.pace, now.ratedReach)) return true;
  // A long stride that lands on zero itself is the mark of a reset, unless it is the usual stride.
  if (sinceZero === 0) return toTop === now.pace;
  // From rest there may be no pace yet, but the way beyond zero shows one.
  const isFirstStride = now.atRest && toTop <= 4 * sinceZero && toTop + sinceZero <= now.lap / 8;
  return toTop <= 1.5 * now.pace || (isFirstStride && Number.isFinite(toTop));
}

function wrapFitsGap(ahead: number, sinceZero: number, now: Circumstances): boolean {
  if (!now.afterGap || ahead > now.reach || ahead + now.lap <= now.reach) return false;
  // A count that has only just left zero is the mark of a board that opening the port has reset.
  if (now.elapsedMs <= SHORT_GAP_MS) return sinceZero > 2 * now.pace;
  const expected = now.countsPerMs * now.elapsedMs;
  return Math.abs(ahead - expected) <= SPEED_DRIFT * expected && sinceZero > now.countsPerMs * BOOT_MS;
}

function between(least: number, most: number): Step {
  return { counts: least, lostCounts: most - least, glitch: 'counter-unclear' };
}

/** A reset can land where a wrap would. Null where the time shows that either gives the same count. */
function doubtOfWrap(ahead: number, sinceZero: number, now: Circumstances): Step | null {
  if (!now.speedIsKnown || sinceZero > now.reach) return null;
  if (now.atRest) return between(sinceZero, ahead);
  const expected = now.countsPerMs * now.elapsedMs;
  const slack = 1 + now.countsPerMs * JITTER_MS + SPEED_DRIFT * now.pace;
  // A line that follows a late one comes early, with its usual stride.
  const mostInTime = Math.max(expected + slack, now.afterGap ? 0 : 1.5 * now.pace);
  if (ahead >= expected - slack && ahead <= mostInTime) return null;
  if (Math.abs(ahead - expected) > SPEED_DRIFT * expected) return between(sinceZero, Math.max(ahead, now.reach));
  // The shaft has evidently kept its speed, so after a reset too it made about the turns that the time gives.
  return between(Math.max(sinceZero, Math.min(ahead, Math.floor(expected - slack))), Math.max(ahead, expected + slack));
}

/** What a move between two trusted values means. Where a wrap and a reset both fit, the step spans both. */
export function judgeStep(from: number, to: number, now: Circumstances): Step {
  const { lap, reach } = now;
  const ahead = distance(from, to, lap);
  const sinceZero = unsigned(to, lap);
  const passedZero = sinceZero < unsigned(from, lap);
  const toTop = ahead - sinceZero;

  if (!passedZero || wrapFitsPace(toTop, sinceZero, now) || wrapFitsGap(ahead, sinceZero, now)) {
    const mayHideLap = ahead > 0 && ahead + lap <= (now.afterGap ? reach : now.ratedReach);
    if (mayHideLap) return between(Math.min(ahead, sinceZero), reach);
    const doubt = passedZero ? doubtOfWrap(ahead, sinceZero, now) : null;
    return doubt ?? { counts: ahead, lostCounts: 0, glitch: to < from ? 'counter-wrapped' : undefined };
  }
  if (sinceZero <= reach) {
    if (ahead <= reach) return between(sinceZero, reach);
    return { counts: sinceZero, lostCounts: now.atRest ? 0 : reach - sinceZero, glitch: 'counter-reset' };
  }
  // Neither fits the time, as after a reboot of a computer with no clock of its own. Only the place is left to go by.
  if (toTop <= lap / 8 && Number.isFinite(lap)) return between(ahead, ahead);
  // A machine that lost power goes back a little way, to the count that it last saved.
  const wentBack = sinceZero > unsigned(from, lap) * 0.9;
  const furthest = Number.isFinite(ahead) ? ahead : sinceZero + reach;
  return between(0, wentBack ? reach : furthest);
}
