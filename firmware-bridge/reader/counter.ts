import { z } from 'zod';
import { distance, isAhead, judgeStep, type Step, unsigned } from './judge-step.ts';

export const counterStateSchema = z.object({
  /** The last value that was believed. */
  good: z.object({ value: z.number(), atMs: z.number() }).nullable(),
  lap: z.number().nullable(),
  pace: z.number(),
  /** How many rises have come at a steady pace. */
  rises: z.number(),
  countsPerMs: z.number(),
  atRest: z.boolean(),
  /** The first value ever seen, where it came after the start and so already held some of the test. */
  lateBaseline: z.number().nullable(),
});
type CounterState = z.infer<typeof counterStateSchema>;

interface CounterShape {
  bits: number | undefined;
  signed: boolean | undefined;
  topCountsPerMs: number;
}

interface Sample {
  value: number;
  atMs: number;
  beforeStart?: boolean;
}

const BAD_LINE: Step = { counts: 0, lostCounts: 0, glitch: 'bad-line' };
const RISES_FOR_A_RECORD = 5;
const LINES_FOR_A_RHYTHM = 3;
const SETTLE_MS = 400;
/** How long a line may have waited in a buffer. */
const LATENESS_MS = 1000;
const SPEED_WINDOW_MS = 1000;

/**
 * Follows a counter that is printed with no checksum. A value at the usual pace is believed at once. Any other is
 * held until later lines carry on from it, so that a fragment or a corrupt digit is dropped and a reset is not.
 */
export class Counter {
  readonly state: CounterState;
  /** The usual time from one line to the next. */
  lineGapMs = 0;
  readonly #shape: CounterShape;
  readonly #onStep: (step: Step, beforeStart: boolean) => void;
  #held: Sample[] = [];
  /** The value before the last, while the last has only its pace to vouch for it. */
  #previous: number | null = null;
  #lastLineMs: number | null = null;
  #lines = 0;
  #window: { fromMs: number; counts: number } | null = null;
  #afterGap = true;

  constructor(
    shape: CounterShape,
    saved: CounterState | undefined,
    onStep: (step: Step, beforeStart: boolean) => void,
  ) {
    this.#shape = shape;
    this.#onStep = onStep;
    const blank = { good: null, pace: 1, rises: 0, countsPerMs: 0, atRest: true, lateBaseline: null };
    this.state = { ...blank, ...saved, lap: shape.bits ? 2 ** shape.bits : (saved?.lap ?? null) };
  }

