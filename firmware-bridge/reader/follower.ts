import type { ReaderLink } from '../../rigs/reader-link.ts';
import type { GlitchCode } from '../driver.ts';
import type { HeldTest } from './held-test.ts';
import type { LineValues } from './patterns.ts';

/** What a follower shares with its driver. */
export interface Bench {
  readonly link: ReaderLink;
  readonly topTurnsPerMs: number;
  test: HeldTest;
  /** When the stop string went out, until the shaft has come to rest. */
  stopSentAtMs: number | null;
  glitch(code: GlitchCode): void;
}

/** Turns one kind of machine's lines into changes of the test. Times are those of `performance.now`. */
export interface Follower {
  line(values: LineValues, nowMs: number): void;
  /** Several times a second, while in contact. */
  tick(nowMs: number): void;
  /** Just before the test is marked as running. */
  start(isNewTest: boolean, nowMs: number): void;
  loseContact(): void;
  regainContact(nowMs: number): void;
  speedRpm(): number | null;
  memory(): unknown;
}

// Only the wall clock spans a restart. Rounding keeps an idle rig's memory from changing at every checkpoint.
export const toWallMs = (atMs: number) => Math.round((Date.now() - performance.now() + atMs) / 50) * 50;
export const fromWallMs = (wallMs: number) => performance.now() - Math.max(0, Date.now() - wallMs);
