// The reader's logic with a clock in the test's hands: no port, and hours that pass at once.
import { expect, vi } from 'vitest';
import { FinalCount } from '../../../firmware-bridge/reader/final-count.ts';
import { NO_TEST, readingOf, started, stopped, topTurnsPerMs } from '../../../firmware-bridge/reader/held-test.ts';
import { RunningCount } from '../../../firmware-bridge/reader/running-count.ts';
import { readerLinkSchema } from '../../../rigs/reader-link.ts';

/** 3,000 rpm. */
export const TURN_MS = 20;

export function expectToContain({ cycles, uncountedCycles }, truth: number) {
  expect(cycles).toBeLessThanOrEqual(truth);
  expect(cycles + uncountedCycles).toBeGreaterThanOrEqual(truth);
}

export function testBench(keys: object = {}) {
  vi.useFakeTimers({ toFake: ['Date', 'performance'] });
  const link = readerLinkSchema.parse({ driver: 'reader', port: 'none', cycles: '(.*)', ...keys });
  const glitches: string[] = [];
  const bench = {
    link,
    topTurnsPerMs: topTurnsPerMs(3000),
    test: NO_TEST,
    stopSentAtMs: null,
    glitch: (code) => glitches.push(code),
  };
  const Kind = link.prints === 'final-count' ? FinalCount : RunningCount;
  let follower = new Kind(bench, undefined);
  follower.regainContact(performance.now());

  function wait(ms: number) {
    for (let left = ms; left > 0; left -= 250) {
      vi.advanceTimersByTime(Math.min(left, 250));
      follower.tick(performance.now());
    }
  }
  function print(count: number | null, fracture = false, gapMs = TURN_MS) {
    wait(gapMs);
    follower.line({ count, fracture, speedRpm: null, loadN: null }, performance.now());
  }
  return {
    glitches,
    wait,
    print,
    reading: () => readingOf(bench.test),
    speedRpm: () => follower.speedRpm(),
    memory: () => JSON.stringify(follower.memory()),
    /** One line a turn, from `first` to `last`. */
    turn(first: number, last: number, show = (count: number) => count) {
      for (let count = first; count <= last; count++) print(show(count));
    },
    start(testId = 1, order = {}) {
      follower.start(testId !== bench.test.testId, performance.now());
      bench.test = started(bench.test, { testId, cycles: 0, runoutCycles: 1e9, countFrom: 'start', ...order });
    },
    stop() {
      bench.test = stopped(bench.test, 'command');
    },
    restartService(downMs: number) {
      const memory = JSON.parse(JSON.stringify(follower.memory()));
      vi.advanceTimersByTime(downMs);
      follower = new Kind(bench, memory);
      follower.regainContact(performance.now());
    },
  };
}