  see(value: number, atMs: number) {
    const { state } = this;
    if (!this.#canShow(value)) return this.#onStep(BAD_LINE, false);
    const gapMs = atMs - (this.#lastLineMs ?? atMs);
    // One long silence is a pause, and not the machine's rhythm.
    this.lineGapMs = Math.max(0.8 * this.lineGapMs, Math.min(gapMs, 2 * this.lineGapMs + SETTLE_MS));
    this.#lastLineMs = atMs;
    this.#lines += 1;
    this.#weighFall(value);
    const sample = { value, atMs };
    const { good } = state;
    if (good && this.#distance(good.value, value) <= 2 * state.pace) {
      this.#dropHeld();
      this.#believe([sample]);
      this.#previous = good.value;
    } else if (this.#correctsLastStep(value)) {
      this.#onStep(BAD_LINE, false);
    } else {
      this.#hold(sample);
    }
  }

  /** Believes a rise that nothing has contradicted, unless the counter's record makes it impossible. */
  settle(nowMs: number) {
    const waitedMs = nowMs - (this.#held.at(-1)?.atMs ?? nowMs);
    const patienceMs = this.#lines < LINES_FOR_A_RHYTHM ? SETTLE_MS / 2 : Math.max(SETTLE_MS, 3 * this.lineGapMs);
    if (waitedMs >= patienceMs) this.settleNow(this.#afterGap ? LATENESS_MS : 0);
  }

  /** The same without waiting, for when no further line may come. */
  settleNow(latenessMs = LATENESS_MS) {
    const { good, rises } = this.state;
    const last = this.#held.at(-1);
    if (good && last) {
      const ahead = this.#distance(good.value, last.value);
      const isNear = ahead < this.#lap / 2 || this.#afterGap;
      const isRise = isNear && ahead <= this.#reach(this.#turningMs(last), latenessMs);
      const isUnjudged =
        rises < RISES_FOR_A_RECORD && (isAhead(good.value, last.value, this.#lap) || this.#held.length > 1);
      if (!isRise && !isUnjudged) return;
    }
    if (last) this.#believe(this.#held.splice(0));
  }

  /** No more lines are expected: whatever is still in doubt becomes uncertainty. */
  conclude() {
    this.settleNow();
    const last = this.#held.at(-1);
    const { good, lateBaseline } = this.state;
    let lostCounts = lateBaseline ?? 0;
    if (good && last) {
      lostCounts += isAhead(good.value, last.value, this.#lap)
        ? this.#distance(good.value, last.value)
        : this.#reach(this.#turningMs(last));
    }
    this.#held = [];
    this.state.lateBaseline = null;
    if (lostCounts > 0) this.#onStep({ counts: 0, lostCounts }, false);
  }

  /** A new test begins. A value from before a gap is no baseline, as the machine may have been used since. */
  beginTest() {
    if (this.#afterGap) this.state.good = null;
    this.state.lateBaseline = null;
    this.state.rises = 0;
    for (const sample of this.#held) sample.beforeStart = true;
    if (!this.state.good) this.#believe(this.#held.splice(0).slice(-1));
  }

  /** The shaft stands still, so the time until it is next seen to turn can hide no turns. */
  rest() {
    this.state.atRest = true;
    this.#window = null;
  }

  loseContact() {
    this.#afterGap = true;
    this.#lastLineMs = null;
    this.#window = null;
  }

  get #lap() {
    return this.state.lap ?? Number.POSITIVE_INFINITY;
  }

  #distance = (from: number, to: number) => distance(from, to, this.#lap);

  #turningMs({ atMs }: Sample): number {
    const { good, atRest } = this.state;
    return good && !atRest ? atMs - good.atMs : 0;
  }

  #reach(elapsedMs: number, latenessMs = LATENESS_MS): number {
    const { countsPerMs, pace } = this.state;
    return Math.max(this.#shape.topCountsPerMs, 1.25 * countsPerMs) * (Math.max(0, elapsedMs) + latenessMs) + 2 * pace;
  }

  #canShow(value: number): boolean {
    const { state } = this;
    if (value < 0 && state.lap === null && state.good) {
      // The rig file gave no width, but an integer that overflows shows its own.
      const from = state.good.value;
      state.lap = [2 ** 16, 2 ** 32].find((lap) => Math.abs(value + lap - from) <= this.#reach(0)) ?? null;
    }
    if (state.lap === null) return value >= 0;
    const { signed } = this.#shape;
    return value >= (signed === false ? 0 : -state.lap / 2) && value < (signed ? state.lap / 2 : state.lap);
  }

  /** A line that was too high by little was believed. The count waits for the true one to catch up. */
  #correctsLastStep(value: number): boolean {
    const [from, { good }] = [this.#previous, this.state];
    if (from === null || !good || this.#held.length > 0) return false;
    return value !== from && this.#distance(from, value) < this.#distance(from, good.value);
  }

  /** With no record to go by, a fall that may be a reset says nothing against the rise before it. */
  #weighFall(value: number) {
    const { good, rises } = this.state;
    const last = this.#held.at(-1);
    if (!good || !last || last.beforeStart || rises >= RISES_FOR_A_RECORD) return;
    const [from, top, next] = [
      unsigned(good.value, this.#lap),
      unsigned(last.value, this.#lap),
      unsigned(value, this.#lap),
    ];
    if (top <= from || next >= top) return;
    if (next < from) this.settleNow();
    else if (from === 0) this.#onStep({ counts: 0, lostCounts: top, glitch: 'counter-unclear' }, false);
  }

  #hold(sample: Sample) {
    const { good, rises } = this.state;
    const last = this.#held.at(-1);
    const step = last ? this.#distance(last.value, sample.value) : Number.POSITIVE_INFINITY;
    const fallsShort =
      good && last && this.#distance(good.value, sample.value) < this.#distance(good.value, last.value);
    if (!last || step >= this.#lap / 2 || fallsShort) {
      this.#dropHeld();
      this.#held = [sample];
      return;
    }
    this.#held.push(sample);
    const isClose = step <= this.#reach(sample.atMs - last.atMs);
    // Two cut lines in a row look like a reset, so going back takes a third.
    const goesBack = good && unsigned(sample.value, this.#lap) < unsigned(good.value, this.#lap);
    const isBorneOut = !goesBack && (isClose || (good && rises < RISES_FOR_A_RECORD));
    if (!isBorneOut && this.#held.length < 3) return;
    const samples = this.#held.splice(0);
    this.#believe(!good && isClose ? samples.slice(-2) : samples);
  }

  #dropHeld() {
    if (this.#held.splice(0).length > 0) this.#onStep(BAD_LINE, false);
  }

  #believe(samples: Sample[]) {
    const { state } = this;
    const [lastButOne, last] = samples.slice(-2);
    this.#previous = null;
    // Lines that bear each other out also show the pace at which they came.
    if (lastButOne && last) state.pace = Math.max(state.pace, this.#distance(lastButOne.value, last.value));
    for (const { value, atMs, beforeStart = false } of samples) {
      const { good, pace, countsPerMs, atRest } = state;
      const [afterGap, elapsedMs] = [this.#afterGap, this.#turningMs({ value, atMs })];
      state.good = { value, atMs };
      this.#afterGap = false;
      if (!good) {
        state.lateBaseline = beforeStart ? null : unsigned(value, this.#lap);
        continue;
      }
      const reach = this.#reach(elapsedMs);
      const ratedReach = this.#shape.topCountsPerMs * (elapsedMs + LATENESS_MS);
      const speedIsKnown = countsPerMs > 0 && countsPerMs <= this.#shape.topCountsPerMs;
      const now = { lap: this.#lap, pace, reach, ratedReach, countsPerMs, speedIsKnown, elapsedMs, afterGap, atRest };
      const step = judgeStep(good.value, value, now);
      const isOrdinary = !afterGap && step.lostCounts === 0 && step.glitch !== 'counter-reset';
      if (isOrdinary) this.#learn(step.counts, atMs, samples.length > 1);
      if (step.counts > 0) state.atRest = false;
      this.#onStep(this.#withLateBaseline(step), beforeStart);
    }
  }

  /** The first line held no more turns than the second added, which tells a fresh counter from an old one. */
  #withLateBaseline(step: Step): Step {
    const first = this.state.lateBaseline;
    this.state.lateBaseline = null;
    if (first === null) return step;
    if (first <= step.counts) return { ...step, counts: step.counts + first };
    return { ...step, lostCounts: step.lostCounts + Math.min(first, 2 * step.counts) };
  }

  #learn(counts: number, atMs: number, paceChanged: boolean) {
    const { state } = this;
    if (counts > 0) {
      if (counts <= 2 * state.pace && state.pace <= 2 * counts) state.rises += 1;
      state.pace = Math.max(1, counts, paceChanged ? 0 : 0.8 * state.pace);
    }
    const window = this.#window;
    if (window) window.counts += counts;
    // A window ends on a rise, so that lines which repeat a value do not make the speed zero.
    if (window && (counts === 0 || atMs - window.fromMs < SPEED_WINDOW_MS)) return;
    if (window) state.countsPerMs = window.counts / (atMs - window.fromMs);
    this.#window = { fromMs: atMs, counts: 0 };
  }
}
