import { z } from 'zod';
import { Counter, counterStateSchema } from './counter.ts';
import { type Bench, type Follower, fromWallMs, toWallMs } from './follower.ts';
import { isUnderWay, stopped, turned, withRunout } from './held-test.ts';
import type { Step } from './judge-step.ts';
import type { LineValues } from './patterns.ts';

const memorySchema = z.object({
  counter: counterStateSchema,
  activeAtMs: z.number(),
  hasRisen: z.boolean(),
  cleanRises: z.number(),
});

/** A person has to walk to the machine, so its first turn is awaited this many times longer than the rest. */
const FIRST_TURN_PATIENCE = 12;
/** More than a hand gives the shaft while feeling for a crack. */
const TURNS_TO_RESUME = 10;
const ECHO_MS = 10_000;
const LONGEST_TICK_MS = 300;

/** Follows a machine that prints its count as it runs. */
export class RunningCount implements Follower {
  readonly #bench: Bench;
  readonly #counter: Counter;
  /** When the count last rose, or the test was started. */
  #activeAtMs: number;
  /** Time in contact since then. */
  #quietMs = 0;
  /** Time out of contact that no count has yet accounted for. */
  #unheardMs = 0;
  #hasRisen: boolean;
  /** Rises since the start and since the last fracture line. */
  #cleanRises: number;
  /** The most rises that have come between two repeats of an old fracture line. */
  #echo = { rises: 0, atMs: Number.NEGATIVE_INFINITY };
  #turnsSinceStall = 0;
  #tickedAtMs = performance.now();

  constructor(bench: Bench, memory: unknown) {
    const { link } = bench;
    const saved = memorySchema.safeParse(memory).data;
    if (saved?.counter.good) saved.counter.good.atMs = fromWallMs(saved.counter.good.atMs);
    const topCountsPerMs = bench.topTurnsPerMs / link.cyclesScale;
    const shape = { bits: link.counterBits, signed: link.counterSigned, topCountsPerMs };
    this.#bench = bench;
    this.#counter = new Counter(shape, saved?.counter, (step, beforeStart) => this.#take(step, beforeStart));
    this.#activeAtMs = saved ? fromWallMs(saved.activeAtMs) : performance.now();
    this.#hasRisen = saved?.hasRisen ?? false;
    this.#cleanRises = saved?.cleanRises ?? 0;
    this.loseContact();
  }

  line({ count, fracture }: LineValues, nowMs: number) {
    const bench = this.#bench;
    if (fracture) this.#counter.settleNow();
    const isBreak = fracture && this.#isNewFracture(nowMs);
    if (count !== null) this.#counter.see(count, nowMs);
    if (fracture) this.#cleanRises = 0;
    if (!isBreak) return;
    this.#conclude();
    if (isUnderWay(bench.test)) bench.test = { ...bench.test, phase: 'fracture', cause: null };
  }

