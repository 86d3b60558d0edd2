import { z } from 'zod';
import { type Bench, type Follower, fromWallMs, toWallMs } from './follower.ts';
import { isUnderWay, turned, withRunout } from './held-test.ts';
import { distance, unsigned } from './judge-step.ts';
import type { LineValues } from './patterns.ts';

const memorySchema = z.object({ last: z.number().nullable(), startedAtMs: z.number(), awaited: z.boolean() });

type Range = [least: number, most: number];

/** How long the first count waits for repeats that might show it to be corrupt. */
const CORROBORATE_MS = 500;
/** Lines closer together than this are repeats of one message. */
const REPEAT_MS = 3000;
/** A shaft coasts for no more turns than it makes in this time at full speed. */
const COAST_MS = 8000;

/** Follows a machine that is silent until the specimen breaks, and whose first count is the result. */
export class FinalCount implements Follower {
  readonly #bench: Bench;
  readonly #lap: number;
  /** The latest count of the message before. */
  #last: number | null;
  #lastAtMs = Number.NEGATIVE_INFINITY;
  #startedAtMs: number;
  #awaited: boolean;
  #contactAtMs = Number.NEGATIVE_INFINITY;
  #heard: { counts: number[]; atMs: number } | null = null;

  constructor(bench: Bench, memory: unknown) {
    const saved = memorySchema.safeParse(memory).data;
    this.#bench = bench;
    this.#lap = 2 ** (bench.link.counterBits ?? Number.POSITIVE_INFINITY);
    this.#last = saved?.last ?? null;
    this.#startedAtMs = saved ? fromWallMs(saved.startedAtMs) : 0;
    this.#awaited = saved?.awaited ?? false;
  }

  line({ count }: LineValues, nowMs: number) {
    const value = count === null ? -1 : unsigned(count, this.#lap);
    if (value < 0 || value >= this.#lap) return;
    if (this.#heard) {
      this.#heard.counts.push(value);
    } else if (this.#awaited && value > 0 && !this.#isRepeat(value, nowMs)) {
      this.#heard = { counts: [value], atMs: nowMs };
    } else {
      const coasted = this.#last !== null && this.#follows(this.#last, value) ? value - this.#last : 0;
      if (coasted > 0 && !this.#awaited) this.#bench.test = turned(this.#bench.test, this.#turnsOf(coasted));
      this.#last = value;
      this.#lastAtMs = nowMs;
    }
  }

  tick(nowMs: number) {
    if (this.#heard && nowMs - this.#heard.atMs >= CORROBORATE_MS) this.#decide(this.#heard, nowMs);
  }

  start(isNewTest: boolean, nowMs: number) {
    if (isNewTest || !this.#awaited) this.#startedAtMs = nowMs;
    if (isNewTest) this.#heard = null;
    this.#awaited = true;
    this.#contactAtMs = Number.NEGATIVE_INFINITY;
  }

  loseContact() {
    if (this.#heard) this.#decide(this.#heard, performance.now());
  }

  regainContact(nowMs: number) {
    this.#contactAtMs = nowMs;
  }

  speedRpm = () => null;

  memory(): z.infer<typeof memorySchema> {
    return { last: this.#last, startedAtMs: toWallMs(this.#startedAtMs), awaited: this.#awaited };
  }

  #turnsOf = (counts: number) => counts * this.#bench.link.cyclesScale;

  #countsIn = (spanMs: number) => (spanMs * this.#bench.topTurnsPerMs) / this.#bench.link.cyclesScale;

  #follows = (from: number, to: number) => distance(from, to, this.#lap) <= this.#countsIn(COAST_MS);

  #isRepeat(value: number, nowMs: number): boolean {
    if (this.#last === null || !this.#follows(this.#last, value)) return false;
    const isTooSoon = !this.#bench.link.counterCarriesOn && value > this.#countsIn(nowMs - this.#startedAtMs);
    return value === this.#last || nowMs - this.#lastAtMs < REPEAT_MS || isTooSoon;
  }

  /** The range in which the counter stood at the break. */
  #range(counts: number[], firstAtMs: number): Range {
    const index = counts.findIndex((count, at) => counts.slice(at + 1).some((later) => this.#follows(count, later)));
    const first = counts[Math.max(0, index)] ?? 0;
    if (index < 0 && counts.length > 1) return [Math.min(...counts), Math.max(...counts)];
    // If the true first line was corrupt or unheard, this one may hold some coasting.
    const missedFirst = index > 0 || firstAtMs - this.#contactAtMs < REPEAT_MS;
    return [missedFirst ? Math.max(0, first - this.#countsIn(COAST_MS)) : first, first];
  }

  /** The range of the counter's advance since the start. `reach` is the most that fits the time. */
  #advance([low, high]: Range, reach: number): Range {
    const { link, test } = this.#bench;
    const lap = this.#lap;
    const withHiddenLaps = (counts: number) =>
      counts + lap <= reach ? counts + Math.floor((reach - counts) / lap) * lap : counts;
    const rangeOf = (least: number, most = least): Range => [Math.max(0, least - (high - low)), withHiddenLaps(most)];
    const sinceLast = this.#last === null ? Number.POSITIVE_INFINITY : distance(this.#last, high, lap);
    const followsLast = sinceLast <= Math.max(high, reach);
    if (link.counterCarriesOn) {
      return followsLast ? rangeOf(sinceLast) : [0, Number.isFinite(lap) ? Math.max(high, reach) : high];
    }
    if (test.turns === 0 || !followsLast) return rangeOf(high);
    // Nothing says whether a counter that is zeroed for each specimen is zeroed for a resume too.
    return high > reach ? rangeOf(sinceLast) : rangeOf(Math.min(sinceLast, high), Math.max(sinceLast, high));
  }

  #decide({ counts, atMs }: { counts: number[]; atMs: number }, nowMs: number) {
    const bench = this.#bench;
    const [low, high] = this.#range(counts, atMs);
    const [least, most] = this.#advance([low, high], this.#countsIn(atMs - this.#startedAtMs));
    if (most > least) bench.glitch('counter-unclear');
    bench.test = withRunout(turned(bench.test, this.#turnsOf(least), this.#turnsOf(most - least)));
    // A count printed in answer to the stop string is no fracture.
    const wasAsked = atMs - (bench.stopSentAtMs ?? Number.NEGATIVE_INFINITY) < COAST_MS;
    if (isUnderWay(bench.test) && !wasAsked) bench.test = { ...bench.test, phase: 'fracture', cause: null };
    this.#last = counts.findLast((count) => this.#follows(high, count)) ?? high;
    this.#lastAtMs = nowMs;
    this.#heard = null;
    this.#awaited = false;
  }
}