  tick(nowMs: number) {
    const bench = this.#bench;
    // Time in which this process was not running is not the machine's silence.
    this.#quietMs += Math.min(nowMs - this.#tickedAtMs, LONGEST_TICK_MS);
    this.#tickedAtMs = nowMs;
    this.#counter.settle(nowMs);
    if (this.#quietMs < this.#stallMs) return;
    if (nowMs - (bench.stopSentAtMs ?? nowMs) > this.#stallMs) bench.stopSentAtMs = null;
    const isRunning = bench.test.phase === 'running';
    if (isRunning && !this.#hasRisen && this.#quietMs < FIRST_TURN_PATIENCE * this.#stallMs) return;
    if (isRunning || this.#unheardMs > 0) this.#conclude();
    if (isRunning) this.#turnsSinceStall = 0;
    bench.test = stopped(bench.test, 'count-stopped');
    // After a stall the board may be dead while the shaft turns on, until a person says otherwise.
    if (bench.test.cause !== 'count-stopped') this.#counter.rest();
  }

  start(isNewTest: boolean, nowMs: number) {
    if (isNewTest) this.#counter.beginTest();
    else if (this.#unheardMs > 0) this.#conclude();
    this.#counter.rest();
    this.#activeAtMs = nowMs;
    this.#quietMs = this.#unheardMs = this.#cleanRises = 0;
    this.#hasRisen = false;
  }

  loseContact() {
    const { state } = this.#counter;
    this.#counter.loseContact();
    if (this.#bench.test.phase !== 'running' || !state.atRest) return;
    state.atRest = false;
    if (state.good) state.good.atMs = this.#activeAtMs;
  }

  regainContact(nowMs: number) {
    const { test } = this.#bench;
    const { good, atRest } = this.#counter.state;
    this.#quietMs = 0;
    if (isUnderWay(test) && test.cause !== 'count-stopped' && !atRest) this.#unheardMs = nowMs - this.#activeAtMs;
    // With no value from before the gap, none after it can account for it.
    if (!good) this.#conclude();
  }

  speedRpm() {
    const { state, lineGapMs } = this.#counter;
    const isTurning = !state.atRest && this.#quietMs < 1500 + 2 * lineGapMs;
    return isTurning ? Math.round(state.countsPerMs * this.#bench.link.cyclesScale * 60_000) : 0;
  }

  memory(): z.infer<typeof memorySchema> {
    const { state } = this.#counter;
    const good = state.good && { value: state.good.value, atMs: state.atRest ? 0 : toWallMs(state.good.atMs) };
    const activeAtMs = toWallMs(this.#activeAtMs);
    return { counter: { ...state, good }, activeAtMs, hasRisen: this.#hasRisen, cleanRises: this.#cleanRises };
  }

  get #stallMs() {
    return Math.max(this.#bench.link.stallSeconds * 1000, 3 * this.#counter.lineGapMs);
  }

  /** The last specimen's message may go on for ever, and some machines print theirs when told to stop. */
  #isNewFracture(nowMs: number): boolean {
    const { test, stopSentAtMs } = this.#bench;
    const echoRises = nowMs - this.#echo.atMs < ECHO_MS ? this.#echo.rises : null;
    const { atRest, lateBaseline } = this.#counter.state;
    const isLive = isUnderWay(test) && test.counting && stopSentAtMs === null;
    // A machine that was silent until the start may have had time for one count only.
    const spokeOnce = Boolean(lateBaseline) && echoRises === null && test.phase === 'running';
    const isNew = isLive && (spokeOnce || (!atRest && this.#cleanRises > 2 * (echoRises ?? 0)));
    this.#echo = { rises: isNew || echoRises === null ? 0 : Math.max(echoRises, this.#cleanRises), atMs: nowMs };
    return isNew;
  }

  #conclude() {
    const bench = this.#bench;
    this.#counter.conclude();
    bench.test = turned(bench.test, 0, this.#unheardMs * bench.topTurnsPerMs);
    this.#unheardMs = 0;
  }

  #take({ counts, lostCounts, glitch }: Step, beforeStart: boolean) {
    const bench = this.#bench;
    if (glitch) bench.glitch(glitch);
    if (glitch === 'bad-line') return;
    const turns = counts * bench.link.cyclesScale;
    if (beforeStart) {
      bench.test = { ...bench.test, odometerTurns: bench.test.odometerTurns + turns };
      return;
    }
    bench.test = withRunout(turned(bench.test, turns, lostCounts * bench.link.cyclesScale));
    if (counts > 0 || lostCounts === 0) this.#unheardMs = 0;
    if (counts === 0) return;
    this.#activeAtMs = performance.now();
    this.#quietMs = 0;
    this.#hasRisen = true;
    this.#cleanRises += 1;
    this.#turnsSinceStall += turns;
    const resumes = bench.test.cause === 'count-stopped' && this.#turnsSinceStall > TURNS_TO_RESUME;
    if (resumes && bench.stopSentAtMs === null) bench.test = { ...bench.test, phase: 'running', cause: null };
  }
}
